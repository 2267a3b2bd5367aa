% Solves the puzzle N times.

:- ensure_loaded('../../examples/clpfd/send_more').

run(N) :-
    findall(Sum, ( between(1, N, _), puzzle(Sum) ), Sums),
    last(Sums, Last),
    print(Last), nl.
