:- use_module(library(plunit)).
:- dynamic event/1.
:- multifile user:message_hook/3.

% The reports of the tests that are meant to fail are not under test.
user:message_hook(plunit(_), _, _).
:- set_test_options([silent(true)]).

note(Event) :- assertz(event(Event)).
events(Events) :- findall(Event, retract(event(Event)), Events).

:- begin_tests(good).

local(1).

test(plain) :- local(1).
test(check, X == 1) :- local(X).
test(check, true(X > 0)) :- local(X).
test(all, all(X == [b,a])) :- member(X, [b,a]).
test(set, set(X == [a,b])) :- member(X, [b,a,b]).
test(fail, fail) :- local(2).
test(throws, throws(ball(_))) :- throw(ball(1)).
test(error, error(type_error(_, a/0))) :- atom_to_term(a, X, _), _ is X.
test(nondet, nondet) :- member(_, [a,b]).
test(blocked, blocked(slow)) :- fail.
test(skipped, condition(fail)) :- fail.
test(fixme, fixme(later)) :- fail.
test(finite, [sto(finite_trees), fail]) :- wraps(X, X).

wraps(X, f(X)).

:- end_tests(good).

:- begin_tests(bad).

test(fails) :- fail.
test(raises) :- throw(ball).
test(check, X == 2) :- X = 1.
test(all, all(X == [a,b])) :- member(X, [b,a]).
test(succeeds, fail) :- true.
test(no_ball, throws(ball)) :- true.
test(other_ball, throws(ball)) :- throw(cube).
test(assertion) :- assertion(fail).
test(one_instance, forall(member(X, [1,2]))) :- X < 2.

:- end_tests(bad).

:- begin_tests(staged, [setup(note(begin)), cleanup(note(end))]).

test(each, [forall(member(X, [1,2])), setup(note(setup(X))), cleanup(note(cleanup(X)))]) :- note(X).

:- end_tests(staged).

:- begin_tests(unwanted, [condition(fail)]).

test(never) :- note(ran).

:- end_tests(unwanted).

?- once(run_tests(good)).
   true.
?- once(run_tests([good:plain, good:[all, set]])).
   true, det.
?- run_tests(bad).
   false.
?- member(_T, [fails,raises,check,all,succeeds,no_ball,other_ball,assertion,one_instance]), run_tests(bad:_T).
   false.
?- once(run_tests(staged)), events(Events).
   Events = [begin,setup(1),1,cleanup(1),setup(2),2,cleanup(2),end], det.
?- once(run_tests(unwanted)), events(Events).
   Events = [], det.
?- run_tests(no_such_unit).
   error(existence_error(unit_test, no_such_unit)).
