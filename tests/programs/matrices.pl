% Matrices and list utilities in a functional style, with library(yall).

:- use_module(library(apply)).
:- use_module(library(yall)).

dot(Xs, Ys, Dot) :- foldl([X, Y, S0, S]>>(S is S0 + X*Y), Xs, Ys, 0, Dot).

transposed([[]|_], []) :- !.
transposed(Rows, [Heads|Columns]) :-
    maplist([[H|T], H, T]>>true, Rows, Heads, Tails),
    transposed(Tails, Columns).

product(A, B, C) :-
    transposed(B, Columns),
    maplist({Columns}/[Row, Out]>>maplist(dot(Row), Columns, Out), A, C).

power(M, 1, M) :- !.
power(M, N, P) :-
    divmod(N, 2, Half, Odd),
    power(M, Half, Q),
    product(Q, Q, Square),
    ( Odd =:= 1 -> product(M, Square, P) ; P = Square ).

pascal(Row, Next) :-
    append(Row, [0], Padded),
    maplist(plus, [0|Row], Padded, Next).

compose(Functions, In, Out) :- foldl([F, X, Y]>>call(F, X, Y), Functions, In, Out).

quicksort([], []).
quicksort([Pivot|Xs], Sorted) :-
    partition({Pivot}/[X]>>(X < Pivot), Xs, Small, Large),
    maplist(quicksort, [Small, Large], [Left, Right]),
    append(Left, [Pivot|Right], Sorted).

by_length(Order, A, B) :- atom_length(A, M), atom_length(B, N), compare(Order, M-A, N-B).

main :-
    power([[1, 1], [1, 0]], 100, [[_, Fibonacci]|_]),
    writeln(Fibonacci),
    numlist(1, 6, Ns),
    foldl([_, Row, Next]>>(writeln(Row), pascal(Row, Next)), Ns, [1], _),
    compose([succ, [A, B]>>(B is A * A), plus(-1)], 6, Composed),
    writeln(Composed),
    quicksort([5, 3, 9, 1, 5, 8], Sorted),
    convlist([N, Root]>>(N > 4, Root is sqrt(N)), Sorted, Roots),
    scanl(plus, Sorted, 0, Sums),
    writeln(Sorted-Roots-Sums),
    predsort(by_length, [pear, fig, banana, kiwi, fig], Fruit),
    pairs_keys_values(Pairs, Fruit, [4, 3, 2, 1]),
    transpose_pairs(Pairs, Flipped),
    writeln(Flipped),
    flatten([a, [b, [c, [], a]], b], Flat),
    list_to_set(Flat, Set),
    subtract(Set, [b], Rest),
    findall(P, permutation(Rest, P), Permutations),
    writeln(Permutations).
