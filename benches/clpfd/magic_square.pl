% Finds the first N magic squares with four rows.

:- ensure_loaded('../../examples/clpfd/magic_square').

run(N) :-
    findall(Rows, limit(N, magic_square(4, Rows)), Squares),
    last(Squares, Last),
    print(Last), nl.
