:- module(hm_light,
          [ hm_light_constraints/4,
            hm_light_type/3,
            show_hm_light/1,
            show_hm_light/2
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(types/environment)).
:- use_module(library(types/errors)).
:- use_module(library(types/notation)).
:- use_module(library(types/printing)).

/** <module> Hindley-Milner light

The judgement Γ ⊢ e : τ ⊣ C says that e has type τ if the constraints C hold.
Here C is what a grammar rule emits. The rules solve nothing, so a local `let`
has no solved type to generalise. Only top-level definitions are polymorphic.

    ?- show_hm_light("let id x = x; id (id 2 = 2)").

A context is a list of Name-Scheme, and a source is in library(types/notation).
*/

% ─────────────────
% Γ ⊢ n : int ⊣ ∅
type(_, int(_), int) --> !.

% ────────────────────
% Γ ⊢ true : bool ⊣ ∅
type(_, bool(_), bool) --> !.

%       x : σ ∈ Γ
% ─────────────────────
% Γ ⊢ x : inst(σ) ⊣ ∅
type(Env, var(X), T) --> !,
    { notation_variable(Env, X, T) }.

%   Γ, x:α ⊢ e : τ ⊣ C
% ─────────────────────
% Γ ⊢ λx. e : α → τ ⊣ C
type(Env, lam(X, E), (A -> T)) --> !,
    { env_bind(X, A, Env, Inner) },
    type(Inner, E, T).

% Γ ⊢ f : φ ⊣ C₁    Γ ⊢ e : τ ⊣ C₂
% ────────────────────────────────
% Γ ⊢ f e : β ⊣ C₁, C₂, φ = τ → β
type(Env, app(F, E), B) --> !,
    type(Env, F, Function),
    type(Env, E, T),
    [Function = (T -> B)].

% Γ ⊢ d : σ ⊣ C₁    Γ, x:σ ⊢ e : τ ⊣ C₂
% ─────────────────────────────────────
%    Γ ⊢ let x = d in e : τ ⊣ C₁, C₂
type(Env, let(X, D, E), T) --> !,
    type(Env, D, S),
    { env_bind(X, S, Env, Inner) },
    type(Inner, E, T).

%  Γ ⊢ c : κ ⊣ C₁    Γ ⊢ a : τ ⊣ C₂    Γ ⊢ b : σ ⊣ C₃
% ────────────────────────────────────────────────────────
% Γ ⊢ if c then a else b : τ ⊣ C₁, C₂, C₃, κ = bool, τ = σ
type(Env, if(C, A, B), T) --> !,
    type(Env, C, K),
    type(Env, A, T),
    type(Env, B, S),
    [K = bool, T = S].

%     Γ ⊢ a : τ ⊣ C₁    Γ ⊢ b : σ ⊣ C₂
% ──────────────────────────────────────────
% Γ ⊢ a + b : int ⊣ C₁, C₂, τ = int, σ = int
type(Env, op(+, A, B), int) --> !,
    type(Env, A, T),
    type(Env, B, S),
    [T = int, S = int].

% Γ ⊢ a : τ ⊣ C₁    Γ ⊢ b : σ ⊣ C₂
% ────────────────────────────────
% Γ ⊢ a = b : bool ⊣ C₁, C₂, τ = σ
type(Env, op(=, A, B), bool) --> !,
    type(Env, A, T),
    type(Env, B, S),
    [T = S].

type(_, Term, _) -->
    { notation_unsupported(Term) }.

% item(+Observe, +Item, +Env0-_, -Env-Type): solve, and only then generalise.
item(Observe, Item, Env0-_, Env-Type) :-
    item_term(Item, Term),
    phrase(type(Env0, Term, Type), Constraints),
    call(Observe, judgement(Term, Type, Constraints)),
    maplist(solve, Constraints),
    call(Observe, solution(Item, Type)),
    (   Item = define(Name, _)
    ->  generalise(Env0, Type, Scheme),
        env_bind(Name, Scheme, Env0, Env)
    ;   Env = Env0
    ).

item_term(define(_, Term), Term).
item_term(evaluate(Term), Term).

solve(A = B) :-
    unify_types(nowhere, A, B).

program(Observe, Context, Items, Type) :-
    env_from_pairs(Context, Env),
    foldl(item(Observe), Items, Env-_, _-Type).

%!  hm_light_constraints(+Context, +Source, -Type, -Constraints) is det.
%
%   The term Source has this Type if Constraints, a list of equations, hold.

hm_light_constraints(Context, Source, Type, Constraints) :-
    notation_term(Source, Term),
    env_from_pairs(Context, Env),
    phrase(type(Env, Term, Inferred), Constraints),
    Type = Inferred.

%!  hm_light_type(+Context, +Source, ?Type) is semidet.
%
%   Type is the type of the last item of the program Source. Fails if the
%   constraints of an item have no solution.

hm_light_type(Context, Source, Type) :-
    notation_program(Source, Items),
    unless_source_error(program(unseen, Context, Items, Inferred)),
    copy_term_nat(Inferred, Type).

unseen(_).

%!  show_hm_light(+Source) is semidet.
%!  show_hm_light(+Context, +Source) is semidet.
%
%   Prints the judgement for each item of the program Source, and its solved
%   type. On an error, prints it and fails.

show_hm_light(Source) :-
    show_hm_light([], Source).

show_hm_light(Context, Source) :-
    with_source_errors(Source,
                       ( notation_program(Source, Items),
                         \+ \+ program(show, Context, Items, _)
                       )).

show(judgement(Term, Type, Constraints)) :-
    notation_text(Term, Text),
    copy_term_nat(Type-Constraints, Named-Equations),
    name_type_variables('''', [], Named-Equations),
    type_text(Named, TypeText),
    format("⊢ ~w : ~w ⊣~n", [Text, TypeText]),
    forall(member(A = B, Equations),
           ( types_text([A, B], Sides),
             format("    ~w = ~w~n", Sides)
           )).
show(solution(Item, Type)) :-
    (   Item = define(Name, _)
    ->  true
    ;   Name = (-)
    ),
    type_text(Type, Text),
    format("~w : ~w~n", [Name, Text]).
