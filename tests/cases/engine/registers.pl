% Arguments that move between registers, and variables that outlive their frame.

id(X, X).
r(A, B, C, D, r(A, B, C, D)).
churn :- r(1, 2, 3, 4, X), r(X, X, X, X, Y), id(Y, _).

% Permutations and repetitions in a last call

swap(A, B, C, D, R) :- r(B, A, D, C, R).
left(A, B, C, D, R) :- r(B, C, D, A, R).
right(A, B, C, D, R) :- r(D, A, B, C, R).
shift(R, A, B, C, D) :- r(A, B, C, D, R).
repeats(A, B, _, _, R) :- r(B, B, A, A, R).
wraps(A, B, C, D, R) :- r(f(B), g(A, C), [D|A], A, R).
constants(A, B, _, _, R) :- r(x, A, 1.5, B, R).
unwraps(f(A, B), g(C), D, R) :- r(D, C, B, A, R).
crosses([A|B], [C|D], R) :- r(C, A, D, B, R).
keeps_whole(T, U, R) :- T = f(A, B), r(B, A, T, U, R).
computes(A, B, C, D, R) :- E is A + B, F is C * D, r(F, E, A, D, R).
branches(A, B, C, D, R) :- ( A < B -> r(B, A, D, C, R) ; r(D, C, B, A, R) ).
after_cut(A, B, C, D, R) :- A < B, !, r(C, D, A, B, R).
after_cut(A, B, C, D, R) :- r(B, C, A, D, R).
after_call(A, B, C, D, R) :- churn, r(D, C, A, B, R).
aliased(A, B, R) :- X = A, Y = B, Z = X, r(Y, Z, X, A, R).
fresh(R) :- r(X, Y, X, f(Y), R).
rotate(0, A, B, C, [A, B, C]) :- !.
rotate(N, A, B, C, R) :- M is N - 1, rotate(M, B, C, A, R).
fib(0, A, _, A) :- !.
fib(N, A, B, R) :- C is A + B, M is N - 1, fib(M, B, C, R).

?- swap(a, b, c, d, R).
   R = r(b, a, d, c).
?- left(a, b, c, d, R).
   R = r(b, c, d, a).
?- right(a, b, c, d, R).
   R = r(d, a, b, c).
?- shift(R, a, b, c, d).
   R = r(a, b, c, d).
?- repeats(a, b, c, d, R).
   R = r(b, b, a, a).
?- wraps(a, b, c, [], R).
   R = r(f(b), g(a, c), [[]|a], a).
?- constants(a, b, c, d, R).
   R = r(x, a, 1.5, b).
?- unwraps(f(a, b), g(c), d, R).
   R = r(d, c, b, a).
?- unwraps(X, Y, d, R).
   X = f(V1, V2), Y = g(V3), R = r(d, V3, V2, V1).
?- crosses([a|b], [c|d], R).
   R = r(c, a, d, b).
?- keeps_whole(f(a, b), u, R).
   R = r(b, a, f(a, b), u).
?- computes(1, 2, 3, 4, R).
   R = r(12, 3, 1, 4).
?- branches(1, 2, 3, 4, R), branches(2, 1, 3, 4, S).
   R = r(2, 1, 4, 3), S = r(4, 3, 1, 2).
?- after_cut(1, 2, 3, 4, R), after_cut(2, 1, 3, 4, S).
   R = r(3, 4, 1, 2), S = r(1, 3, 2, 4).
?- after_call(a, b, c, d, R).
   R = r(d, c, a, b).
?- aliased(a, B, R).
   R = r(B, a, a, a).
?- fresh(R).
   R = r(V1, V2, V1, f(V2)).
?- rotate(100, a, b, c, R).
   R = [b, c, a], det.
?- fib(100, 0, 1, R).
   R = 354224848179261915075, det.

% Repeated variables in a head

triple(X, X, X).
mirror(X, Y, Y, X).
inside(X, f(X, Y), Y).
outside(f(X, Y), Y, X).

?- triple(A, B, C).
   B = A, C = A.
?- triple(f(A, b, C), f(a, B, C), f(_, _, c)).
   A = a, C = c, B = b.
?- triple(1, 1, 1.0).
   false.
?- mirror(A, B, A, c).
   A = c, B = c.
?- inside(a, T, b).
   T = f(a, b).
?- inside(A, f(a, b), B).
   A = a, B = b.
?- outside(T, A, A).
   T = f(A, A).

% Unbound variables that must survive their frame

leave(_).
unsafe(R) :- leave(X), leave(Y), later(X, Y, R).
later(X, Y, R) :- churn, leave(Z), X = 1, R = f(X, Y, Z), churn.
unsafe_twice(R) :- leave(X), later(X, X, R).
unsafe_alias(R) :- leave(X), leave(Y), id(X, Y), later(Y, X, R).
unsafe_branch(C, R) :- leave(X), ( C == a -> later(X, _, R) ; later(_, X, R) ).
into_structure(R) :- leave(X), box(X, R), churn.
box(X, box(X)).
into_caller(R) :- leave(X), R = X, churn.
older_to_younger(R) :- leave(X), link(X), churn, X = bound, R = X.
link(X) :- leave(Y), X = Y, leave(Y).

?- unsafe(R), churn.
   R = f(1, _, _).
?- unsafe_twice(R), churn.
   R = f(1, 1, _).
?- unsafe_alias(R), churn.
   R = f(1, 1, _).
?- unsafe_branch(a, R), unsafe_branch(b, S), churn.
   R = f(1, _, _), S = f(1, _, _).
?- into_structure(R), churn.
   R = box(_).
?- into_caller(R), churn, var(R).
   true.
?- older_to_younger(R).
   R = bound.

% More arguments and variables than any small register file holds

reverses(N, Result) :-
    length(Vars, N),
    reverse(Vars, Reversed),
    Head =.. [wide, R|Vars],
    Call =.. [collect, R|Reversed],
    Fact =.. [collect, Vars|Vars],
    assertz(Fact),
    assertz((Head :- Call)),
    numlist(1, N, Numbers),
    Goal =.. [wide, Result|Numbers],
    call(Goal).

chain([X], X, true).
chain([X, Y|Xs], Last, (succ(X, Y), Body)) :- chain([Y|Xs], Last, Body).

?- reverses(12, L).
   L = [12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1].
?- reverses(300, _L), numlist(1, 300, _Up), reverse(_Up, _L).
   true.
?- length(_Vs, 1000), _Vs = [_First|_], chain(_Vs, _, _Body), assertz((long(_First, Sum) :- _Body, sum_list(_Vs, Sum))), long(1, N).
   N = 500500.
