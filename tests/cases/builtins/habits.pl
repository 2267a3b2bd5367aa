% What programs written for SWI-Prolog do, though its manual does not advise it.

:- use_module(library(http/dcg_basics)).

greet() :- write(hello).
twice( ) :- greet(), greet.

nothing() --> [].

fixed(1).

?- twice().
   output("hellohello").
?- phrase(nothing(), L), forall(true, true()).
   L = [].
?- retract(fixed(_)).
   error(permission_error(modify, static_procedure, fixed/1)).
?- current_functor(fixed, 1).
   true.
?- call_cleanup(true, How, true).
   How = exit.
?- notrace(member(X, [a, b])).
   X = a.
?- phrase(integer(N), `12`).
   N = 12.
?- current_prolog_flag(cpu_count, _N), _N >= 1.
   true.
