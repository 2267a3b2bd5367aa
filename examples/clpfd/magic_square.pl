% ponens examples/clpfd/magic_square.pl -e "magic_square(3, Rows)"
%
% Arrange the numbers from 1 to N * N so that all rows, columns and diagonals have the same sum.

:- use_module(library(clpfd)).

%!  magic_square(+N, -Rows) is nondet.
%   Rows is a magic square with N rows.
magic_square(N, Rows) :-
    length(Rows, N),
    maplist(same_length(Rows), Rows),
    append(Rows, Cells),
    Last #= N * N,
    Cells ins 1..Last,
    all_different(Cells),
    Sum #= N * (Last + 1) // 2,
    transpose(Rows, Columns),
    numlist(1, N, Places),
    maplist(nth1, Places, Rows, Falling),
    reverse(Rows, Upwards),
    maplist(nth1, Places, Upwards, Rising),
    append([[Falling, Rising], Rows, Columns], Lines),
    maplist(adds_up_to(Sum), Lines),
    label(Cells).

adds_up_to(Sum, Line) :-
    sum(Line, #=, Sum).
