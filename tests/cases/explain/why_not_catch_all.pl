% Rule sets that end in a clause for everything else.

:- ensure_loaded('tests/support/blame.pl').

throws(num(_), int).
throws(true, bool).
throws(if(Cond, Then, Else), T) :- throws(Cond, bool), throws(Then, T), throws(Else, T).
throws(eq(L, R), bool) :- throws(L, TL), throws(R, TR), TL = TR.
throws(E, _) :- throw(ill_typed(E)).

prints(num(_), int) :- !.
prints(true, bool) :- !.
prints(neg(E), int) :- prints(E, int), !.
prints(E, _) :- complain(E).

complain(E) :- write(E), nl, fail.

gives(num(_), int) :- !.
gives(true, bool) :- !.
gives(neg(E), int) :- gives(E, T), T == int, !.
gives(_, error).

guarded(E) :- catch(throws(E, _), ill_typed(_), fail).

rules(num(_), T) => T = int.
rules(true, T) => T = bool.
rules(neg(E), T) => rules(E, int), T = int.

?- blamed(throws(if(true, num(1), true), _), Premise, Cause).
   Premise = 'throws(Else,T)', Cause = int/bool.
?- blamed(throws(if(true, num(1), nil), _), Premise, Cause).
   Premise = 'throws(Else,T)', Cause = no_clause(nil).
?- blamed(throws(eq(num(1), true), _), Premise, Cause).
   Premise = 'TL=TR', Cause = int/bool.
?- blamed(guarded(if(num(0), true, true)), Premise, Cause).
   Premise = 'throws(Cond,bool)', Cause = bool/int.
?- blamed(prints(neg(true), _), Premise, Cause).
   output("true\nneg(true)\n"), Premise = 'prints(E,int)', Cause = int/bool.
?- blamed(gives(neg(neg(true)), int), Premise, Cause).
   Premise = 'T==int', Cause = bool/int.
?- blamed(gives(neg(neg(true)), _), Premise, Cause).
   Premise = 'T==int', Cause = bool/int.
?- blamed(rules(neg(true), _), Premise, Cause).
   Premise = 'rules(E,int)', Cause = int/bool.
?- blamed(rules(neg(nil), _), Premise, Cause).
   Premise = 'rules(E,int)', Cause = no_clause(nil).
