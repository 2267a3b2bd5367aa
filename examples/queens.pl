% ponens examples/queens.pl -g "queens(8, Queens), show(Queens)" -t halt
%
% Place N queens on an N by N board so that none attacks another.

%!  queens(+N, -Queens) is nondet.
%   Queens holds the column of the queen in each row.
queens(N, Queens) :-
    numlist(1, N, Columns),
    place(Columns, [], Queens).

place([], Queens, Queens).
place(Free, Placed, Queens) :-
    select(Column, Free, Rest),
    \+ attacked(Column, Placed),
    place(Rest, [Column|Placed], Queens).

% Rows and columns differ already, which leaves the diagonals.
attacked(Column, Placed) :-
    nth1(Distance, Placed, Other),
    abs(Column - Other) =:= Distance.

%!  show(+Queens) is det.
%   Draws the board.
show(Queens) :-
    length(Queens, N),
    forall(member(Queen, Queens), show_row(N, Queen)).

show_row(N, Queen) :-
    forall(between(1, N, Column),
           ( Column =:= Queen -> write(' Q') ; write(' .') )),
    nl.
