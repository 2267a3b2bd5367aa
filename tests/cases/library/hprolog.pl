:- use_module(library(dialect/hprolog)).

?- memberchk_eq(X, [a, X]), \+ memberchk_eq(_, [a]).
   true.
?- list_difference_eq([a, X, Y, b], [X, b], Rest).
   Rest = [a,Y].
?- intersect_eq([a, X, Y, b], [X, b], Common).
   Common = [X,b].
?- substitute_eq(X, [X, Y, X], new, L).
   L = [new,Y,new].
?- split_at(2, [a,b,c], Front, Back), take(2, [a,b,c], Front), drop(2, [a,b,c], Back).
   Front = [a,b], Back = [c].
?- take(2, [a], _).
   false.
