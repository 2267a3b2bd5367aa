:- use_module(library(debug)).
:- multifile prolog:debug_print_hook/3, prolog:assertion_failed/2.
:- dynamic seen/1.

prolog:debug_print_hook(_, _, Args) :- assertz(seen(Args)).
prolog:assertion_failed(Reason, _:Goal) :- throw(broken(Reason, Goal)).

noisy(N) :- debug(parser(tokens), 'token ~w', [N]).

?- assertion(X = 1).
   true, det.
?- assertion(1 > 2).
   throws(broken(fail, 1>2)).
?- assertion(throw(oops)).
   throws(broken(oops, throw(oops))).
?- debugging(parser(tokens)).
   false.
?- noisy(1), debug(parser(_)), noisy(2), nodebug(parser(_)), noisy(3), findall(_A, seen(_A), L).
   L = [user:[2]], det.
?- debug(parser(tokens)), once(debugging(parser(tokens))).
   true, det.
