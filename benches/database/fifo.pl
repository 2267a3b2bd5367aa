% The database as a queue: it grows to N jobs, turns over twice, and empties.

:- dynamic job/1.

run(N) :-
    forall(between(1, N, I), assertz(job(I))),
    Turns is 2 * N,
    forall(between(1, Turns, _), turn),
    drain(0, Sum),
    write(Sum), nl.

turn :-
    retract(job(I)),
    !,
    J is I + 1,
    assertz(job(J)).

drain(Sum0, Sum) :-
    retract(job(I)),
    !,
    Sum1 is (Sum0 * 31 + I) mod 1000000007,
    drain(Sum1, Sum).
drain(Sum, Sum).
