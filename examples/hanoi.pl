% ponens examples/hanoi.pl -g "hanoi(3)" -t halt
%
% Move a tower of discs to another peg, one at a time, never a larger onto a smaller.

%!  hanoi(+Discs) is det.
%   Prints the moves that take a tower from the left peg to the right.
hanoi(Discs) :-
    phrase(moves(Discs, left, right, middle), Moves),
    forall(member(move(Disc, From, To), Moves),
           format("disc ~d: ~w to ~w~n", [Disc, From, To])).

% Clear the smaller discs away, move the largest, and put them back on top.
moves(0, _, _, _) -->
    [].
moves(Disc, From, To, Spare) -->
    { Disc > 0, Smaller is Disc - 1 },
    moves(Smaller, From, Spare, To),
    [move(Disc, From, To)],
    moves(Smaller, Spare, To, From).
