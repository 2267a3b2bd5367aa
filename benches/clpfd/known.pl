% Constraints in place of is/2 and comparisons: the steps of the Collatz sequences that start up to N.

:- use_module(library(clpfd)).

run(N) :-
    aggregate_all(sum(Steps), ( between(1, N, Start), steps(Start, 0, Steps) ), Total),
    print(Total), nl.

steps(N, Steps0, Steps) :-
    (   N #= 1
    ->  Steps = Steps0
    ;   ( N mod 2 #= 0 -> Next #= N // 2 ; Next #= 3 * N + 1 ),
        Steps1 #= Steps0 + 1,
        steps(Next, Steps1, Steps)
    ).
