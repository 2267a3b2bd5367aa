:- use_module(library(hashtable)).

squares(Table) :- ht_new(Table), numlist(1, 100, Ns), maplist(put_square(Table), Ns).
put_square(Table, N) :- Square is N * N, ht_put(Table, N, Square).

?- squares(_T), ht_size(_T, N), ht_get(_T, 77, V).
   N = 100, V = 5929, det.
?- squares(_T), ht_del(_T, 3, V), \+ ht_get(_T, 3, _), ht_size(_T, N).
   V = 9, N = 99, det.
?- squares(_T), ht_put_new(_T, 3, _).
   false.
?- squares(_T), once(ht_gen(_T, K, 49)).
   K = 7, det.
?- ht_pairs(_T, [b-2,a-1]), ht_update(_T, a, Old, new), ht_pairs(_T, Pairs).
   Old = 1, Pairs = [a-new,b-2], det.
?- ht_new(_T), ht_put(_T, a, 1, none, A), ht_put(_T, a, 2, none, B).
   A = none, B = 1, det.
?- ht_new(_T), ( ht_put(_T, a, 1), fail ; ht_keys(_T, Keys) ).
   Keys = [], det.
