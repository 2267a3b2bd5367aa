/* A text adventure that keeps its world in the database. */

:- dynamic position/1, at/2, carried/1, locked/1.
:- retractall(at(_, _)), retractall(position(_)).

position(hall).

path(hall, n, library).
path(library, s, hall).
path(hall, d, cellar).
path(cellar, u, hall).

at(key, library).
at(lamp, library).
at(treasure, cellar).
locked(cellar).

take(X) :-
        carried(X),
        write('It''s in your bag already.'), nl, !.
take(X) :-
        position(Place),
        retract(at(X, Place)),
        assert(carried(X)),
        write('Taken.'), nl, !.
take(_) :-
        write('There isn\'t one in this room.'), nl.

go(Direction) :-
        position(Here),
        path(Here, Direction, There),
        (   locked(There), \+ carried(key)
        ->  writeln('The door is locked.')
        ;   retractall(locked(There)),
            retract(position(Here)),
            asserta(position(There)),
            flag(moves, N, N + 1),
            look
        ), !.
go(_) :-
        writeln("That's a wall.").

look :-
        position(Place),
        format('You are in the ~w.~n', Place),
        at(X, Place),
        format('There is a ~w here.~n', [X]),
        fail.
look.

main :-
        nb_setval(turns, 0),
        forall(member(Command, [look, go(d), go(w), go(n), take(key), take(key), take(sword),
                                go(s), go(d), take(treasure)]),
               (   nb_getval(turns, T0), succ(T0, T), nb_setval(turns, T),
                   format('~d> ~p~n', [T, Command]),
                   Command
               )),
        flag(moves, Moves, Moves),
        format('~d moves.~n', [Moves]),
        listing(carried/1),
        listing(locked/1).
