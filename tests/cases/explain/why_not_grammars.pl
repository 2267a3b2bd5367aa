% Grammars that read input, and grammars that gather constraints.

:- ensure_loaded('tests/support/blame.pl').

expr(T) --> term(TL), rest(TL, T).

rest(TL, T) --> [+], term(TR), { TL = TR }, rest(TL, T).
rest(T, T) --> [].

term(int) --> [one].
term(bool) --> [true].
term(T) --> ['('], expr(T), [')'].

equations(num(_), int) --> [].
equations(true, bool) --> [].
equations(neg(E), int) --> equations(E, T), [T = int].

solved(E) :- phrase(equations(E, _), Equations), maplist(call, Equations).

distinct_types(A, B) :- dif(A, B), named(A), named(B).

named(int).

?- blamed(phrase(expr(_), [one, +, true]), Premise, Cause).
   Premise = 'TL=TR', Cause = int/bool.
?- blamed(solved(neg(true)), Premise, Cause).
   Premise = 'maplist(call,Equations)', Cause = bool/int.
?- blamed(solved(neg(nil)), _, Cause).
   Cause = no_clause(nil).
?- blamed(phrase(expr(_), [one, +, '(', one, +, ')', one]), _, Cause).
   Cause = unexpected([')', one], [token(one), token(true), token('(')]).
?- blamed(phrase(expr(_), ['(', one]), _, Cause).
   Cause = unexpected([], [token(+), token(')')]).
?- blamed(phrase(expr(_), [one, one]), _, Cause).
   Cause = unexpected([one], [token(+), end]).
?- blamed(distinct_types(_, _), Premise, Cause).
   Premise = 'named(B)', Cause = constraint(_V, int, [dif(_V, int)]).
