% The tabled transitive closure of a cyclic graph, by left and by right recursion. The graph has
% about sqrt(N) nodes, so each closure has about N pairs.

:- dynamic edge/2.
:- table left/2, right/2.

run(N) :-
    Nodes is truncate(sqrt(N)),
    forall(between(1, Nodes, From),
           ( Next is From mod Nodes + 1,
             Far is From * 7 mod Nodes + 1,
             assertz(edge(From, Next)),
             assertz(edge(From, Far))
           )),
    aggregate_all(count, left(_, _), Pairs),
    aggregate_all(sum(To), right(_, To), Sum),
    write(Pairs-Sum), nl.

left(X, Y) :- edge(X, Y).
left(X, Z) :- left(X, Y), edge(Y, Z).

right(X, Y) :- edge(X, Y).
right(X, Z) :- edge(X, Y), right(Y, Z).
