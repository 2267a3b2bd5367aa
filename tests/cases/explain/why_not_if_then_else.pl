% One clause that takes the term apart with if-then-else.

:- ensure_loaded('tests/support/blame.pl').

infer(Env, E, T) :-
    (   E = num(_) -> T = int
    ;   E = bool(_) -> T = bool
    ;   E = var(X) -> ( memberchk(X:Found, Env) -> T = Found ; fail )
    ;   E = add(L, R) -> infer(Env, L, int), infer(Env, R, int), T = int
    ;   E = let(X, Value, Body) -> infer(Env, Value, TV), infer([X:TV|Env], Body, T)
    ;   E = if(Cond, Then, Else)
    ->  infer(Env, Cond, bool),
        infer(Env, Then, T1),
        infer(Env, Else, T2),
        ( T1 = T2 -> T = T1 ; format('the branches differ~n'), fail )
    ;   E = fst(P) -> infer(Env, P, TP), ( TP = T * _ -> true ; throw(not_a_pair(TP)) )
    ).

?- blamed(infer([], if(bool(true), num(1), bool(false)), _), Premise, Cause).
   output("the branches differ\n"), Premise = 'T1=T2', Cause = int/bool.
?- blamed(infer([], if(num(1), num(1), num(2)), _), Premise, Cause).
   Premise = 'infer(Env,Cond,bool)', Cause = bool/int.
?- blamed(infer([], add(num(1), bool(true)), _), Premise, Cause).
   Premise = 'infer(Env,R,int)', Cause = int/bool.
?- blamed(infer([], let(x, bool(true), add(var(x), num(1))), _), Premise, Cause).
   Premise = 'infer(Env,L,int)', Cause = int/bool.
?- blamed(infer([], let(x, num(1), var(y)), _), Premise, Cause).
   Premise = 'memberchk(X:Found,Env)', Cause = not_found(y, [x:int]).
?- blamed(infer([], add(num(1), str(a)), _), Premise, Cause).
   Premise = 'infer(Env,R,int)', Cause = no_clause(str(a)).
?- blamed(infer([], add(num(1), fst(num(2))), _), Premise, Cause).
   Premise = 'TP=T*_', Cause = int/(int*_).
