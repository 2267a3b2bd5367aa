% Worked unification problems, for =/2.

?- f(a, b, bar(t)) = f(a, V, X).
   V = b, X = bar(t).
?- f(top(a), a, g(top(a)), t) = f(V, a, g(V), t).
   V = top(a).
?- f(top(b), a, g(top(a)), t) = f(V, a, g(V), t).
   false.
?- f(a, V, bar(D)) = f(D, k, bar(a)).
   V = k, D = a.
?- f(X, Y) = f(Z, g(X)).
   Y = g(X), Z = X.
?- f(X, Y, X) = f(r, g(X), p).
   false.
?- f(X, h(X), Y, g(Y)) = f(g(Z), W, Z, X).
   X = g(Y), Z = Y, W = h(g(Y)).
?- p(X, X) = p(Y, Z).
   Y = X, Z = X.
?- p(X, Y, a) = p(Y, X, X).
   X = a, Y = a.
?- f(X1, X2) = f(c, g(X1)).
   X1 = c, X2 = g(c).
?- g(X2) = X1, f(X1, h(X1), X2) = f(g(X3), X4, X3).
   X1 = g(X2), X3 = X2, X4 = h(g(X2)).
?- X = C, A = f(X, E), A = f(E, D), B = g(C, D), Y = f(A, B).
   C = X, A = f(X, X), E = X, D = X, B = g(X, X), Y = f(f(X, X), g(X, X)).
?- A = (D -> E), C = (int -> D), (int -> int -> int) = (B -> C).
   A = (int->E), D = int, C = (int->int), B = int.
?- A = (B -> C), B = (A -> int).
   false.

% Terms that are small as graphs and enormous as trees

doubled(0, Leaf, Leaf) :- !.
doubled(N, Leaf, f(T, T)) :- M is N - 1, doubled(M, Leaf, T).

?- doubled(60, X, _A), doubled(60, a, _B), _A = _B.
   X = a.
?- doubled(60, X, _A), X = _A.
   false.
?- doubled(60, _, _A), copy_term(_A, _B), term_variables(_A-_B, L).
   L = [_, _].
