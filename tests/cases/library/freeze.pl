?- freeze(a, X = 1).
   X = 1, det.
?- freeze(X, Y = 1), var(Y), X = a.
   X = a, Y = 1, det.
?- freeze(X, X > 1), member(X, [1,2,3]).
   X = 2 ; X = 3, det.
?- freeze(X, member(Y, [1,2])), X = a.
   X = a, Y = 1 ; X = a, Y = 2, det.
?- freeze(X, L = [first|T]), freeze(X, (nonvar(L), T = [second])), X = a.
   X = a, L = [first,second], T = [second], det.
?- freeze(X, A = 1), freeze(Y, B = 2), X = Y, var(A), var(B), Y = a.
   X = a, A = 1, Y = a, B = 2, det.
?- frozen(_, Goal).
   Goal = true, det.
?- freeze(_X, true), frozen(_X, _Goal), _Goal == freeze(_X, user:true).
   true, det.
?- dif(_X, a), frozen(f(_X), _Goal), _Goal == dif(_X, a).
   true, det.
