residue(Term, Copy-Goals) :- copy_term(Term, Copy, Goals).

?- when(nonvar(a), X = 1).
   X = 1, det.
?- when(nonvar(X), Y = 1), var(Y), X = f(_).
   X = f(_), Y = 1, det.
?- when(ground(X), Y = 1), X = f(A,B), A = 1, var(Y), B = 2.
   X = f(1,2), Y = 1, A = 1, B = 2, det.
?- when(?=(X, Y), Z = 1), X = f(A), Y = f(B), var(Z), A = B.
   X = f(A), Y = f(A), Z = 1, B = A, det.
?- when(?=(X, a), Z = 1), X = b.
   X = b, Z = 1, det.
?- when((nonvar(X), nonvar(Y)), Z = 1), Y = a, var(Z), X = b.
   X = b, Y = a, Z = 1, det.
?- when((nonvar(X) ; nonvar(Y)), member(Z, [1,2])), X-Y = a-b.
   X = a, Y = b, Z = 1 ; X = a, Y = b, Z = 2, det.
?- when(nonvar(X), A = 1), when(nonvar(Y), B = 2), X = Y, var(A), X = a.
   X = a, A = 1, Y = a, B = 2, det.
?- when(nonvar(X), fail), X = a.
   false.
?- when((nonvar(_X) ; nonvar(_Y)), true), residue(_X-_Y, R).
   R = _A-_B-[when((nonvar(_A);nonvar(_B)),user:true)], det.
?- when((nonvar(_X), nonvar(_Y)), true), _X = 1, residue(_Y, R).
   R = _A-[when(nonvar(_A),user:true)], det.
?- when(_, true).
   error(instantiation_error).
?- when((nonvar(_), _), true).
   error(instantiation_error).
?- when(soon, true).
   error(domain_error(when_condition, soon)).
