?- list_to_ord_set([c,a,b,a], S), is_ordset(S).
   S = [a,b,c], det.
?- is_ordset([b,a]).
   false.
?- ord_memberchk(f, [a,b,c,d,e,f]).
   true, det.
?- ord_memberchk(_, [a]).
   false.
?- ord_add_element([a,c], b, S), ord_add_element(S, b, T).
   S = [a,b,c], T = [a,b,c], det.
?- ord_del_element([a,b,c], b, S), ord_del_element(S, b, T).
   S = [a,c], T = [a,c], det.
?- ord_selectchk(b, [a,b,c], S).
   S = [a,c], det.
?- ord_selectchk(b, S, [a,c]).
   S = [a,b,c], det.
?- ord_selectchk(z, [a,b], _).
   false.
?- ord_subset([a,c], [a,b,c]).
   true, det.
?- ord_subset([a,d], [a,b,c]).
   false.
?- ord_disjoint([a,c], [b,d]), ord_intersect([a,c], [b,c]).
   true, det.
?- ord_intersection([a,b,d], [b,c,d], S).
   S = [b,d], det.
?- ord_intersection([[a,b,c],[b,c],[a,c]], S).
   S = [c], det.
?- ord_intersection([a,b], [b,c], S, D).
   S = [b], D = [c], det.
?- ord_union([a,d], [b,d,e], S).
   S = [a,b,d,e], det.
?- ord_union([[c],[a,b],[a]], S).
   S = [a,b,c], det.
?- ord_union([a,b], [b,c], S, New).
   S = [a,b,c], New = [c], det.
?- ord_subtract([a,b,c,d], [b,d,e], S).
   S = [a,c], det.
?- ord_symdiff([a,b,d], [b,c], S).
   S = [a,c,d], det.
