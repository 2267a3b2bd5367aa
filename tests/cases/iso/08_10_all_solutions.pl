% ISO/IEC 13211-1, 8.10: all solutions.

a(1, f(_)).
a(2, f(_)).

b(1, 1).
b(1, 1).
b(1, 2).
b(2, 1).
b(2, 2).
b(2, 2).

in(X, [X|_]).
in(X, [_|Xs]) :- in(X, Xs).

% 8.10.1 findall/3

?- findall(X, (X = 1 ; X = 2), L).
   L = [1,2].
?- findall(X+Y, X = 1, L).
   L = [1+_].
?- findall(X, fail, L).
   L = [].
?- findall(X, (X = 1 ; X = 1), L).
   L = [1,1].
?- findall(X, (X = 2 ; X = 1), [1, 2]).
   false.
?- findall(X, (X = 1 ; X = 2), [X, Y]).
   X = 1, Y = 2.
?- findall(X, (in(X, [1, 2]), !), L).
   L = [1].
?- findall(X-M, (in(X, [1, 2]), findall(Y, b(X, Y), M)), L).
   L = [1-[1,1,2],2-[1,2,2]].
?- findall(_, _, _).
   error(instantiation_error).
?- findall(_, 4, _).
   error(type_error(callable, 4)).
?- findall(X, X = 1, [a|b]).
   error(type_error(list, [a|b])).
?- findall(X, X = 1, 3).
   error(type_error(list, 3)).

% 8.10.2 bagof/3

?- bagof(X, (X = 2 ; X = 1), L).
   L = [2,1].
?- bagof(X, (X = 1 ; X = 2), X).
   X = [1,2].
?- bagof(X, (X = Y ; X = Z), L).
   L = [Y,Z].
?- bagof(X, fail, L).
   false.
?- bagof(1, (Y = 1 ; Y = 2), L).
   Y = 1, L = [1] ; Y = 2, L = [1].
?- bagof(f(X, Y), (X = a ; Y = b), L).
   L = [f(a,_),f(_,b)].
?- bagof(X, Y^((X = 1, Y = 1) ; (X = 2, Y = 2)), L).
   L = [1,2].
?- bagof(X, Y^((X = 1 ; Y = 1) ; (X = 2, Y = 2)), L).
   L = [1,_,2].
?- bagof(X, (X = Y ; X = Z ; Y = 1), L).
   L = [Y,Z] ; Y = 1, L = [_].
?- bagof(X, a(X, Y), L).
   Y = f(_), L = [1,2].
?- bagof(X, b(X, Y), L).
   Y = 1, L = [1,1,2] ; Y = 2, L = [1,2,2].
?- bagof(X, Y^Z^in(X-Y-Z, [1-a-b, 2-c-d]), L).
   L = [1,2].
?- bagof(X, f(Y, Z)^in(X-Y-Z, [1-a-b, 2-c-d]), L).
   L = [1,2].
?- _G = Y^b(X, Y), bagof(X, _G, L).
   L = [1,1,1,2,2,2].
?- bagof(_, _, _).
   error(instantiation_error).
?- bagof(X, X^_, _).
   error(instantiation_error).
?- bagof(_, 1, _).
   error(type_error(callable, 1)).
?- bagof(_, _^1, _).
   error(type_error(callable, 1)).
?- bagof(X, X = 1, [a|b]).
   error(type_error(list, [a|b])).

% 8.10.3 setof/3

?- setof(X, (X = 2 ; X = 1 ; X = 2), L).
   L = [1,2].
?- setof(X, fail, L).
   false.
?- setof(1, (Y = 2 ; Y = 1), L).
   Y = 1, L = [1] ; Y = 2, L = [1].
?- setof(f(X, Y), (X = a ; Y = b), L).
   L = [f(_,b),f(a,_)].
?- setof(X, Y^((X = 1 ; Y = 1) ; (X = 2, Y = 2)), L).
   L = [_,1,2].
?- setof(X, a(X, Y), L).
   Y = f(_), L = [1,2].
?- setof(X, b(X, Y), L).
   Y = 1, L = [1,2] ; Y = 2, L = [1,2].
?- setof(X, in(X, [f(b, U), f(c, V)]), [f(b, a), f(c, a)]).
   U = a, V = a.
?- setof(X-Xs, setof(Y, b(X, Y), Xs), L).
   L = [1-[1,2],2-[1,2]].
?- setof(X-Xs, bagof(Y, b(X, Y), Xs), L).
   L = [1-[1,1,2],2-[1,2,2]].
% differs(gprolog): it accepts a result list that is not sorted
?- setof(X, in(X, [2, 1]), [2, 1]).
   false.
?- setof(_, _, _).
   error(instantiation_error).
?- setof(X, X^_, _).
   error(instantiation_error).
?- setof(_, 1, _).
   error(type_error(callable, 1)).
?- setof(X, X = 1, [a|b]).
   error(type_error(list, [a|b])).
