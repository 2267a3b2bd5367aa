:- module(algorithm_m, [algorithm_m/3]).
:- use_module(library(types/environment)).
:- use_module(library(types/errors)).
:- use_module(library(types/ml/forms)).
:- use_module(library(types/ml/patterns)).
:- use_module(library(types/ml/scope)).

/** <module> Algorithm M

The top-down algorithm, which Lee and Yi named. The type that the context
expects flows down to the leaves, and each node is compared with it before its
parts are looked at. So M meets an error no later than W, and blames less text.
*/

%!  algorithm_m(+Env, +Expr, ?Type) is det.
%
%   Makes Expr have this Type, in the most general way. Raises an error if it cannot.

algorithm_m(Env, Expr, Type) :-
    check(Env, Expr, Type).

% x : σ ∈ Γ    ρ = inst(σ)
% ────────────────────────
%        Γ ⊢ x ⇐ ρ
check(Env, var(At, X), Expected) :-
    ml_variable(Env, At, X, T),
    unify_types(At, Expected, T).

% ρ = α → β    ⊢ p : α ⇒ Δ    Γ, Δ ⊢ e ⇐ β
% ────────────────────────────────────────
%           Γ ⊢ fun p -> e ⇐ ρ
check(Env, fun(At, P, E), Expected) :-
    unify_types(At, Expected, (A -> B)),
    ml_pattern(Env, P, A, Variables),
    env_bind_pairs(Variables, Env, Inner),
    check(Inner, E, B).

% Γ ⊢ f ⇐ α → ρ    Γ ⊢ e ⇐ α
% ──────────────────────────
%        Γ ⊢ f e ⇐ ρ
check(Env, app(_, F, E), Expected) :-
    check(Env, F, (A -> Expected)),
    check(Env, E, A).

% ⊢ p : α ⇒ Δ    Γ ⊢ d ⇐ α    Γ, gen(Γ, Δ) ⊢ e ⇐ ρ
% ────────────────────────────────────────────────    for let rec, Γ, Δ ⊢ d ⇐ α
%             Γ ⊢ let p = d in e ⇐ ρ
check(Env, let(_, Definitions, E), Expected) :-
    ml_definitions(Env, Definitions, Inner, Premises, Bound),
    premises(Premises, Inner),
    ml_generalise(Env, Bound, Extended),
    check(Extended, E, Expected).

% Γ ⊢ e ⇐ α    ⊢ pᵢ : α ⇒ Δᵢ    Γ, gen(Γ, Δᵢ) ⊢ eᵢ ⇐ ρ
% ────────────────────────────────────────────────────
%           Γ ⊢ match e with pᵢ -> eᵢ ⇐ ρ
check(Env, match(_, E, Cases), Expected) :-
    check(Env, E, A),
    ml_cases(Env, E, Cases, A, Branches),
    branches(Branches, Env, Expected).

% Every other rule, from library(types/ml/forms): the conclusion comes first.
check(Env, form(At, Form), Expected) :-
    ml_form(Form, At, Env, Premises, T),
    (   unless_source_error(unify_types(At, Expected, T))
    ->  premises(Premises, Env)
    ;   mismatch(At, Env, Premises, Expected, T)
    ).

branches([], _, _).
branches([Bound-E|Branches], Env, Expected) :-
    ml_generalise(Env, Bound, Extended),
    check(Extended, E, Expected),
    branches(Branches, Env, Expected).

premises([], _).
premises([E:T|Premises], Env) :-
    check(Env, E, T),
    premises(Premises, Env).

% The error is here. The premises only fill in its message, so that it says
% int * bool and not 'a * 'b.
mismatch(At, Env, Premises, Expected, T) :-
    ignore(unless_source_error(premises(Premises, Env))),
    unify_types(At, Expected, T).
