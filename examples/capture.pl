% A lambda calculus whose substitution has a well-known bug, and the properties that find it.
%
%     ponens examples/capture.pl -e test_properties

type(_, num(_), int).
type(Env, var(X), T) :- memberchk(X-Found, Env), T = Found.
type(Env, lam(X, A, E), (A -> B)) :- type([X-A|Env], E, B).
type(Env, app(F, E), B) :- type(Env, F, (A -> B)), type(Env, E, A).

value(num(_)).
value(lam(_, _, _)).

step(app(lam(X, _, Body), V), E) :- value(V), put(Body, X, V, E).
step(app(F, E), app(Next, E)) :- step(F, Next).
step(app(V, E), app(V, Next)) :- value(V), step(E, Next).

% put(Term, X, Value, Result)
put(num(N), _, _, num(N)).
put(var(Y), X, V, E) :- ( X == Y -> E = V ; E = var(Y) ).
put(app(F, A), X, V, app(G, B)) :- put(F, X, V, G), put(A, X, V, B).
put(lam(Y, T, E), X, V, lam(Y, T, New)) :- put(E, X, V, New).     % The bug: Y may hide X.

property(progress) :- forall(type([], E, _), ( value(E) ; step(E, _) )).
property(preservation) :- forall(( type([], E, T), step(E, Next) ), type([], Next, T)).
