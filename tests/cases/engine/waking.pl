% Goals that a head or a guard wakes run before the clause goes on, and may leave choice points.

pick(1, Limit, low) :- Limit > 0.
pick(2, _, high).
pick(_, _, any).

same(X, X, yes).
same(_, _, maybe).

first(1, Y, one) :- Y > 1, !.
first(_, _, other).

either(X, Y, Which) :- ( X = 1, Y > 1 -> Which = then ; Which = else ).

?- freeze(X, member(Y, [0, 1, 2])), pick(X, Y, Which).
   X = 1, Y = 1, Which = low ; X = 1, Y = 2, Which = low ; X = 2, Y = 0, Which = high ; ... .
?- same(a, b, _), freeze(X, member(Y, [1, 2])), same(X, a, Which), Which == yes.
   X = a, Y = 1, Which = yes ; X = a, Y = 2, Which = yes.
?- freeze(X, fail), same(X, a, Which), del_attrs(X).
   Which = maybe.
?- freeze(X, member(Y, [1, 2, 3])), first(X, Y, Which).
   X = 1, Y = 2, Which = one.
?- freeze(X, member(Y, [0, 1])), first(X, Y, Which), del_attrs(X).
   Which = other.
?- freeze(X, member(Y, [1, 2, 3])), either(X, Y, Which).
   X = 1, Y = 2, Which = then.
?- freeze(X, member(Y, [0, 1])), either(X, Y, Which), del_attrs(X).
   Which = else.
?- freeze(X, same(Z, Z, Y)), first(X, 2, Which).
   X = 1, Y = yes, Which = one.
