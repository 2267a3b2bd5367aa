% All well-typed terms up to a size: by fair/2, and by the same rules with the bound written in.

:- ensure_loaded('../../examples/preservation.pl').

has(Env, var(X), T) :- at(Env, X, T).
has(Env, lam(E), (A -> B)) :- has([A|Env], E, B).
has(Env, app(F, E), B) :- has(Env, F, (A -> B)), has(Env, E, A).

at([T|_], z, T).
at([_|Env], s(X), T) :- at(Env, X, T).

has(Env, var(X), T) --> spend, at(Env, X, T).
has(Env, lam(E), (A -> B)) --> spend, has([A|Env], E, B).
has(Env, app(F, E), B) --> spend, has(Env, F, (A -> B)), has(Env, E, A).

at([T|_], z, T) --> spend.
at([_|Env], s(X), T) --> spend, at(Env, X, T).

type(true, bool) --> spend.
type(false, bool) --> spend.
type(zero, nat) --> spend.
type(succ(E), nat) --> spend, type(E, nat).
type(if(Cond, Then, Else), T) --> spend, type(Cond, bool), type(Then, T), type(Else, T).
type(pair(L, R), A * B) --> spend, type(L, A), type(R, B).
type(fst(E), A) --> spend, type(E, A * _).
type(snd(E), B) --> spend, type(E, _ * B).

spend(Size, Left) :- Size > 0, Left is Size - 1.

goal(pairs, type(_, _)).
goal(lambdas, has([], _, _)).

answer(fair, Goal, Most) :- fair(Goal, [max_size(Most)]).
answer(bounded, Goal, Most) :- between(1, Most, Size), call(Goal, Size, 0).

run(Way, Rules, Most) :-
    goal(Rules, Goal),
    aggregate_all(count, answer(Way, Goal, Most), Count),
    writeln(Count).
