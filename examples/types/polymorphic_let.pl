% The tutorial's last checker: Hindley-Milner. Copy it to start a type system of your own.
%
%     ponens examples/types/polymorphic_let.pl -e 'infer("let id x = x in (id 1, id true)")'

:- use_module(library(types/environment)).
:- use_module(library(types/notation)).
:- use_module(library(types/printing)).

%    x : σ ∈ Γ
% ───────────────
% Γ ⊢ x : inst(σ)
type(Env, var(X), T) :-
    env_lookup(Env, X, Scheme),
    instantiate(Scheme, T).

%  Γ, x:α ⊢ e : β
% ─────────────────
% Γ ⊢ λx. e : α → β
type(Env, lam(X, E), (A -> B)) :-
    env_bind(X, A, Env, Inner),
    type(Inner, E, B).

% Γ ⊢ f : α → β    Γ ⊢ e : α
% ──────────────────────────
%        Γ ⊢ f e : β
type(Env, app(F, E), B) :-
    type(Env, F, (A -> B)),
    type(Env, E, A).

% ───────────    ───────────────
% Γ ⊢ n : int    Γ ⊢ true : bool
type(_, int(_), int).
type(_, bool(_), bool).

% Γ ⊢ c : bool    Γ ⊢ a : τ    Γ ⊢ b : τ
% ──────────────────────────────────────
%       Γ ⊢ if c then a else b : τ
type(Env, if(C, A, B), T) :-
    type(Env, C, bool),
    type(Env, A, T),
    type(Env, B, T).

% Γ ⊢ a : α    Γ ⊢ b : β
% ──────────────────────
%   Γ ⊢ (a, b) : α × β
type(Env, pair(First, Second), A * B) :-
    type(Env, First, A),
    type(Env, Second, B).

% Γ ⊢ d : σ    Γ, x : gen(Γ, σ) ⊢ e : τ
% ─────────────────────────────────────
%        Γ ⊢ let x = d in e : τ
type(Env, let(X, D, E), T) :-
    type(Env, D, S),
    generalise(Env, S, Scheme),
    env_bind(X, Scheme, Env, Inner),
    type(Inner, E, T).

infer(Source) :-
    notation_term(Source, Term),
    env_from_pairs([ fst-forall([A, B], (A * B -> A)),
                     snd-forall([A, B], (A * B -> B))
                   ], Env),
    type(Env, Term, Type),
    print_type(Type).
