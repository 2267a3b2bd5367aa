% ISO/IEC 13211-1, 8.9: clause creation and destruction.

:- dynamic(legs/2).
legs(A, 4) :- animal(A).
legs(octopus, 8).
legs(A, 6) :- insect(A).
legs(spider, 8).
legs(B, 2) :- bird(B).

:- dynamic(insect/1).
insect(ant).
insect(bee).

fixed(1).

% 8.9.1 asserta/1

?- asserta(a(1)), asserta(a(2)), a(X).
   X = 2 ; X = 1.
?- asserta((b(X) :- X, call(X))), clause(b(Y), B).
   B = (call(Y),call(Y)).
?- asserta(c(X)), X = 1, c(2).
   X = 1.
?- asserta(_).
   error(instantiation_error).
?- asserta((_ :- true)).
   error(instantiation_error).
?- asserta(4).
   error(type_error(callable, 4)).
?- asserta((4 :- true)).
   error(type_error(callable, 4)).
?- asserta((foo :- 4)).
   error(type_error(callable, 4)).
?- asserta((foo :- true, 4)).
   error(type_error(callable, _)).
?- asserta(fixed(2)).
   error(permission_error(modify, static_procedure, fixed/1)).
?- asserta((atom(_) :- true)).
   error(permission_error(modify, static_procedure, atom/1)).
?- asserta((a, b)).
   error(permission_error(modify, static_procedure, (',')/2)).

% 8.9.2 assertz/1

?- assertz(d(1)), assertz(d(2)), d(X).
   X = 1 ; X = 2.
?- d(X), assertz(d(3)).
   X = 1 ; X = 2.
?- findall(X, d(X), L).
   L = [1,2,3,3].
?- assertz((e(X) :- X -> call(X))), clause(e(Y), B).
   B = (call(Y) -> call(Y)).
?- assertz((f(X) :- X)), clause(f(Y), B).
   B = call(Y).
?- assertz(_).
   error(instantiation_error).
?- assertz((_ :- true)).
   error(instantiation_error).
?- assertz(1.5).
   error(type_error(callable, 1.5)).
?- assertz((foo :- 4)).
   error(type_error(callable, 4)).
?- assertz((foo :- true ; 4)).
   error(type_error(callable, _)).
?- assertz(fixed(2)).
   error(permission_error(modify, static_procedure, fixed/1)).
?- assertz((atom(_) :- true)).
   error(permission_error(modify, static_procedure, atom/1)).
?- assertz(!).
   error(permission_error(modify, static_procedure, !/0)).
?- assertz(call(_)).
   error(permission_error(modify, static_procedure, call/1)).

% 8.9.3 retract/1

?- retract(legs(octopus, 8)).
   true.
?- retract(legs(spider, 6)).
   false.
?- retract((legs(X, 2) :- B)).
   B = bird(X).
% differs(gprolog): it has no occurs check
?- assertz(same(_X, _X)), \+ retract(same(_Y, f(_Y))).
   true.
?- retract((legs(X, N) :- B)).
   N = 4, B = animal(X) ; N = 6, B = insect(X) ; X = spider, N = 8, B = true.
?- legs(_, _).
   false.
?- retract(insect(_I)), write(_I), retract(insect(bee)), fail.
   output("antbee"), false.
?- retract(undefined(_)).
   false.
?- retract(_).
   error(instantiation_error).
?- retract((_ :- true)).
   error(instantiation_error).
?- retract((4 :- _)).
   error(type_error(callable, 4)).
?- retract(fixed(_)).
   error(permission_error(modify, static_procedure, fixed/1)).
?- retract((atom(_) :- _)).
   error(permission_error(modify, static_procedure, atom/1)).

% 8.9.4 abolish/1

?- abolish(undefined/2).
   true.
?- assertz(g(1)), abolish(g/1), g(_).
   error(existence_error(procedure, g/1)).
?- current_predicate(g/1).
   false.
?- assertz(h(1)), assertz(h(2)), h(X), abolish(h/1).
   X = 1 ; X = 2.
?- abolish(_).
   error(instantiation_error).
?- abolish(foo/_).
   error(instantiation_error).
?- abolish(_/2).
   error(instantiation_error).
?- abolish(foo).
   error(type_error(predicate_indicator, foo)).
?- abolish(foo(1)).
   error(type_error(predicate_indicator, foo(1))).
?- abolish(foo/a).
   error(type_error(integer, a)).
?- abolish(5/2).
   error(type_error(atom, 5)).
?- abolish(foo/(-1)).
   error(domain_error(not_less_than_zero, -1)).
?- current_prolog_flag(max_arity, _Max), (integer(_Max) -> _N is _Max + 1, catch((abolish(foo/_N), fail), error(representation_error(max_arity), _), true) ; true).
   true.
?- abolish(fixed/1).
   error(permission_error(modify, static_procedure, fixed/1)).
?- abolish(abolish/1).
   error(permission_error(modify, static_procedure, abolish/1)).

% 8.9.5 retractall/1 (Cor. 2)

?- assertz(i(1)), assertz(i(2)), assertz((i(1) :- fail)), retractall(i(1)), clause(i(X), B).
   X = 2, B = true.
?- retractall(i(X)), \+ i(_).
   true.
% differs(gprolog): retractall/1 does not create the procedure
?- retractall(created(_)), created(_).
   false.
?- retractall(_).
   error(instantiation_error).
?- retractall(3).
   error(type_error(callable, 3)).
?- retractall(fixed(_)).
   error(permission_error(modify, static_procedure, fixed/1)).
?- retractall(retractall(_)).
   error(permission_error(modify, static_procedure, retractall/1)).
