% Two puzzles, one iterative-deepening solver, in the style of a first AI course.

solve(Puzzle, Moves) :-
    start(Puzzle, State),
    length(Moves, _),
    path(Puzzle, State, [State], Moves), !.

path(Puzzle, State, _, []) :- goal(Puzzle, State).
path(Puzzle, State, Seen, [Move-Next|Moves]) :-
    move(Puzzle, State, Move, Next),
    not(member(Next, Seen)),
    path(Puzzle, Next, [Next|Seen], Moves).

start(farmer, state(w,w,w,w)).
start(jugs, 0/0).

goal(farmer, state(e,e,e,e)).
goal(jugs, 4/_).

move(farmer, S, M, T) :- cross(S, M, T), \+ unsafe(T).
move(jugs, _/B, fill(big), 5/B).
move(jugs, A/_, fill(small), A/3).
move(jugs, _/B, empty(big), 0/B).
move(jugs, A/_, empty(small), A/0).
move(jugs, A/B, pour(big,small), A1/B1) :-
    D is min(A, 3-B), A1 is A-D, B1 is B+D.
move(jugs, A/B, pour(small,big), A1/B1) :-
    D is min(B, 5-A), A1 is A+D, B1 is B-D.

opposite(w,e).
opposite(e,w).

cross(state(X,X,G,C), wolf,    state(Y,Y,G,C)) :- opposite(X,Y).
cross(state(X,W,X,C), goat,    state(Y,W,Y,C)) :- opposite(X,Y).
cross(state(X,W,G,X), cabbage, state(Y,W,G,Y)) :- opposite(X,Y).
cross(state(X,W,G,C), alone,   state(Y,W,G,C)) :- opposite(X,Y).

unsafe(state(F,X,X,_)) :- opposite(F,X).
unsafe(state(F,_,X,X)) :- opposite(F,X).

/* Printing, with a counter */
show([], _).
show([Move-State|Rest], N) :-
    tab(2), write(N), write('. '), print(Move), write(' -> '), write(State), nl,
    N1 is N+1,
    show(Rest, N1).

main :-
    member(Puzzle, [farmer, jugs]),
    solve(Puzzle, Moves),
    write('Solution for '), write(Puzzle), write(':'), nl,
    show(Moves, 1),
    fail.
main.
