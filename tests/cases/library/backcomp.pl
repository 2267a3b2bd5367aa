?- sumlist([1,2], S).
   S = 3, det.
?- concat_atom([a,1], A), concat_atom(L, ',', 'a,b').
   A = a1, L = [a,b], det.
?- checklist(atom, [a]), sublist(atom, [a,1], L).
   L = [a], det.
?- merge([1,3], [1,2], L), merge_set([1,3], [1,2], S).
   L = [1,1,2,3], S = [1,2,3], det.
?- substring(hello, 2, 3, S).
   S = "ell", det.
?- string_to_atom(S, a), string_to_list(T, `b`).
   S = "a", T = "b", det.
?- sformat(S, '~w!', [a]).
   S = "a!", det.
