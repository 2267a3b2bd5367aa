:- module(erasure,
          [ erase_types/2,
            erased_outcome/2,
            reified_outcome/2,
            show_erasure/1
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(types/errors)).
:- use_module(library(types/notation/evaluation)).
:- use_module(library(types/notation)).
:- use_module(library(types/printing)).

/** <module> Erasure against reification

A checked program can run with its types *erased*, or with them *reified*: kept
in the values. If the static rules are sound, both give the same value. This
language has Java's two holes, the downcast `(e as τ)` and covariant arrays. Only
the reified run can catch a program that falls into one.

    ?- show_erasure("((true : top) as int)").
    ?- show_erasure("let a = [|1|] in let u = (a : top array).(0) <- true in a.(0)").

The types are int, bool, unit, top, functions and arrays.
*/

                /*******************************
                *         STATIC RULES         *
                *******************************/

subtype(T, T) :- !.
subtype(_, top) :- !.
subtype((A1 -> B1), (A2 -> B2)) :- subtype(A2, A1), subtype(B1, B2).
subtype(array(A), array(B)) :- subtype(A, B).           % unsound: arrays are mutable

% type(+Env, +Term, -Type, -Typed): Typed is Term with its types written in the
% two places where the reified run needs them, on each λ and each array.

% ───────────    ───────────────
% Γ ⊢ n : int    Γ ⊢ true : bool
type(_, int(N), int, int(N)) :- !.
type(_, bool(B), bool, bool(B)) :- !.

% x : τ ∈ Γ
% ─────────
% Γ ⊢ x : τ
type(Env, var(X), T, var(X)) :- !,
    (   memberchk(X-T, Env)
    ->  true
    ;   source_error(nowhere, unbound(variable, X))
    ).

%   Γ, x:α ⊢ e : β
% ───────────────────
% Γ ⊢ λx:α. e : α → β
type(Env, lam(X, A, E), (A -> B), typed((A -> B), lam(X, E1))) :- !,
    type([X-A|Env], E, B, E1).

% Γ ⊢ f : α → β    Γ ⊢ e <: α
% ───────────────────────────
%         Γ ⊢ f e : β
type(Env, app(F, E), B, app(F1, E1)) :- !,
    shaped(Env, F, (A -> B), F1),
    fits(Env, A, E, E1).

% Γ ⊢ d : σ    Γ, x:σ ⊢ e : τ
% ───────────────────────────
%   Γ ⊢ let x = d in e : τ
type(Env, let(X, D, E), T, let(X, D1, E1)) :- !,
    type(Env, D, S, D1),
    type([X-S|Env], E, T, E1).

% Γ ⊢ c <: bool    Γ ⊢ a : τ    Γ ⊢ b <: τ
% ────────────────────────────────────────
%        Γ ⊢ if c then a else b : τ
type(Env, if(C, A, B), T, if(C1, A1, B1)) :- !,
    fits(Env, bool, C, C1),
    type(Env, A, T, A1),
    fits(Env, T, B, B1).

% Γ ⊢ a <: int    Γ ⊢ b <: int
% ────────────────────────────
%       Γ ⊢ a + b : int
type(Env, op(Op, A, B), T, op(Op, A1, B1)) :-
    memberchk(Op-T, [(+)-int, (-)-int, (*)-int, (<)-bool, (=)-bool]), !,
    maplist(fits(Env, int), [A, B], [A1, B1]).

%   Γ ⊢ e <: τ
% ───────────────
% Γ ⊢ (e : τ) : τ
type(Env, ann(E, T), T, E1) :- !,
    fits(Env, T, E, E1).

% Γ ⊢ e : σ    τ <: σ
% ───────────────────    unsound: e may not be a τ
% Γ ⊢ (e as τ) : τ
type(Env, cast(E, T), T, cast(E1, T)) :- !,
    type(Env, E, S, E1),
    require("~w is not a subtype of ~w", T, S).

%   Γ ⊢ e₁ : τ    Γ ⊢ eᵢ <: τ
% ───────────────────────────
% Γ ⊢ [|e₁; …; eₙ|] : τ array
type(Env, array([E|Es]), array(T), typed(array(T), array([E1|Es1]))) :- !,
    type(Env, E, T, E1),
    maplist(fits(Env, T), Es, Es1).

% Γ ⊢ a : τ array    Γ ⊢ i <: int
% ───────────────────────────────
%          Γ ⊢ a.(i) : τ
type(Env, get(A, I), T, get(A1, I1)) :- !,
    shaped(Env, A, array(T), A1),
    fits(Env, int, I, I1).

% Γ ⊢ a : τ array    Γ ⊢ i <: int    Γ ⊢ e <: τ
% ─────────────────────────────────────────────
%            Γ ⊢ a.(i) <- e : unit
type(Env, set(A, I, E), unit, set(A1, I1, E1)) :- !,
    shaped(Env, A, array(T), A1),
    fits(Env, int, I, I1),
    fits(Env, T, E, E1).

type(_, Term, _, _) :-
    notation_unsupported(Term).

fits(Env, T, E, E1) :-
    type(Env, E, S, E1),
    require("~w is not a subtype of ~w", S, T).

shaped(Env, E, Shape, E1) :-
    type(Env, E, T, E1),
    unify_types(nowhere, Shape, T).

require(Complaint, S, T) :-
    (   subtype(S, T)
    ->  true
    ;   source_error(nowhere, message(Complaint, [type(S), type(T)]))
    ).

                /*******************************
                *           ERASURE            *
                *******************************/

%!  erase_types(+Source, -Erased) is det.
%
%   Erased is the term Source without its annotations and casts.

erase_types(Source, Erased) :-
    notation_term(Source, Term),
    erased(Term, Erased).

erased(lam(X, _, E), lam(X, E1)) :- !, erased(E, E1).
erased(ann(E, _), E1)            :- !, erased(E, E1).
erased(cast(E, _), E1)           :- !, erased(E, E1).
erased(Term, Erased) :-
    Term =.. [Kind|Parts],
    maplist(erased, Parts, ErasedParts),
    Erased =.. [Kind|ErasedParts].

                /*******************************
                *         REIFICATION          *
                *******************************/

% run(+Env, +Typed, -Value): a value is Type-Content, with the type it was made at.
run(_, int(N), int-N).
run(_, bool(B), bool-B).
run(Env, var(X), Value) :-
    memberchk(X-Value, Env).
run(Env, typed(T, Term), T-Content) :-
    content(Term, Env, Content).
run(Env, app(F, E), Value) :-
    maplist(run(Env), [F, E], [_-closure(Closed, X, Body), Argument]),
    run([X-Argument|Closed], Body, Value).
run(Env, let(X, D, E), Value) :-
    run(Env, D, Bound),
    run([X-Bound|Env], E, Value).
run(Env, if(C, A, B), Value) :-
    run(Env, C, bool-Test),
    memberchk(Test-Branch, [true-A, false-B]),
    run(Env, Branch, Value).
run(Env, op(Op, A, B), T-Result) :-
    maplist(run(Env), [A, B], [int-X, int-Y]),
    untyped_operation(Op, X, Y, Result),
    ( integer(Result) -> T = int ; T = bool ).
run(Env, get(A, I), Value) :-
    maplist(run(Env), [A, I], [_-array(Cells), int-Index]),
    untyped_array_position(Cells, Index, Position),
    arg(Position, Cells, Value).

% The two checks that an erased program cannot make.
run(Env, cast(E, T), S-Content) :-
    run(Env, E, S-Content),
    require("Bad cast from ~w to ~w", S, T).
run(Env, set(A, I, E), unit-unit) :-
    maplist(run(Env), [A, I, E], [array(T)-array(Cells), int-Index, S-Content]),
    untyped_array_position(Cells, Index, Position),
    require("Bad store of ~w into an array of ~w", S, T),
    setarg(Position, Cells, S-Content).

content(lam(X, Body), Env, closure(Env, X, Body)).
content(array(Es), Env, array(Cells)) :-
    maplist(run(Env), Es, Values),
    Cells =.. [cells|Values].

untagged(_-array(Cells0), array(Cells)) :-
    !,
    Cells0 =.. [cells|Tagged],
    maplist(untagged, Tagged, Values),
    Cells =.. [cells|Values].
untagged(_-Content, Content).

                /*******************************
                *          INTERFACE           *
                *******************************/

%!  erased_outcome(+Source, -Outcome) is det.
%
%   Checks the term Source, and runs its erasure. Outcome is value(String) or
%   stopped(Message). Raises an error if the static rules reject Source.

erased_outcome(Source, Outcome) :-
    checked(Source, _, _),
    erase_types(Source, Erased),
    outcome(untyped_value([], Erased, Value), Value, Outcome).

%!  reified_outcome(+Source, -Outcome) is det.
%
%   As erased_outcome/2, but keeps the types while it runs.

reified_outcome(Source, Outcome) :-
    checked(Source, _, Typed),
    outcome(( run([], Typed, Tagged), untagged(Tagged, Value) ), Value, Outcome).

checked(Source, Type, Typed) :-
    notation_term(Source, Term),
    once(type([], Term, Type, Typed)).

outcome(Goal, Value, Outcome) :-
    catch(( once(Goal), untyped_value_text(Value, Text), Result = value(Text) ),
          error(source_error(Cause, _), _),
          ( source_error_text(Cause, Message), Result = stopped(Message) )),
    Outcome = Result.

%!  show_erasure(+Source) is semidet.
%
%   Prints the type of the term Source, its erasure, and how each run ends. If
%   the static rules reject it, prints why and fails.

show_erasure(Source) :-
    with_source_errors(Source, checked(Source, Type, _)),
    type_text(Type, TypeText),
    erase_types(Source, Erased),
    notation_text(Erased, ErasedText),
    erased_outcome(Source, Without),
    reified_outcome(Source, With),
    maplist(arg(1), [Without, With], Outcomes),
    format("Type:    ~w~nErasure: ~w~nErased:  ~w~nReified: ~w~n", [TypeText, ErasedText|Outcomes]).
