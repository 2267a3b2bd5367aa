% Rules written with `=>`, and declarations of determinism.

size([], N) => N = 0.
size([_|Xs], N) => size(Xs, M), N is M + 1.

same(X, X, R) => R = yes.
same(_, _, R) => R = no.

sign(N, S), N > 0 => S = plus.
sign(0, S) => S = zero.

deep(f(g(X), "s", 1.5), R) => R = X.
deep(_, R) => R = other.

shape(X, R), X = f(_) => R = f.
shape(_, R) => R = other.

choices(X) => member(X, [1, 2]).

:- dynamic added/1.
:- det(committed/1).
committed(X) :- member(X, [1, 2]), $, true.

?- size([a, b], N).
   N = 2, det.
?- size(_, _).
   error(existence_error(matching_rule, size(_, _))).
?- catch(sign(-1, _), error(_, context(Where, _)), true).
   Where = sign/2.
?- same(X, Y, A), same(X, X, B), same(f(X), f(X), C).
   A = no, B = yes, C = yes.
?- sign(1, A), sign(0, B).
   A = plus, B = zero, det.
?- sign(1, zero).
   false.
?- deep(f(g(1), "s", 1.5), A), deep(f(X, "s", 1.5), B).
   A = 1, B = other.
?- shape(X, A), shape(f(1), B).
   A = other, B = f.
?- freeze(_X, throw(woken)), deep(_X, A), deep(f(g(_X), "s", 1.5), _).
   A = other.
?- choices(X).
   X = 1 ; X = 2.

?- rule(sign(_, _), Rule).
   Rule = (sign(_N, _S), _N > 0 => _S = plus) ; Rule = (sign(0, _S) => _S = zero).
?- clause(sign(N, S), Body).
   Body = (N > 0, !, S = plus) ; ... .
?- predicate_property(sign(_, _), ssu), predicate_property(sign(_, _), number_of_clauses(N)).
   N = 2.
?- assertz((added(a) => true)), assertz((added(b) => true)), added(b), added(c).
   error(existence_error(matching_rule, added(c))).
?- assertz(added(c)).
   error(permission_error(_, procedure, added/1)).
% differs(swipl): it finds no such rule
?- retract((added(a) => true)), added(a).
   error(existence_error(matching_rule, added(a))).

?- committed(X).
   X = 1.
?- $(X = 1).
   X = 1.
?- $(fail).
   error(determinism_error(_, det, fail, _)).
?- $(member(_, [1, 2])).
   error(determinism_error(_, det, nondet, _)).
