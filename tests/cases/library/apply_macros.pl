:- use_module(library(apply_macros)).
:- set_prolog_flag(optimise, true).

digits([D|Ds]) --> [D], digits(Ds).
digits([]) --> [].

all(Ds, List) :- phrase(digits(Ds), List).
first(X) :- member(X, [1, 2]), phrase(([a], !), [a]).

?- set_prolog_flag(optimise, true), expand_goal(phrase(digits(Ds), List), Goal).
   Goal = digits(Ds, List, []).
?- expand_goal(phrase(Body, List), Goal).
   Goal = phrase(Body, List).
?- all(Ds, [1, 2]).
   Ds = [1,2].
?- first(X).
   X = 1 ; X = 2.
