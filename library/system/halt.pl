:- module('$halt', [at_halt/1, cancel_halt/1, '$run_halt_hooks'/0]).

/** <module> Goals to call when the run ends */

:- meta_predicate at_halt(0).

%!  at_halt(:Goal) is det.
%   Has halt/1 call Goal: in the order of the file for directives, and otherwise the newest first.
at_halt(Goal) :-
    (   '$loading'(_, _)
    ->  assertz(system:'$at_halt'(Goal))
    ;   asserta(system:'$at_halt'(Goal))
    ).

%!  cancel_halt(+Reason) is erroneous.
%   In a goal given to at_halt/1, makes halt/1 fail.
cancel_halt(Reason) :-
    throw(cancel_halt(Reason)).

% Each goal is removed before it runs, so that it may halt too.
'$run_halt_hooks' :-
    (   retract(system:'$at_halt'(Goal))
    ->  (   catch(Goal, Ball, true)
        ->  true
        ;   print_message(warning, goal_failed(at_halt, Goal))
        ),
        (   var(Ball)
        ->  true
        ;   Ball \= cancel_halt(_),
            print_message(warning, Ball)
        ),
        '$run_halt_hooks'
    ;   true
    ).
