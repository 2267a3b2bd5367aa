% Nested terms in heads and bodies, matched (read mode), built (write mode) and half of each.

nest(f(g(X, h(Y)), [X, Y|Z], k(Z))).
siblings(p(a(X), b(X, Y), c(Y, Z), Z)).
voids(v(_, _, X, _, w(_, _), X, _)).
constants(c(a, 1, -1, 1.5, "text", 100000000000000000000, [], 'A b')).
ground_tree(t(t(l, 1, l), 2, t(l, 3, [a, b]))).
pairs([K-V, V-K|T], T).
left_deep(f(f(f(f(X, 1), 2), 3), X)).
across(f(X), g(X, Y), [Y]).

?- nest(T).
   T = f(g(V1, h(V2)), [V1, V2|V3], k(V3)).
?- nest(f(g(1, h(2)), L, K)).
   L = [1, 2|V1], K = k(V1).
?- nest(f(G, [1, 2, 3], K)).
   G = g(1, h(2)), K = k([3]).
?- nest(f(g(A, H), [1|T], k([]))).
   A = 1, H = h(V1), T = [V1].
?- nest(f(g(1, h(2)), [1, 3], _)).
   false.
?- nest(f(g(1, i(2)), _, _)).
   false.
?- nest(f(g(1, h(2, 3)), _, _)).
   false.
?- siblings(p(A, b(1, 2), C, 3)).
   A = a(1), C = c(2, 3).
?- siblings(p(a(1), B, c(2, 3), Z)).
   B = b(1, 2), Z = 3.
?- siblings(p(A, A, _, _)).
   false.
?- voids(T).
   T = v(_, _, V1, _, w(_, _), V1, _).
?- voids(v(1, 2, 3, 4, W, X, 7)).
   W = w(_, _), X = 3.
?- voids(v(1, 2, 3, 4, w(5, 6), 4, 7)).
   false.
?- constants(T).
   T = c(a, 1, -1, 1.5, "text", 100000000000000000000, [], 'A b').
?- _F is 3 / 2.0, string_concat("te", "xt", _S), _B is 10 ** 20, constants(c(a, 1, -1, _F, _S, _B, [], A)).
   A = 'A b'.
?- constants(c(_, 1.0, _, _, _, _, _, _)).
   false.
?- constants(c(_, _, _, _, text, _, _, _)).
   false.
?- constants(c(_, _, _, _, _, 100000000000000000001, _, _)).
   false.
?- ground_tree(t(L, N, t(l, M, [a|T]))).
   L = t(l, 1, l), N = 2, M = 3, T = [b].
?- ground_tree(t(t(X, _, X), _, t(X, _, _))).
   X = l.
?- ground_tree(_T), setarg(2, _T, changed), ground_tree(t(_, N, _)).
   N = 2.
?- ground_tree(_T), arg(1, _T, _L), nb_setarg(2, _L, changed), ground_tree(t(t(_, N, _), _, _)).
   N = 1.
?- pairs([a-b|R], [c]).
   R = [b-a, c].
?- pairs([P, P], T).
   P = V1-V1, T = [].
?- left_deep(T).
   T = f(f(f(f(V1, 1), 2), 3), V1).
?- left_deep(f(f(F, 3), x)).
   F = f(f(x, 1), 2).
?- across(A, B, C).
   A = f(V1), B = g(V1, V2), C = [V2].
?- across(f(1), G, [2]).
   G = g(1, 2).

% A variable of the caller that is bound earlier in the same head

twins(f(X, a), f(b, Y), X, Y).
inner_twins(p(g(X), g(1)), X).

?- twins(T, T, X, Y).
   T = f(b, a), X = b, Y = a.
?- inner_twins(p(G, G), X).
   G = g(1), X = 1.

% Unification in a body

both_sides(X, Y, Z) :- f(X, g(Y), Z) = f(1, Z, g(2)).
clash(X) :- f(X, a) = f(1, b).
arity(X) :- f(X) = f(X, _).
flipped(T, X) :- f(X, [X]) = T.
stepwise(R) :- R = f(A, B), A = g(B, C), B = h(C), C = end.
backwards(R) :- C = end, B = h(C), A = g(B, C), R = f(A, B).
fresh_pair(R) :- X = Y, R = X-Y.
moved(X, R) :- var(X), X = f(_), R = was_unbound.
moved(X, R) :- X = f(_), R = unified.
rebuilt(X) :- ( Y = 1 ; Y = 2 ), X = f(Y, g(Y, Z), Z).

?- both_sides(X, Y, Z).
   X = 1, Y = 2, Z = g(2).
?- clash(X).
   false.
?- arity(X).
   false.
?- flipped(T, a), flipped(f(B, L), C).
   T = f(a, [a]), L = [B], C = B.
?- stepwise(R), backwards(S).
   R = f(g(h(end), end), h(end)), S = f(g(h(end), end), h(end)).
?- fresh_pair(R).
   R = V1-V1.
?- moved(X, R).
   X = f(_), R = was_unbound ; X = f(_), R = unified.
?- moved(f(1), R).
   R = unified.
?- rebuilt(X).
   X = f(1, g(1, V1), V1) ; X = f(2, g(2, V1), V1).

% Large terms in clauses

peano(0, Z, Z) :- !.
peano(N, Z, s(T)) :- M is N - 1, peano(M, Z, T).

?- peano(50000, _Z, _T), assertz(tall(_T, _Z)), tall(_U, z), peano(50000, z, _V), _U == _V, tall(_V, Z).
   Z = z.
?- length(_L, 20000), assertz(long(_L, _L)), numlist(1, 20000, _N), long(_N, _M), last(_M, X).
   X = 20000.
?- functor(_T, f, 5000), arg(5000, _T, _X), assertz(broad(_T, _X)), broad(_U, end), arg(5000, _U, X).
   X = end.
