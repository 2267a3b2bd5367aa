by_length(Order, A, B) :- atom_length(A, M), atom_length(B, N), compare(Order, M, N).
never(_, _, _) :- fail.

?- predsort(compare, [c,a,b,a], L).
   L = [a,b,c], det.
?- predsort(by_length, [ccc,a,bb,d,ee,ffff], L).
   L = [a,bb,ccc,ffff], det.
?- predsort(never, [], L).
   L = [], det.
?- predsort(never, [a,b], _).
   false.
?- predsort(compare, _, _).
   error(instantiation_error).
