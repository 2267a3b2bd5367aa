% Mode-directed tables.

road(a, b, 5). road(a, c, 1). road(c, b, 2). road(b, a, 1). road(b, d, 7).

:- table distance(_, _, min).
distance(X, Y, D) :- road(X, Y, D).
distance(X, Z, D) :- distance(X, Y, A), road(Y, Z, B), D is A + B.

?- findall(_Y-_D, distance(a, _Y, _D), _L), msort(_L, L).
   L = [a-4,b-3,c-1,d-10].
?- distance(c, d, D).
   D = 9.

:- table route(+, +, lattice(shorter/3)).
route(X, Y, [X,Y]) :- road(X, Y, _).
route(X, Z, [X|Path]) :- road(X, Y, _), route(Y, Z, Path).
shorter(A, B, Best) :- length(A, M), length(B, N), ( M =< N -> Best = A ; Best = B ).

?- route(a, d, Path).
   Path = [a,b,d].

value(2). value(1). value(4). value(3).

:- table all(first, last, min, max, sum), least(po((<)/2)).
all(X, X, X, X, X) :- value(X).
least(X) :- value(X).

?- all(First, Last, Min, Max, Sum).
   First = 2, Last = 3, Min = 1, Max = 4, Sum = 10.
?- least(X).
   X = 1.
?- table(wrong(median)).
   error(domain_error(tabled_mode, median)).
