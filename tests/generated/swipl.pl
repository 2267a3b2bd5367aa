% What SWI-Prolog loads before the driver and a batch of generated programs.

:- set_prolog_flag(occurs_check, true).
% The first moves unifications ahead of woken goals, and the second loses bindings in 9.0.4.
:- set_prolog_flag(optimise_unify, false).
:- set_prolog_flag(last_call_optimisation, false).
:- multifile program/1.

% Generated programs are full of singletons and of tests that cannot fail.
user:message_hook(_, warning, _).

run_all(Solver) :-
    forall(program(Id), ( run(Id, Solver), write('% finished\n'), flush_output )).
