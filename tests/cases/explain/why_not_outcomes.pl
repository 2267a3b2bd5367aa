% Goals that do not simply fail, and what an explanation leaves behind.

n(1).
n(2).

noisy(X) :- n(X), write(X), X > 2.
ancestor(X, Y) :- ancestor(X, Z), parent(Z, Y).
parent(a, b).
grow(X) :- grow(s(X)).
stubborn :- catch(grow(z), _, stubborn).
broken(X) :- n(X), X > limit.

depth(0) :- n(3).
depth(N) :- N > 0, M is N - 1, depth(M).

outcome(Goal, Culprit, Cause) :-
    failure_explanation(Goal, failure(_, step(Culprit, _, _), _, Cause, _), [steps(500)]).

?- failure_explanation(n(X), Explanation).
   Explanation = holds(n(1)).
?- why_not(n(X)).
   output("The goal does not fail. It succeeds with n(1).\n").
?- outcome(noisy(_), Culprit, Cause).
   output("12"), Culprit = (1 > 2), Cause = false.
?- outcome(ancestor(a, _), Culprit, Cause).
   Culprit = ancestor(a, _), Cause = endless(same).
?- outcome(grow(z), grow(_), Cause).
   Cause = endless(recursive).
?- outcome(stubborn, grow(_), Cause).
   Cause = endless(recursive).
?- outcome(( repeat, fail ), Culprit, Cause).
   Culprit = repeat, Cause = endless(retried).
?- outcome(append([a|T], _, T), append(_, _, _), Cause).
   Cause = endless(busy).
?- outcome(broken(_), Culprit, raised(error(Formal, _))).
   Culprit = (1 > limit), Formal = type_error(evaluable, limit/0).
?- failure_explanation(depth(20000), failure(_Above, step(Culprit, _, _), _, _, _)),
   length(_Above, _Length), _Length < 30.
   Culprit = n(3).
?- why_not(_).
   error(instantiation_error).
?- why_not(n(3), [steps(many)]).
   error(type_error(_, many)).
