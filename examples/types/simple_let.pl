% The tutorial's second checker adds constants, `if`, pairs and a plain `let`.
%
%     ponens examples/types/simple_let.pl -e 'infer("fun x -> if x then (1, x) else (2, true)")'

% x : τ ∈ Γ
% ─────────
% Γ ⊢ x : τ
type(Env, var(X), T) :-
    memberchk(X-Found, Env),
    T = Found.

%  Γ, x:α ⊢ e : β
% ─────────────────
% Γ ⊢ λx. e : α → β
type(Env, lam(X, E), (A -> B)) :-
    type([X-A|Env], E, B).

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

% Γ ⊢ d : σ    Γ, x:σ ⊢ e : τ
% ───────────────────────────
%   Γ ⊢ let x = d in e : τ
type(Env, let(X, D, E), T) :-
    type(Env, D, S),
    type([X-S|Env], E, T).

infer(Source) :-
    notation_term(Source, Term),
    type([], Term, Type),
    print_type(Type).
