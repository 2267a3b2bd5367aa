% A round-robin scheduler in three modules, each with an `items` predicate of its own.

:- module(scheduler, [main/0]).

:- use_module(modules/queue).
:- use_module(modules/log, [log/1 as note, logged/1]).

:- multifile log:describe//1.

log:describe(ran(Job, Ticks)) --> [Job, ran, for], ticks(Ticks).
log:describe(done(Job)) --> [Job, finished].

ticks(1) --> !, [one, tick].
ticks(N) --> [N, ticks].

items([job(build, 5), job(test, 2), job(deploy, 3)]).

quantum(2).

schedule(Queue0) :-
    pop(job(Name, Left), Queue0, Queue1),
    !,
    quantum(Quantum),
    Ticks is min(Left, Quantum),
    note(ran(Name, Ticks)),
    (   Left > Ticks
    ->  Rest is Left - Ticks,
        push(job(Name, Rest), Queue1, Queue)
    ;   note(done(Name)),
        Queue = Queue1
    ),
    schedule(Queue).
schedule(_) :-
    note(idle).

show(job(Name, Ticks)) :- format("~w needs ~d~n", [Name, Ticks]).

main :-
    items(Jobs),
    empty(Empty),
    foldl(push, Jobs, Empty, Queue),
    each(show, Queue),
    forall(( Queue holds job(Name, Ticks), Ticks > 2 ), writeln(long(Name))),
    schedule(Queue),
    logged(Lines),
    maplist(writeln, Lines),
    queue:items(Queue, [First|_]),
    writeln(First),
    predicate_property(push(_, _, _), imported_from(Module)),
    writeln(Module),
    catch(user:quantum(_), error(existence_error(Kind, _), _), writeln(hidden(Kind))).
