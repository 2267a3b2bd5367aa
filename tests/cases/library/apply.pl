double(X, Y) :- Y is 2 * X.
small(X) :- X < 3.
half(X, Y) :- 0 =:= X mod 2, Y is X // 2.
sum(A, B, C, Sum) :- Sum is A + B + C.
bit(0).
bit(1).

?- maplist(small, [1,2]).
   true, det.
?- maplist(small, [1,3]).
   false.
?- maplist(bit, [X,Y]).
   X = 0, Y = 0 ; X = 0, Y = 1 ; X = 1, Y = 0 ; X = 1, Y = 1, det.
?- maplist(double, [1,2], L).
   L = [2,4], det.
?- maplist(succ, L, [1,2]).
   L = [0,1], det.
?- maplist(plus, [1,2], [10,20], L).
   L = [11,22], det.
?- maplist(sum, [1], [2], [3], L).
   L = [6], det.
?- maplist(plus, [1,2], [10], _).
   false.
?- maplist(=(a), L).
   L = [] ; L = [a] ; L = [a,a] ; ... .
?- include(small, [1,4,2], In), exclude(small, [1,4,2], Out).
   In = [1,2], Out = [4], det.
?- partition(small, [1,4,2], In, Out).
   In = [1,2], Out = [4], det.
?- partition([X,O]>>compare(O, X, 2), [3,1,2,0], L, E, G).
   L = [1,0], E = [2], G = [3], det.
?- convlist(half, [1,2,3,4], L).
   L = [1,2], det.
?- foldl(atom_concat, [a,b,c], '', A).
   A = cba, det.
?- foldl(sum, [1,2], [3,4], 0, S).
   S = 10, det.
?- scanl(plus, [1,2,3], 0, L).
   L = [0,1,3,6], det.
?- scanl(sum, [1,2], [3,4], 0, L).
   L = [0,4,10], det.
?- maplist(_, [a]).
   error(instantiation_error).
