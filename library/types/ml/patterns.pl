:- module(ml_patterns, [ml_pattern/4, ml_patterns/4]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(types/errors)).
:- use_module(library(types/ml/declarations)).

/** <module> The types of ML patterns

The judgement ⊢ p : τ ⇒ Δ says that p matches values of type τ and binds the
variables Δ. A pattern uses no variable of its environment, so all four
algorithms type it on the spot, with these rules.
*/

%!  ml_pattern(+Env, +Pattern, ?Type, -Variables) is det.
%
%   Pattern matches a Type and binds Variables, a list of Name-Type.

ml_pattern(Env, Pattern, Type, Variables) :-
    ml_patterns(Env, [Pattern], [Type], Variables).

%!  ml_patterns(+Env, +Patterns, ?Types, -Variables) is det.
%
%   As ml_pattern/4, for patterns that must not bind the same name.

ml_patterns(Env, Patterns, Types, Variables) :-
    patterns(Patterns, Types, Env, Variables, []),
    (   Variables = [_, _|_],
        keysort(Variables, Sorted),
        append(_, [Name-_, Name-_|_], Sorted)
    ->  Patterns = [pattern(From-_, _)|_],
        last(Patterns, pattern(_-To, _)),
        source_error(From-To, message("The variable ~w is bound twice", [Name]))
    ;   true
    ).

patterns([], [], _) --> [].
patterns([Pattern|Patterns], [Type|Types], Env) -->
    pattern(Env, Type, Pattern),
    patterns(Patterns, Types, Env).

pattern(Env, Type, pattern(At, Shape)) -->
    pattern(Shape, At, Env, Type).

% ─────────────
% ⊢ _ : τ ⇒ ∅
pattern(any, _, _, _) --> [].

% ─────────────────
% ⊢ x : τ ⇒ x : τ
pattern(var(X), _, _, Type) --> [X-Type].

% ───────────────
% ⊢ 1 : int ⇒ ∅
pattern(literal(Own), At, _, Type) -->
    { unify_types(At, Type, Own) }.

%              ⊢ pᵢ : τᵢ ⇒ Δᵢ
% ────────────────────────────────────────
% ⊢ (p₁, …, pₙ) : τ₁ × … × τₙ ⇒ Δ₁, …, Δₙ
pattern(tuple(Patterns), At, Env, Type) -->
    { parts(tuple(Patterns), At, Env, Type, _, Types) },
    patterns(Patterns, Types, Env).

% C : τ₁ × … × τₙ → τ    ⊢ pᵢ : τᵢ ⇒ Δᵢ
% ─────────────────────────────────────
%    ⊢ C (p₁, …, pₙ) : τ ⇒ Δ₁, …, Δₙ
pattern(construct(C, Written), At, Env, Type) -->
    { parts(construct(C, Written), At, Env, Type, Patterns, Types) },
    patterns(Patterns, Types, Env).

%           ⊢ pᵢ : τ ⇒ Δᵢ
% ───────────────────────────────────
% ⊢ [p₁; …; pₙ] : τ list ⇒ Δ₁, …, Δₙ
pattern(list(Patterns), At, Env, Type) -->
    { parts(list(Patterns), At, Env, Type, _, Types) },
    patterns(Patterns, Types, Env).

%            ⊢ pᵢ : τ ⇒ Δᵢ
% ──────────────────────────────────────
% ⊢ [|p₁; …; pₙ|] : τ array ⇒ Δ₁, …, Δₙ
pattern(array(Patterns), At, Env, Type) -->
    { unify_types(At, Type, array(Element)) },
    foldl(pattern(Env, Element), Patterns).

% ⊢ p : τ ⇒ Δ    ⊢ q : τ ⇒ Δ
% ──────────────────────────
%     ⊢ p | q : τ ⇒ Δ
pattern(or(P, Q), At, Env, Type) -->
    { ml_pattern(Env, P, Type, Left),
      ml_pattern(Env, Q, Type, Right),
      maplist(also_in(At, Right), Left),
      maplist(also_in(At, Left), Right)
    },
    foldl(variable, Left).

% ⊢ p : τ ⇒ Δ    p, as an expression, has type τ′
% ───────────────────────────────────────────────
%          ⊢ p as x : τ ⇒ Δ, x : τ′
pattern(as(P, X), _, Env, Type) -->
    pattern(Env, Type, P),
    { rebuilt(Env, P, Type, Rebuilt) },
    [X-Rebuilt].

%    ⊢ p : τ ⇒ Δ
% ─────────────────
% ⊢ (p : τ) : τ ⇒ Δ
pattern(annotated(P, Annotation), At, Env, Type) -->
    { ml_annotation(Env, Annotation, Own),
      unify_types(At, Type, Own)
    },
    pattern(Env, Own, P).

variable(Variable) --> [Variable].

also_in(At, Variables, Name-Type) :-
    (   memberchk(Name-Other, Variables)
    ->  unify_types(At, Type, Other)
    ;   source_error(At, message("The variable ~w must be on both sides of this |", [Name]))
    ).

% parts(+Shape, +At, +Env, ?Type, -Patterns, -Types): Shape builds a Type from
% Patterns, which have these Types.
parts(tuple(Patterns), At, _, Type, Patterns, Types) :-
    same_length(Patterns, Types),
    Own =.. [*|Types],
    unify_types(At, Type, Own).
parts(construct(C, Written), At, Env, Type, Patterns, Types) :-
    ml_constructor(Env, At, C, Type, Types, Own),
    ml_constructor_arguments(At, C, Types, Written, Patterns),
    unify_types(At, Type, Own).
parts(list(Patterns), At, Env, Type, Patterns, Types) :-
    ml_constructor(Env, At, '::', Type, [Element|_], Own),
    same_length(Patterns, Types),
    maplist(=(Element), Types),
    unify_types(At, Type, Own).

% In `Error _ as e`, e holds no Ok value, so it is a result of any Ok type. Its
% type is found by building the pattern again with fresh constructors.
rebuilt(Env, pattern(At, Shape), Type, Rebuilt) :-
    (   parts(Shape, At, Env, Type, Patterns, Types)
    ->  outermost(Type, Fresh),
        parts(Shape, At, Env, Fresh, _, FreshTypes),
        unify_types(At, Rebuilt, Fresh),
        maplist(rebuilt(Env), Patterns, Types, FreshTypes)
    ;   Shape = or(P, Q)
    ->  rebuilt(Env, P, Type, Rebuilt),
        rebuilt(Env, Q, Type, Rebuilt)
    ;   Shape = as(P, _)
    ->  rebuilt(Env, P, Type, Rebuilt)
    ;   unify_types(At, Rebuilt, Type)
    ).

outermost(_ = Meaning, Fresh) :-
    !,
    outermost(Meaning, Fresh).
outermost(Type, Fresh) :-
    functor(Type, Name, Arity),
    functor(Fresh, Name, Arity).
