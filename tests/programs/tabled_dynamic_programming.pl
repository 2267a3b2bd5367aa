% Tabling for memoisation, left recursion and best answers.

:- table fib/2.
fib(0, 0).
fib(1, 1).
fib(N, F) :- N > 1, A is N-1, B is N-2, fib(A, FA), fib(B, FB), F is FA+FB.

flight(ams, ber, 90).  flight(ber, cph, 60).  flight(cph, ams, 80).
flight(ams, cph, 200). flight(cph, dub, 120). flight(edi, ams, 70).

:- table reaches/2.
reaches(A, C) :- reaches(A, B), flight(B, C, _).
reaches(A, B) :- flight(A, B, _).

:- table fare(_, _, min).
fare(A, B, Fare) :- flight(A, B, Fare).
fare(A, C, Fare) :- fare(A, B, F1), flight(B, C, F2), Fare is F1 + F2.

:- table route(_, _, lattice(shorter/3)).
route(A, B, [A, B]) :- flight(A, B, _).
route(A, C, Route) :- route(A, B, Start), flight(B, C, _), append(Start, [C], Route).

shorter(P, Q, R) :- length(P, M), length(Q, N), ( M =< N -> R = P ; R = Q ).

:- table distance/3.
distance([], Ys, D) :- length(Ys, D).
distance([X|Xs], [], D) :- length([X|Xs], D).
distance([X|Xs], [Y|Ys], D) :-
    distance(Xs, [Y|Ys], Delete),
    distance([X|Xs], Ys, Insert),
    distance(Xs, Ys, Replace),
    ( X == Y -> Cost = 0 ; Cost = 1 ),
    D is min(min(Delete, Insert) + 1, Replace + Cost).

:- table expression//1.
expression(V) --> expression(A), [-], [B], { V is A - B }.
expression(V) --> [V], { number(V) }.

main :-
    fib(200, F),
    writeln(F),
    setof(To, reaches(ams, To), Reached),
    writeln(Reached),
    setof(To-Fare, fare(edi, To, Fare), Fares),
    writeln(Fares),
    route(edi, dub, Route),
    writeln(Route),
    abolish_all_tables,
    atom_chars(intention, From),
    atom_chars(execution, Into),
    distance(From, Into, Distance),
    writeln(Distance),
    phrase(expression(Value), [10, -, 3, -, 2]),
    writeln(Value).
