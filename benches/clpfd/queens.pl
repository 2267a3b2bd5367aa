% Finds one placement for each size of board up to N.

:- ensure_loaded('../../examples/clpfd/queens').

run(N) :-
    forall(( between(4, N, Size), once(queens(Size, Queens)) ), ( print(Queens), nl )).
