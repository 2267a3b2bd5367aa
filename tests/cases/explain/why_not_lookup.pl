% Rules with helpers: three ways to look a variable up, and a test for equal types.

:- ensure_loaded('tests/support/blame.pl').

typeof(G, v(X), T) :- lookup(X, G, T).
typeof(G, w(X), T) :- find(G, X, T).
typeof(G, u(X), T) :- fetch(X, G, T).
typeof(_, N, int) :- integer(N).
typeof(_, B, bool) :- boolean(B).
typeof(G, abs(X, A, Body), fn(A, B)) :- typeof([(X, A)|G], Body, B).
typeof(G, ap(F, Arg), B) :- typeof(G, F, TF), arrow(TF, A, B), typeof(G, Arg, TA), same(A, TA).
typeof(G, succ(E), int) :- typeof(G, E, int).
typeof(G, neg(E), T) :- typeof(G, E, T), numeric(T).
typeof(G, if(Cond, Then, Else), T) :- typeof(G, Cond, bool), typeof(G, Then, T), typeof(G, Else, T).

boolean(true).
boolean(false).

numeric(int).
numeric(float).

arrow(fn(A, B), A, B).

same(T, T).

lookup(X, [(X, T)|_], T).
lookup(X, [(Y, _)|G], T) :- X \== Y, lookup(X, G, T).

find([(X, Found)|_], X, T) :- !, T = Found.
find([_|G], X, T) :- find(G, X, T).

fetch(X, [(Y, Found)|G], T) :- ( X == Y -> T = Found ; fetch(X, G, T) ).

?- blamed(typeof([], if(true, 1, false), _), Premise, Cause).
   Premise = 'typeof(G,Else,T)', Cause = int/bool.
?- blamed(typeof([], if(1, 2, 3), _), Premise, Cause).
   Premise = 'typeof(G,Cond,bool)', Cause = bool/int.
?- blamed(typeof([(a, int), (b, bool), (c, int)], succ(v(b)), _), Premise, Cause).
   Premise = 'typeof(G,E,int)', Cause = int/bool.
?- blamed(typeof([(a, int), (b, bool), (c, int)], succ(w(b)), _), Premise, Cause).
   Premise = 'typeof(G,E,int)', Cause = int/bool.
?- blamed(typeof([(a, int), (b, bool), (c, int)], succ(u(b)), _), Premise, Cause).
   Premise = 'typeof(G,E,int)', Cause = int/bool.
?- blamed(typeof([(a, int), (b, bool)], succ(v(z)), _), Premise, Cause).
   Premise = 'lookup(X,G,T)', Cause = not_found(z, [(a, int), (b, bool)]).
?- blamed(typeof([(a, int), (b, bool)], succ(w(z)), _), Premise, Cause).
   Premise = 'find(G,X,T)', Cause = not_found(z, [(a, int), (b, bool)]).
?- blamed(typeof([(a, int), (b, bool)], succ(u(z)), _), Premise, Cause).
   Premise = 'fetch(X,G,T)', Cause = not_found(z, [(a, int), (b, bool)]).
?- blamed(typeof([], v(z), _), Premise, Cause).
   Premise = 'lookup(X,G,T)', Cause = not_found(z, []).
?- blamed(typeof([], abs(x, int, abs(x, bool, succ(v(x)))), _), Premise, Cause).
   Premise = 'typeof(G,E,int)', Cause = int/bool.
?- blamed(typeof([], ap(abs(x, int, v(x)), true), _), Premise, Cause).
   Premise = 'same(A,TA)', Cause = int/bool.
?- blamed(typeof([], ap(1, 2), _), Premise, Cause).
   Premise = 'arrow(TF,A,B)', Cause = int/fn(_, _).
?- blamed(typeof([], neg(true), _), Premise, Cause).
   Premise = 'numeric(T)', Cause = no_clause(bool).
