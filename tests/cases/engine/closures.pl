% Lambdas and control constructs in a clause are compiled, and mean what they do as terms.

scaled(Factor, Xs, Ys) :- maplist([X, Y]>>(Y is X * Factor), Xs, Ys).
copied(Shared, Xs) :- maplist([X]>>(X = Shared), Xs).
free(Shared, Xs) :- maplist({Shared}/[X]>>(X = Shared), Xs).
mixed(Shared, Other, Xs) :- maplist({Shared}/[X]>>(X = Shared-Other), Xs).
reused(Xs, Zs) :- maplist([X, Y]>>succ(X, Y), Xs, Ys), maplist([X, Y]>>(Y is -X), Ys, Zs).
nested(Rows, Sums) :- maplist([Row, Sum]>>foldl([X, A, B]>>(B is A + X), Row, 0, Sum), Rows, Sums).
cutting(Xs) :- member(_, [a, b]), maplist([X]>>(member(X, [1, 2]), !), Xs).
caught(X, Y) :- catch((member(X, [1, 2]), Z = X, Y = Z ; throw(done)), done, Y = none).

?- scaled(3, [1, 2], Ys).
   Ys = [3, 6].
?- copied(Shared, [1, 2]).
   true.
?- free(Shared, [1, X]).
   Shared = 1, X = 1.
?- free(_, [1, 2]).
   false.
?- mixed(Shared, Other, [a-1, X-2]).
   Shared = a, X = a.
?- reused([1, 2], Zs).
   Zs = [-2, -3].
?- nested([[1, 2], [3]], Sums).
   Sums = [3, 3].
?- cutting([X]).
   X = 1 ; X = 1.
?- caught(X, Y).
   X = 1, Y = 1 ; X = 2, Y = 2 ; Y = none.
?- scaled(1, [], _), clause(scaled(_, _, _), maplist(_>>Body, _, _)).
   Body = (_ is _ * _).
