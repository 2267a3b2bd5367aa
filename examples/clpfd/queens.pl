% ponens examples/clpfd/queens.pl -g "queens(30, Queens), print(Queens), nl" -t halt
%
% Place N queens on an N by N board so that none attacks another.

:- use_module(library(clpfd)).

%!  queens(+N, -Queens) is nondet.
%   Queens holds the column of the queen in each row.
queens(N, Queens) :-
    length(Queens, N),
    Queens ins 1..N,
    safe(Queens),
    labeling([ff], Queens).

safe([]).
safe([Queen|Queens]) :-
    foldl(out_of_reach(Queen), Queens, 1, _),
    safe(Queens).

out_of_reach(Queen, Other, Distance, Next) :-
    Queen #\= Other,
    abs(Queen - Other) #\= Distance,
    Next #= Distance + 1.
