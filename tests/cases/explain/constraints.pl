% Constraints over integers are shown as they were written, and not as they are compiled.

:- use_module(library(clpfd)).
:- ensure_loaded('tests/support/blame.pl').

size(nil, 0).
size(cons(_, Tail), N) :- N #= M + 1, size(Tail, M).
size(head(E), 1) :- N #> 0, size(E, N).
size(take(K, E), K) :- size(E, N), K #=< N.

?- derivation(size(cons(a, nil), N), proof(_, _, [proof(Constraint, _, []), _])).
   N = 1, Constraint = (1 #= 0 + 1).
?- blamed(size(head(nil), _), Premise, constraint(_, Value, [_ in Domain])).
   Premise = 'size(E,N)', Value = 0, Domain = 1..sup.
?- blamed(size(take(3, cons(a, nil)), _), Premise, Cause).
   Premise = 'K#=<N', Cause = false.
