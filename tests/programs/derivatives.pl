% Symbolic differentiation and simplification with single-sided unification rules.

d(X, X, D) => D = 1.
d(C, _, D), atomic(C) => D = 0.
d(U+V, X, D) => d(U, X, DU), d(V, X, DV), D = DU+DV.
d(U-V, X, D) => d(U, X, DU), d(V, X, DV), D = DU-DV.
d(U*V, X, D) => d(U, X, DU), d(V, X, DV), D = DU*V+U*DV.
d(U/V, X, D) => d(U, X, DU), d(V, X, DV), D = (DU*V-U*DV)/V^2.
d(U^N, X, D), integer(N) => d(U, X, DU), M is N-1, D = N*U^M*DU.
d(sin(U), X, D) => d(U, X, DU), D = cos(U)*DU.
d(cos(U), X, D) => d(U, X, DU), D = -sin(U)*DU.
d(exp(U), X, D) => d(U, X, DU), D = exp(U)*DU.
d(log(U), X, D) => d(U, X, DU), D = DU/U.

simplify(E, S), compound(E) => mapargs(simplify, E, E1), rewrite(E1, S).
simplify(E, S) => S = E.

rewrite(0+X, S) => S = X.
rewrite(X+0, S) => S = X.
rewrite(X-0, S) => S = X.
rewrite(X-X, S) => S = 0.
rewrite(0*_, S) => S = 0.
rewrite(_*0, S) => S = 0.
rewrite(1*X, S) => S = X.
rewrite(X*1, S) => S = X.
rewrite(X^1, S) => S = X.
rewrite(A+B, S), number(A), number(B) => S is A+B.
rewrite(A*(B*X), S), number(A), number(B) => C is A*B, S = C*X.
rewrite(X+X, S) => S = 2*X.
rewrite(E, S) => S = E.

at(X, Value, X, Out) => Out = Value.
at(X, Value, E, Out), compound(E) => mapargs(at(X, Value), E, Out).
at(_, _, E, Out) => Out = E.

show(E) :-
    d(E, x, Raw),
    simplify(Raw, D),
    at(x, 2, D, Ground),
    Value is Ground,
    format("~w~t~16|~w~t~52|~4f~n", [E, D, Value]).

main :-
    maplist(show, [x*x, 3*x^2+2*x-7, sin(x)*cos(x), exp(x^2), log(x)/x, (x+1)^ -1]),
    simplify(A*1 + 0*B, Open),
    ( Open == A, var(B) -> writeln('variables are left alone') ; writeln(bound) ),
    catch(d(tan(x), x, _), error(existence_error(matching_rule, _), _), writeln('no rule for tan')).
