% Rules that overlap: subsumption under tabling, overloading, and rules that exclude a few atoms.

:- ensure_loaded('tests/support/blame.pl').

:- table has/2, sub/2.
has(true, bool).
has(zero, nat).
has(succ(E), nat) :- has(E, nat).
has(if(Cond, Then, Else), T) :- has(Cond, bool), has(Then, T), has(Else, T).
has(E, T) :- has(E, S), sub(S, T).

sub(nat, int).
sub(A, C) :- sub(A, B), sub(B, C).

type(_, N, int) :- integer(N).
type(_, N, float) :- float(N).
type(_, true, bool).
type(Env, X, T) :- atom(X), X \== true, memberchk(X-T, Env).
type(Env, L + R, int) :- type(Env, L, int), type(Env, R, int).
type(Env, L + R, float) :- type(Env, L, float), type(Env, R, float).

also_tried(Goal, Goals) :-
    failure_explanation(Goal, failure(_, _, _, _, Notes)),
    findall(Other, member(also(failure(_, step(Other, _, _), _, _, _)), Notes), Goals).

?- blamed(has(succ(true), _), Premise, Cause).
   Premise = 'has(E,nat)', Cause = nat/bool.
?- blamed(has(if(zero, zero, zero), _), Premise, Cause).
   Premise = 'has(Cond,bool)', Cause = bool/nat.
?- blamed(has(if(true, zero, true), _), Premise, Cause).
   Premise = 'has(Else,T)', Cause = nat/bool.
?- also_tried(type([], 1 + true, _), Goals).
   Goals = [type([], 1, float)].
