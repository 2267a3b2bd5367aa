% maplist, foldl and their kin over N numbers, with lambdas and with plain closures.

:- use_module(library(apply)).
:- use_module(library(yall)).

run(N) :-
    numlist(1, N, Numbers),
    maplist([X, Square]>>(Square is X * X mod 1009), Numbers, Squares),
    include([S]>>(S mod 3 =:= 1), Squares, Chosen),
    foldl([C, Sum0, Sum1]>>(Sum1 is Sum0 + C), Chosen, 0, Sum),
    maplist({Sum}/[A, B, A-Scaled]>>(Scaled is B * Sum mod 101), Numbers, Squares, Pairs),
    partition([_-V]>>(V < 50), Pairs, Low, High),
    foldl(weigh(3), Low, 0, Weight0),
    foldl(weigh(5), High, Weight0, Weight),
    write(Sum-Weight), nl.

weigh(Factor, Key-Value, Weight0, Weight) :-
    Weight is (Weight0 * Factor + Key + Value) mod 1000000007.
