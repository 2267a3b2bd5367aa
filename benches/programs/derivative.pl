% Differentiate N expressions four times each, simplifying on the way, and measure the results.

run(N) :-
    sum_sizes(N, 0, Sum),
    write(Sum), nl.

sum_sizes(0, Sum, Sum) :- !.
sum_sizes(N, Sum0, Sum) :-
    K is N mod 7 + 2,
    Shape is N mod 3,
    expression(Shape, K, Expression),
    nth_derivative(4, Expression, Derivative),
    size(Derivative, Sum0, Sum1),
    M is N - 1,
    sum_sizes(M, Sum1, Sum).

expression(0, K, sin(K * x) * exp(x ^ 2) + y * x ^ K).
expression(1, K, log(x ^ K + y) - cos(x) * x).
expression(2, K, (x + K) / (x * x - y)).

nth_derivative(0, E, E) :- !.
nth_derivative(N, E0, E) :-
    d(E0, x, D),
    simplify(D, E1),
    M is N - 1,
    nth_derivative(M, E1, E).

d(X, X, 1) :- !.
d(C, _, 0) :- atomic(C), !.
d(U + V, X, DU + DV) :- d(U, X, DU), d(V, X, DV).
d(U - V, X, DU - DV) :- d(U, X, DU), d(V, X, DV).
d(U * V, X, DU * V + U * DV) :- d(U, X, DU), d(V, X, DV).
d(U / V, X, (DU * V - U * DV) / V ^ 2) :- d(U, X, DU), d(V, X, DV).
d(U ^ N, X, N * U ^ M * DU) :- M is N - 1, d(U, X, DU).
d(sin(U), X, cos(U) * DU) :- d(U, X, DU).
d(cos(U), X, -1 * sin(U) * DU) :- d(U, X, DU).
d(exp(U), X, exp(U) * DU) :- d(U, X, DU).
d(log(U), X, DU / U) :- d(U, X, DU).

simplify(E, E) :- atomic(E), !.
simplify(E0, E) :-
    E0 =.. [Op|Args0],
    simplify_all(Args0, Args),
    E1 =.. [Op|Args],
    (   rule(E1, E2)
    ->  E = E2
    ;   E = E1
    ).

simplify_all([], []).
simplify_all([E0|Es0], [E|Es]) :- simplify(E0, E), simplify_all(Es0, Es).

rule(0 + E, E).
rule(E + 0, E).
rule(A + B, C) :- integer(A), integer(B), C is A + B.
rule(E + F, 2 * E) :- E == F.
rule(E - 0, E).
rule(E - F, 0) :- E == F.
rule(0 * _, 0).
rule(_ * 0, 0).
rule(1 * E, E).
rule(E * 1, E).
rule(A * B, C) :- integer(A), integer(B), C is A * B.
rule(0 / _, 0).
rule(_ ^ 0, 1).
rule(E ^ 1, E).

size(E, Size0, Size) :-
    functor(E, _, Arity),
    Size1 is Size0 + 1,
    argument_sizes(Arity, E, Size1, Size).

argument_sizes(0, _, Size, Size) :- !.
argument_sizes(I, E, Size0, Size) :-
    arg(I, E, Arg),
    size(Arg, Size0, Size1),
    J is I - 1,
    argument_sizes(J, E, Size1, Size).
