% Assert N facts, and find each one by each of its three arguments.

:- dynamic item/3.

run(N) :-
    forall(between(1, N, I), ( keys(I, Name, Code), assertz(item(I, Name, Code)) )),
    find(N, 0, Sum),
    write(Sum), nl.

keys(I, Name, Code) :-
    atom_concat(item_, I, Name),
    Code is I * 48271 mod 2147483647.

find(0, Sum, Sum) :- !.
find(I, Sum0, Sum) :-
    keys(I, Name, Code),
    item(I, _, A),
    item(B, Name, _),
    item(C, _, Code),
    !,
    Sum1 is Sum0 + A + B + C,
    J is I - 1,
    find(J, Sum1, Sum).
