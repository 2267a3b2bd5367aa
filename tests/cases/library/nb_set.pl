?- empty_nb_set(_S), forall(member(_X, [c,a,c,b]), add_nb_set(_X, _S)), nb_set_to_list(_S, L).
   L = [a,b,c], det.
?- empty_nb_set(_S), add_nb_set(f(_), _S, A), add_nb_set(f(_), _S, B).
   A = true, B = false, det.
?- empty_nb_set(_S), \+ add_nb_set(a, _S, false), size_nb_set(_S, N).
   N = 0, det.
?- empty_nb_set(_S), forall((between(1, 2, _), between(1, 300, _N)), add_nb_set(_N, _S)), size_nb_set(_S, N).
   N = 300, det.
?- empty_nb_set(_S), add_nb_set(b, _S), add_nb_set(a, _S), gen_nb_set(_S, X).
   X = a ; X = b, det.
