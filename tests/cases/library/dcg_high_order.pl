:- use_module(library(dcg/high_order)).

letter(X) --> [X], { memberchk(X, [a,b]) }.

?- phrase(sequence(letter, L), [a,b], Rest).
   L = [a,b], Rest = [] ; L = [a], Rest = [b] ; L = [], Rest = [a,b], det.
?- phrase(sequence(letter, [+], L), [a,+,b,c], Rest).
   L = [a,b], Rest = [c], det.
?- phrase(sequence(letter, [+], _), [a,+], _).
   false.
?- phrase(sequence(letter, [+], L), [c], Rest).
   L = [], Rest = [c], det.
?- phrase(sequence(letter, [+], [a,b]), Tokens).
   Tokens = [a,+,b], det.
?- phrase(sequence([<], letter, [+], [>], L), [<,a,+,b,>]).
   L = [a,b], det.
?- phrase(optional(letter(X), {X = none}), [a], Rest).
   X = a, Rest = [], det.
?- phrase(optional(letter(X), {X = none}), [c], Rest).
   X = none, Rest = [c], det.
?- phrase(foreach(member(X, [1,2]), [X]), Tokens).
   Tokens = [1,2], det.
?- phrase(foreach(member(X, [1,2]), [X,Y], [+]), Tokens).
   Tokens = [1,Y,+,2,Y], det.
