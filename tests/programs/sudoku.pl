% Sudoku and a cryptarithm, with dif/2, freeze/2 and when/2 posted before the search.

puzzle([[_,_,3, _,2,_, 6,_,_], [9,_,_, 3,_,5, _,_,1], [_,_,1, 8,_,6, 4,_,_],
        [_,_,8, 1,_,2, 9,_,_], [7,_,_, _,_,_, _,_,8], [_,_,6, 7,_,8, 2,_,_],
        [_,_,2, 6,_,9, 5,_,_], [8,_,_, 2,_,3, _,_,9], [_,_,5, _,1,_, 3,_,_]]).

all_different([]).
all_different([X|Xs]) :- maplist(dif(X), Xs), all_different(Xs).

columns([[]|_], []) :- !.
columns(Rows, [Column|Columns]) :-
    maplist(head_tail, Rows, Column, Rests),
    columns(Rests, Columns).

head_tail([H|T], H, T).

blocks([], [], []).
blocks([A,B,C|R1], [D,E,F|R2], [G,H,I|R3]) :-
    all_different([A,B,C,D,E,F,G,H,I]),
    blocks(R1, R2, R3).

sudoku(Rows) :-
    maplist(all_different, Rows),
    columns(Rows, Columns),
    maplist(all_different, Columns),
    Rows = [A,B,C,D,E,F,G,H,I],
    blocks(A, B, C), blocks(D, E, F), blocks(G, H, I),
    term_variables(Rows, Cells),
    maplist(between(1, 9), Cells).

column(In, X, Y, Z, Out) :-
    when(ground(In+X+Y), ( Sum is In+X+Y, Z is Sum mod 10, Out is Sum // 10 )).

money([S,E,N,D] + [M,O,R,E] = [M,O,N,E,Y]) :-
    all_different([S,E,N,D,M,O,R,Y]),
    freeze(S, S > 0),
    freeze(M, M > 0),
    column(0, D, E, Y, C1), column(C1, N, R, E, C2),
    column(C2, E, O, N, C3), column(C3, S, M, O, M),
    maplist(between(0, 9), [D,E,N,R,O,M,S]).

% A lazy stream: each cell is computed when someone asks for it.
squares(N, List) :-
    freeze(List, ( List = [Square|Rest], Square is N*N, M is N+1, squares(M, Rest) )).

main :-
    puzzle(Rows),
    once(sudoku(Rows)),
    forall(member(Row, Rows), format("~w ~w ~w | ~w ~w ~w | ~w ~w ~w~n", Row)),
    forall(money(Sum), writeln(Sum)),
    squares(1, Squares),
    length(Prefix, 6),
    append(Prefix, _, Squares),
    writeln(Prefix).
