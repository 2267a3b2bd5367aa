% Runs the factorial backwards from each of the first N factorials.

:- ensure_loaded('../../examples/clpfd/factorial').

run(N) :-
    findall(Found, ( between(1, N, I), factorial(I, Product), factorial(Found, Product) ), All),
    print(All), nl.
