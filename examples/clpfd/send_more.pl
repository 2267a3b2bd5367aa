% ponens examples/clpfd/send_more.pl -e "puzzle(Sum)"
%
% Each letter of SEND + MORE = MONEY stands for a digit of its own.

:- use_module(library(clpfd)).

%!  puzzle(-Sum) is nondet.
%   Sum is the addition, with a list of digits for each word.
puzzle([S,E,N,D] + [M,O,R,E] = [M,O,N,E,Y]) :-
    Letters = [S,E,N,D,M,O,R,Y],
    Letters ins 0..9,
    all_different(Letters),
    S #\= 0,
    M #\= 0,
                 1000*S + 100*E + 10*N + D
    +            1000*M + 100*O + 10*R + E
    #= 10000*M + 1000*O + 100*N + 10*E + Y,
    label(Letters).
