% Solves the puzzle N times.

:- ensure_loaded('../../examples/clpfd/sudoku').

run(N) :-
    findall(Rows, ( between(1, N, _), puzzle(Rows), sudoku(Rows) ), Grids),
    last(Grids, Last),
    print(Last), nl.
