?- pairs_keys_values([a-1,b-2], Ks, Vs).
   Ks = [a,b], Vs = [1,2], det.
?- pairs_keys_values(Ps, [a,b], [1,2]).
   Ps = [a-1,b-2], det.
?- pairs_keys([a-1], Ks), pairs_values([a-1], Vs).
   Ks = [a], Vs = [1], det.
?- group_pairs_by_key([a-1,a-2,b-3,a-4], Gs).
   Gs = [a-[1,2],b-[3],a-[4]], det.
?- transpose_pairs([b-2,c-1,a-2], Ps).
   Ps = [1-c,2-b,2-a], det.
?- map_list_to_pairs(atom_length, [ab,c], Ps).
   Ps = [2-ab,1-c], det.
