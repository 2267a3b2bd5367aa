:- module(algorithm_wand, [algorithm_wand/3, wand_equations/4]).
:- use_module(library(apply)).
:- use_module(library(types/environment)).
:- use_module(library(types/errors)).
:- use_module(library(types/ml/forms)).
:- use_module(library(types/ml/patterns)).
:- use_module(library(types/ml/scope)).

/** <module> Wand's algorithm

Inference in two stages: walk the expression and write down equations between
types, then solve them. The judgement Γ ⊢ e : t ⊣ C says that e has type t if
the equations C hold. Here C is what a grammar rule emits.

To generalise at a `let`, the bound expression's type must be known. So its
equations, and only those, are solved on the spot.
*/

%!  algorithm_wand(+Env, +Expr, -Type) is det.
%
%   Type is the principal type of Expr. Raises an error if there is none.

algorithm_wand(Env, Expr, Type) :-
    solve(premises([Expr:Type], Env)).

%!  wand_equations(+Env, +Expr, ?Type, -Equations) is det.
%
%   Expr has this Type if Equations hold. Each is Span-(Expected = Actual).

wand_equations(Env, Expr, Type, Equations) :-
    phrase(type(Env, Expr, Type), Equations).

solve(Premises) :-
    phrase(Premises, Equations),
    maplist(solve_equation, Equations).

solve_equation(At-(Expected = Actual)) :-
    unify_types(At, Expected, Actual).

%         x : σ ∈ Γ
% ─────────────────────────
% Γ ⊢ x : t ⊣ {t = inst(σ)}
type(Env, var(At, X), T) -->
    { ml_variable(Env, At, X, Instance) },
    [At-(T = Instance)].

%    ⊢ p : α ⇒ Δ    Γ, Δ ⊢ e : β ⊣ C
% ────────────────────────────────────
% Γ ⊢ fun p -> e : t ⊣ {t = α → β} ∪ C
type(Env, fun(At, P, E), T) -->
    { ml_pattern(Env, P, A, Variables),
      env_bind_pairs(Variables, Env, Inner)
    },
    [At-(T = (A -> B))],
    type(Inner, E, B).

% Γ ⊢ f : α → t ⊣ C₁    Γ ⊢ e : α ⊣ C₂
% ────────────────────────────────────
%        Γ ⊢ f e : t ⊣ C₁ ∪ C₂
type(Env, app(_, F, E), T) -->
    type(Env, F, (A -> T)),
    type(Env, E, A).

% ⊢ p : α ⇒ Δ    Γ ⊢ d : α ⊣ C₁    solve C₁    Γ, gen(Γ, Δ) ⊢ e : t ⊣ C₂
% ──────────────────────────────────────────────────────────────────────
%                     Γ ⊢ let p = d in e : t ⊣ C₂
type(Env, let(_, Definitions, E), T) -->
    { ml_definitions(Env, Definitions, Inner, Premises, Bound),
      solve(premises(Premises, Inner))
    },
    branch(Env, T, Bound-E).

% Γ ⊢ e : α ⊣ C    solve C    ⊢ pᵢ : α ⇒ Δᵢ    Γ, gen(Γ, Δᵢ) ⊢ eᵢ : t ⊣ Cᵢ
% ────────────────────────────────────────────────────────────────────────
%             Γ ⊢ match e with pᵢ -> eᵢ : t ⊣ C₁ ∪ … ∪ Cₙ
type(Env, match(_, E, Cases), T) -->
    { solve(premises([E:A], Env)),
      ml_cases(Env, E, Cases, A, Branches)
    },
    foldl(branch(Env, T), Branches).

% Every other rule, from library(types/ml/forms): an equation for the conclusion.
type(Env, form(At, Form), T) -->
    { ml_form(Form, At, Env, Premises, Conclusion) },
    premises(Premises, Env),
    [At-(T = Conclusion)].

branch(Env, T, Bound-E) -->
    { ml_generalise(Env, Bound, Extended) },
    type(Extended, E, T).

premises([], _) --> [].
premises([E:T|Premises], Env) -->
    type(Env, E, T),
    premises(Premises, Env).
