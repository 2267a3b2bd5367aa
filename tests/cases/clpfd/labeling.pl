:- use_module(library(clpfd)).

order(Options, Pairs) :-
    X in 1..3,
    Y in 0 \/ 4,
    findall(X-Y, labeling(Options, [X, Y]), Pairs).

?- order([], Pairs).
   Pairs = [1-0, 1-4, 2-0, 2-4, 3-0, 3-4].
?- order([down, enum], Pairs).
   Pairs = [3-4, 3-0, 2-4, 2-0, 1-4, 1-0].
?- order([ff], Pairs).
   Pairs = [1-0, 2-0, 3-0, 1-4, 2-4, 3-4].
?- order([min, down], Pairs).
   Pairs = [3-4, 2-4, 1-4, 3-0, 2-0, 1-0].
?- order([max, bisect], Pairs).
   Pairs = [1-0, 2-0, 3-0, 1-4, 2-4, 3-4].
?- order([random_variable(1), random_value(2)], _Pairs), msort(_Pairs, Sorted).
   Sorted = [1-0, 1-4, 2-0, 2-4, 3-0, 3-4].
?- [X, Y, _Z] ins 1..2, Y #\= _Z, once(labeling([ffc], [X, Y])).
   X = 1, Y = 1.
?- X in -1..0 \/ 5, indomain(X).
   X = -1 ; X = 0 ; X = 5.
?- [X, Y] ins 1..2, labeling([max(X), min(Y)], [X, Y]).
   X = 2, Y = 1 ; X = 2, Y = 2 ; X = 1, Y = 1 ; X = 1, Y = 2.
?- [X, Y] ins 0..2, X + Y #= 2, labeling([max(X * Y)], [X, Y]).
   X = 1, Y = 1 ; X = 0, Y = 2 ; X = 2, Y = 0.
?- [X, Y] ins 0..1, X #\= Y, X + Y #\= 1, labeling([min(X)], [X, Y]).
   false.
?- label([1, 2]).
   true.

?- X #> 0, label([X]).
   error(instantiation_error).
?- label([a]).
   error(type_error(integer, a)).
?- label(_).
   error(instantiation_error).
?- labeling([foo], []).
   error(domain_error(labeling_option, foo)).
?- labeling([ff, ff], []).
   error(domain_error(nonrepeating_labeling_options, [ff, ff])).
?- labeling([up, down], []).
   error(domain_error(consistent_labeling_options, [up, down])).
?- X in 1..3, labeling([min(X + _)], [X]).
   error(instantiation_error).
