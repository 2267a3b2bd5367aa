% Solves the puzzle N times.

:- ensure_loaded('../../examples/clpfd/zebra').

run(N) :-
    findall(Zebra-Water, ( between(1, N, _), owners(Zebra, Water) ), Answers),
    last(Answers, Last),
    print(Last), nl.
