% ponens examples/clpfd/sudoku.pl -g "puzzle(Rows), sudoku(Rows), maplist(writeln, Rows)" -t halt
%
% Each row, column and box of the grid holds the digits 1 to 9.

:- use_module(library(clpfd)).

%!  sudoku(?Rows) is nondet.
%   Rows is a finished grid.
sudoku(Rows) :-
    append(Rows, Cells),
    Cells ins 1..9,
    transpose(Rows, Columns),
    maplist(all_distinct, Rows),
    maplist(all_distinct, Columns),
    bands(Rows),
    labeling([ff], Cells).

bands([]).
bands([Top, Middle, Bottom|Rows]) :-
    boxes(Top, Middle, Bottom),
    bands(Rows).

boxes([], [], []).
boxes([A,B,C|Top], [D,E,F|Middle], [G,H,I|Bottom]) :-
    all_distinct([A,B,C,D,E,F,G,H,I]),
    boxes(Top, Middle, Bottom).

%!  puzzle(-Rows) is det.
%   Rows is a grid with one solution.
puzzle([ [3,_,_,_,6,_,_,1,_],
         [_,_,_,_,9,_,_,_,2],
         [_,_,1,3,5,_,_,7,_],
         [_,1,_,_,_,7,_,3,_],
         [_,_,_,_,_,6,_,_,_],
         [_,3,4,5,_,2,_,_,_],
         [_,5,_,_,_,_,8,_,3],
         [4,_,_,_,_,_,_,_,1],
         [_,_,7,8,1,_,_,_,_]
       ]).
