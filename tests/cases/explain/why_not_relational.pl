% Rules as a paper has them, with an association list for the context.

:- ensure_loaded('tests/support/blame.pl').

type(Env, var(X), T) :- member(X-T, Env).
type(Env, lam(X, Body), (A -> B)) :- type([X-A|Env], Body, B).
type(Env, app(F, Arg), B) :- type(Env, F, (A -> B)), type(Env, Arg, A).
type(_, true, bool).
type(_, false, bool).
type(_, int(_), int).
type(Env, plus(L, R), int) :- type(Env, L, int), type(Env, R, int).
type(Env, if(Cond, Then, Else), T) :-
    type(Env, Cond, bool),
    type(Env, Then, T),
    type(Env, Else, T).
type(Env, list(Es), list(T)) :- maplist(has_type(Env, T), Es).
type(Env, all(Es), bool) :- forall(member(E, Es), type(Env, E, bool)).
type(Env, prim(Name, Args), T) :- primitive(Name, Params, T), maplist(type(Env), Args, Params).

has_type(Env, T, E) :- type(Env, E, T).

primitive(not, [bool], bool).
primitive(less, [int, int], bool).

?- blamed(type([], if(true, int(1), false), _), Premise, Cause).
   Premise = 'type(Env,Else,T)', Cause = int/bool.
?- blamed(type([], if(int(0), true, false), _), Premise, Cause).
   Premise = 'type(Env,Cond,bool)', Cause = bool/int.
?- blamed(type([], app(true, int(1)), _), Premise, Cause).
   Premise = 'type(Env,F,(A->B))', Cause = (_->_)/bool.
?- blamed(type([], app(lam(x, plus(var(x), int(1))), true), _), Premise, Cause).
   Premise = 'type(Env,Arg,A)', Cause = int/bool.
?- blamed(type([], lam(x, app(var(x), var(x))), _), Premise, Cause).
   Premise = 'type(Env,Arg,A)', Cause = occurs(_V, (_V->_)).
?- blamed(type([y-int], lam(x, var(z)), _), Premise, Cause).
   Premise = 'member(X-T,Env)', Cause = not_found(z, [x-_, y-int]).
?- blamed(type([y-int, x-bool], plus(var(y), var(x)), _), Premise, Cause).
   Premise = 'type(Env,R,int)', Cause = int/bool.
?- blamed(type([], plus(int(1), pair(true, true)), _), Premise, Cause).
   Premise = 'type(Env,R,int)', Cause = no_clause(pair(true, true)).
?- blamed(type([], if(true, if(false, int(1), plus(true, int(2))), int(3)), _), Premise, Cause).
   Premise = 'type(Env,L,int)', Cause = int/bool.
?- blamed(type([], if(true, lam(x, int(1)), true), _), Premise, Cause).
   Premise = 'type(Env,Else,T)', Cause = (_->int)/bool.
?- blamed(type([], list([int(1), int(2), true]), _), Premise, Cause).
   Premise = 'maplist(has_type(Env,T),Es)', Cause = int/bool.
?- blamed(type([], all([true, int(2), false]), _), Premise, Cause).
   Premise = 'forall(member(E,Es),type(Env,E,bool))', Cause = bool/int.
?- blamed(type([], prim(less, [int(1), true]), _), Premise, Cause).
   Premise = 'maplist(type(Env),Args,Params)', Cause = int/bool.
?- blamed(type([], prim(less, [int(1)]), _), Premise, Cause).
   Premise = 'maplist(type(Env),Args,Params)', Cause = lengths([int(1)], [int, int]).
?- blamed(type([], prim(sqrt, [int(1)]), _), Premise, Cause).
   Premise = 'primitive(Name,Params,T)', Cause = no_clause(sqrt).
