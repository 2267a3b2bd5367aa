% Rules that commit, bind their results after the cut, and look variables up in an assoc.

:- ensure_loaded('tests/support/blame.pl').
:- op(200, yfx, @).

of(N, _, T) :- integer(N), !, T = int.
of(true, _, T) :- !, T = bool.
of(false, _, T) :- !, T = bool.
of(X, Env, T) :- atom(X), !, get_assoc(X, Env, T).
of(fun(X, A, Body), Env, T) :- !, put_assoc(X, Env, A, Inner), of(Body, Inner, B), T = (A -> B).
of(F @ Arg, Env, T) :- !, of(F, Env, TF), of(Arg, Env, TA), TF = (TA -> T).
of(L + R, Env, T) :- !, of(L, Env, int), of(R, Env, int), T = int.
of(L == R, Env, bool) :- !, of(L, Env, TL), of(R, Env, TR), TL == TR, \+ is_function(TL).
of(if(Cond, Then, Else), Env, T) :- !,
    of(Cond, Env, bool),
    of(Then, Env, T),
    of(Else, Env, T).

is_function((_ -> _)).

of(E) :- empty_assoc(Env), of(E, Env, _).

?- blamed(of(if(true, 1, false)), Premise, Cause).
   Premise = 'of(Else,Env,T)', Cause = int/bool.
?- blamed(of(1 + true), Premise, Cause).
   Premise = 'of(R,Env,int)', Cause = int/bool.
?- blamed(of(if(1 + 2, 1, 2)), Premise, Cause).
   Premise = 'of(Cond,Env,bool)', Cause = bool/int.
?- blamed(of(fun(x, bool, x + 1)), Premise, Cause).
   Premise = 'of(L,Env,int)', Cause = int/bool.
?- blamed(of(fun(x, int, y)), Premise, Cause).
   Premise = 'get_assoc(X,Env,T)', Cause = not_found(y, [x]).
?- blamed(of(fun(x, int, x) @ true), Premise, Cause).
   Premise = 'TF=(TA->T)', Cause = (int->int)/(bool->_).
?- blamed(of(1 @ 2), Premise, Cause).
   Premise = 'TF=(TA->T)', Cause = int/(int->_).
?- blamed(of(1 == true), Premise, Cause).
   Premise = 'TL==TR', Cause = int/bool.
?- blamed(of(fun(x, int, x) == fun(y, int, y)), Premise, Cause).
   Premise = '\\+is_function(TL)', Cause = provable(is_function((int->int))).
?- blamed(of(1 + 2.5), Premise, Cause).
   Premise = 'of(R,Env,int)', Cause = no_clause(2.5).
