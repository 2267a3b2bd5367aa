:- module(algorithm_j, [algorithm_j/3]).
:- use_module(library(types/environment)).
:- use_module(library(types/errors)).
:- use_module(library(types/ml/forms)).
:- use_module(library(types/ml/patterns)).
:- use_module(library(types/ml/scope)).

/** <module> Algorithm J

Milner's efficient algorithm. Types flow up from the leaves, an unknown type is
a Prolog variable, and unifying binds it everywhere at once. So the clauses are
the typing rules, and nothing more.
*/

%!  algorithm_j(+Env, +Expr, -Type) is det.
%
%   Type is the principal type of Expr. Raises an error if there is none.

algorithm_j(Env, Expr, Type) :-
    type(Env, Expr, Type).

% x : σ ∈ Γ    τ = inst(σ)
% ────────────────────────
%        Γ ⊢ x : τ
type(Env, var(At, X), T) :-
    ml_variable(Env, At, X, T).

% ⊢ p : α ⇒ Δ    Γ, Δ ⊢ e : β
% ───────────────────────────
%   Γ ⊢ fun p -> e : α → β
type(Env, fun(_, P, E), (A -> B)) :-
    ml_pattern(Env, P, A, Variables),
    env_bind_pairs(Variables, Env, Inner),
    type(Inner, E, B).

% Γ ⊢ f : α → β    Γ ⊢ e : α
% ──────────────────────────
%        Γ ⊢ f e : β
type(Env, app(_, F, E), B) :-
    premise(Env, F, (A -> B)),
    premise(Env, E, A).

% ⊢ p : α ⇒ Δ    Γ ⊢ d : α    Γ, gen(Γ, Δ) ⊢ e : τ
% ────────────────────────────────────────────────    for let rec, Γ, Δ ⊢ d : α
%             Γ ⊢ let p = d in e : τ
type(Env, let(_, Definitions, E), T) :-
    ml_definitions(Env, Definitions, Inner, Premises, Bound),
    premises(Premises, Inner),
    ml_generalise(Env, Bound, Extended),
    type(Extended, E, T).

% Γ ⊢ e : α    ⊢ pᵢ : α ⇒ Δᵢ    Γ, gen(Γ, Δᵢ) ⊢ eᵢ : τ
% ────────────────────────────────────────────────────
%           Γ ⊢ match e with pᵢ -> eᵢ : τ
type(Env, match(_, E, Cases), T) :-
    type(Env, E, A),
    ml_cases(Env, E, Cases, A, Branches),
    branches(Branches, Env, T).

% Every other rule, from library(types/ml/forms).
type(Env, form(At, Form), T) :-
    ml_form(Form, At, Env, Premises, T),
    premises(Premises, Env).

branches([], _, _).
branches([Bound-E|Branches], Env, T) :-
    ml_generalise(Env, Bound, Extended),
    premise(Extended, E, T),
    branches(Branches, Env, T).

premises([], _).
premises([E:T|Premises], Env) :-
    premise(Env, E, T),
    premises(Premises, Env).

% Infer first and unify afterwards, so that a failure has a place and two types.
premise(Env, E, Expected) :-
    type(Env, E, Actual),
    ml_span(E, At),
    unify_types(At, Expected, Actual).
