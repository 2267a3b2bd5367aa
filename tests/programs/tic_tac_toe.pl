% Noughts and crosses played by negamax, with positions remembered by assert.

:- dynamic known/4.

line(1,2,3). line(4,5,6). line(7,8,9).
line(1,4,7). line(2,5,8). line(3,6,9).
line(1,5,9). line(3,5,7).

other(x, o).
other(o, x).

wins(Player, Board) :-
    line(A, B, C),
    nth1(A, Board, Player), nth1(B, Board, Player), nth1(C, Board, Player).

move(Player, Board, Next) :-
    nth1(Square, Board, -, Rest),
    nth1(Square, Next, Player, Rest).

% best(+Player, +Board, -Score, -Next)
best(Player, Board, Score, Next) :-
    term_hash(Board, Hash),
    (   known(Hash, Board, Score, Next)
    ->  true
    ;   search(Player, Board, Score, Next),
        assertz(known(Hash, Board, Score, Next))
    ).

search(Player, Board, -1, none) :- other(Player, Other), wins(Other, Board), !.
search(_, Board, 0, none) :- \+ memberchk(-, Board), !.
search(Player, Board, Score, Next) :-
    other(Player, Other),
    bagof(S-B, Reply^T^( move(Player, Board, B), best(Other, B, T, Reply), S is -T ), Options),
    max_member(Score-Next, Options).

play(_, none, []) :- !.
play(Player, Board, [Board|Boards]) :-
    best(Player, Board, _, Next),
    other(Player, Other),
    play(Other, Next, Boards).

draw(Boards) :-
    forall(member(Skip, [0, 3, 6]),
           (   findall(Text, ( member(Board, Boards), row(Skip, Board, Text) ), Texts),
               atomic_list_concat(Texts, '  ', Line),
               writeln(Line)
           )).

row(Skip, Board, Text) :-
    length(Before, Skip),
    append(Before, [A, B, C|_], Board),
    with_output_to(string(Text), maplist(write, [A, B, C])).

main :-
    forall(member(Board, [[-,-,-, -,x,-, -,-,o], [-,o,-, -,x,-, -,-,-]]),
           (   best(x, Board, Score, _),
               nth0(Index, [loses, draws, wins], Verdict), Index =:= Score + 1,
               format("x ~w~n", [Verdict]),
               play(x, Board, Boards),
               draw(Boards)
           )),
    predicate_property(known(_, _, _, _), number_of_clauses(Count)),
    format("~d positions~n", [Count]).
