% ponens examples/stlc.pl -e "infer(lam(f, lam(x, app(var(f), var(x)))))"
%
% The simply typed lambda calculus, with booleans and integers.
% type(Env, Term, Type) is the judgement Γ ⊢ e : τ, and Env is a list of Name-Type.

% x : A ∈ Γ
% ─────────
% Γ ⊢ x : A
type(Env, var(X), A) :-
    lookup(Env, X, A).

%  Γ, x:A ⊢ e : B
% ────────────────
% Γ ⊢ λx.e : A → B
type(Env, lam(X, Body), (A -> B)) :-
    type([X-A|Env], Body, B).

% Γ ⊢ f : A → B    Γ ⊢ e : A
% ──────────────────────────
%        Γ ⊢ f e : B
type(Env, app(F, Arg), B) :-
    type(Env, F, (A -> B)),
    type(Env, Arg, A).

% ───────────    ───────────────    ────────────────
% Γ ⊢ n : int    Γ ⊢ true : bool    Γ ⊢ false : bool
type(_, int(_), int).
type(_, true, bool).
type(_, false, bool).

% Γ ⊢ c : bool    Γ ⊢ t : A    Γ ⊢ e : A
% ──────────────────────────────────────
%       Γ ⊢ if c then t else e : A
type(Env, if(Condition, Then, Else), A) :-
    type(Env, Condition, bool),
    type(Env, Then, A),
    type(Env, Else, A).

% The innermost binding of a name hides the others.
lookup([Y-B|Env], X, A) :-
    (   X == Y
    ->  A = B
    ;   lookup(Env, X, A)
    ).

% Prints the most general type of a closed term, with letters for its variables.
infer(Term) :-
    type([], Term, Type),
    numbervars(Type, 0, _),
    print(Type), nl.
