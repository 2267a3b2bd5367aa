% Tabled closures of seeded random graphs, against a search that needs no tables.

:- dynamic edge/3.
:- table left/2, right/2, double/2, ping/2, pong/2, cheapest(_, _, min).

left(X, Y) :- edge(X, Y, _).
left(X, Z) :- left(X, Y), edge(Y, Z, _).
right(X, Z) :- edge(X, Y, _), right(Y, Z).
right(X, Y) :- edge(X, Y, _).
double(X, Z) :- double(X, Y), double(Y, Z).
double(X, Y) :- edge(X, Y, _).
ping(X, Z) :- edge(X, Y, _), ( Y = Z ; pong(Y, Z) ).
pong(X, Z) :- ping(X, Y), ( Y = Z ; edge(Y, Z, _) ).
cheapest(X, Y, Cost) :- edge(X, Y, Cost).
cheapest(X, Z, Cost) :- cheapest(X, Y, A), cheapest(Y, Z, B), Cost is A + B.

walk(X, Z, Seen, Cost) :-
    edge(X, Y, A),
    \+ memberchk(Y, Seen),
    ( Z = Y, Cost = A ; walk(Y, Z, [Y|Seen], B), Cost is A + B ).

random_graph(Seed) :-
    set_random(seed(Seed)),
    retractall(edge(_, _, _)),
    abolish_all_tables,
    forall(between(1, 11, _),
           ( maplist(random_between(1, 7), [X, Y, Cost]), assertz(edge(X, Y, Cost)) )).

% Each solution comes once, whichever arguments are bound.
agrees(Closure) :-
    forall(( member(X, [3, 5, _]), member(Y, [2, _]) ),
           ( findall(X-Y, call(Closure, X, Y), Found), msort(Found, Pairs),
             findall(X-Y, walk(X, Y, [], _), Walked), sort(Walked, Pairs)
           )).

?- forall(( between(1, 40, _Seed), random_graph(_Seed), member(_P, [left, right, double, ping]) ),
          agrees(_P)).
   true.
?- forall(( between(1, 40, _Seed), random_graph(_Seed), cheapest(1, _Y, _Cost) ),
          aggregate_all(min(_C), walk(1, _Y, [], _C), _Cost)).
   true.
