% Indexes keep the order of clauses, lose none, and leave no needless choice point.

key(a, atom).
key(1, integer).
key(1.0, float).
key("a", string).
key(100000000000000000000, big).
key(-100000000000000000000, negative_big).
key(1152921504606846976, two_to_60).
key(1r3, rational).
key([], nil).
key([_|_], list).
key(a(_), a1).
key(a(_, _), a2).
key(0.0, zero).
key(-0.0, negative_zero).
key("b", other_string).
key(2.5, other_float).
key(z, last).

?- key(a, K).
   K = atom, det.
?- key(1, K).
   K = integer, det.
?- _X is 2 / 2.0, key(_X, K).
   K = float, det.
?- string_concat("", "a", _X), key(_X, K).
   K = string, det.
?- _X is 10 ** 20, key(_X, K).
   K = big, det.
?- _X is -(10 ** 20), key(_X, K).
   K = negative_big, det.
?- _X is 1 << 60, key(_X, K).
   K = two_to_60, det.
?- _X is 10 ** 20 - (10 ** 20 - 1), key(_X, K).
   K = integer, det.
?- _X is 2 rdiv 6, key(_X, K).
   K = rational, det.
?- key([], K).
   K = nil, det.
?- key([x], K).
   K = list, det.
?- key(a(x), K).
   K = a1, det.
?- key(a(x, y), K).
   K = a2, det.
?- key(0.0, K).
   K = zero, det.
?- key(-0.0, K).
   K = negative_zero, det.
?- key(b, K).
   false.
?- key(a(x, y, z), K).
   false.
?- key(1.0e20, K).
   false.
?- key(X, string).
   X = "a", det.
?- key(X, big).
   X = 100000000000000000000, det.
?- findall(K, key(_, K), _L), length(_L, N).
   N = 17.

% Clauses with a variable in the indexed place belong to every bucket

mixed(a, 1).
mixed(_, 2).
mixed(b, 3).
mixed(a, 4).
mixed(f(_), 5).
mixed(_, 6).
mixed(1.5, 7).
mixed([_], 8).
mixed(a, 9).

?- findall(N, mixed(a, N), L).
   L = [1, 2, 4, 6, 9].
?- findall(N, mixed(b, N), L).
   L = [2, 3, 6].
?- findall(N, mixed(c, N), L).
   L = [2, 6].
?- findall(N, mixed(f(x), N), L).
   L = [2, 5, 6].
?- findall(N, mixed(1.5, N), L).
   L = [2, 6, 7].
?- findall(N, mixed([x], N), L).
   L = [2, 6, 8].
?- findall(N, mixed("s", N), L).
   L = [2, 6].
?- findall(N, mixed(_, N), L).
   L = [1, 2, 3, 4, 5, 6, 7, 8, 9].
?- freeze(_X, _X \== a), findall(N, mixed(_X, N), L).
   L = [2, 3, 5, 6, 7, 8].
?- mixed(X, 3).
   X = b, det.

% Every argument

row(1, a, f(x), 1.5, "one").
row(2, b, g(x), 2.5, "two").
row(3, c, h(x), 3.5, "three").
row(4, a, i(x), 4.5, "four").
row(5, e, j(x), 5.5, "five").

?- row(2, B, C, D, E).
   B = b, C = g(x), D = 2.5, E = "two", det.
?- row(A, b, C, D, E).
   A = 2, C = g(x), D = 2.5, E = "two", det.
?- row(A, B, g(X), D, E).
   A = 2, B = b, X = x, D = 2.5, E = "two", det.
?- row(A, B, C, 2.5, E).
   A = 2, B = b, C = g(x), E = "two", det.
?- row(A, B, C, D, "two").
   A = 2, B = b, C = g(x), D = 2.5, det.
?- row(A, a, _, _, _).
   A = 1 ; A = 4.
?- row(A, a, i(_), _, _).
   A = 4.
?- row(1, b, _, _, _).
   false.

% The context comes first and the expression second, as in typing rules

size(_, lit(_), 1).
size(Env, var(X), N) :- memberchk(X-N, Env).
size(Env, add(A, B), N) :- size(Env, A, P), size(Env, B, Q), N is P + Q.
size(Env, let(X, A, B), N) :- size(Env, A, P), size([X-P|Env], B, N).

walk(_, _, [], done).
walk(A, B, [_|Xs], R) :- walk(B, A, Xs, R).

% differs(swipl): it leaves a choice point
?- walk(a, b, [1, 2, 3], R).
   R = done, det.
% differs(swipl): it leaves a choice point
?- size([], let(x, add(lit(1), lit(2)), add(var(x), lit(3))), N).
   N = 3, det.

% Dynamic predicates, whose indexes must follow changes

:- dynamic item/3.

fill :- forall(between(1, 200, I), ( F is I / 4.0, B is I << 70, assertz(item(I, F, B)) )).

?- fill.
   true.
?- item(7, F, _).
   F = 1.75, det.
?- item(I, 2.0, _).
   I = 8, det.
?- _B is 9 << 70, item(I, _, _B).
   I = 9, det.
?- asserta(item(first, 2.0, 0)), assertz(item(last, 2.0, 0)), item(I, 2.0, _).
   I = first ; I = 8 ; I = last.
?- asserta(item(any, _, 0)), item(I, 2.0, _).
   I = any ; I = first ; I = 8 ; I = last.
?- item(I, 999.0, _).
   I = any.
?- retract(item(8, _, _)), item(I, 2.0, _).
   I = any ; I = first ; I = last.
?- retractall(item(_, _, 0)), item(I, 2.0, _).
   false.
?- clause(item(I, 3.0, _), true).
   I = 12.
?- retractall(item(_, _, _)), assertz(item(again, 2.0, 0)), item(I, 2.0, _).
   I = again.
