% What SWI-Prolog loads before the driver and a batch of generated programs.

:- set_prolog_flag(occurs_check, true).
% This optimisation moves unifications ahead of woken goals.
:- set_prolog_flag(optimise_unify, false).
:- multifile program/1.

% Generated programs are full of singletons and of tests that cannot fail.
user:message_hook(_, warning, _).

run_all(Solver) :-
    % In 9.0.4, a last call can lose the binding of a repeated variable.
    set_prolog_flag(last_call_optimisation, false),
    forall(program(Id), ( run(Id, Solver), write('% finished\n'), flush_output )).
