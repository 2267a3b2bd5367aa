% The tutorial's first checker: variables, functions and application.
%
%     ponens examples/types/three_rules.pl -e 'infer("fun f x -> f (f x)")'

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

infer(Source) :-
    notation_term(Source, Term),
    type([], Term, Type),
    print_type(Type).
