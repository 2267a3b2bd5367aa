:- module(row_polymorphism, [row_type/2, show_rows/1]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(types/environment)).
:- use_module(library(types/errors)).
:- use_module(library(types/notation)).
:- use_module(library(types/printing)).

/** <module> Records with row polymorphism

The type of a record is record(Row), and a row is a list of Label-Type. Its tail
may be a variable, which stands for any further fields:

    ?- show_rows("fun p -> (p.name, p.age + 1)").
    {name : 'a, age : int | 'b} -> 'a * int

The typing rules are Hindley and Milner's. What is new is that rows unify
whatever the order of their labels. Extending a record with a label that it has
already hides the old field, as in Leijen's scoped labels.
*/

% ───────────
% Γ ⊢ n : int
type(_, int(_), int) :- !.
type(_, real(_), real) :- !.
type(_, bool(_), bool) :- !.
type(_, string(_), string) :- !.

% ───────────
% Γ ⊢ {} : {}
type(_, record([]), record([])) :- !.

% Γ ⊢ {l = e | {fields}} : τ
% ──────────────────────────
%  Γ ⊢ {l = e, fields} : τ
type(Env, record([Label-E|Fields]), T) :- !,
    type(Env, extend(Label, E, record(Fields)), T).

%   Γ ⊢ e : τ    Γ ⊢ r : {ρ}
% ─────────────────────────────
% Γ ⊢ {l = e | r} : {l : τ | ρ}
type(Env, extend(Label, E, R), record([Label-T|Row])) :- !,
    type(Env, E, T),
    check(Env, R, record(Row)).

% Γ ⊢ r : {l : τ | ρ}
% ───────────────────
%     Γ ⊢ r.l : τ
type(Env, select(R, Label), T) :- !,
    check(Env, R, record([Label-T|_])).

%    x : σ ∈ Γ
% ───────────────
% Γ ⊢ x : inst(σ)
type(Env, var(X), T) :- !,
    notation_variable(Env, X, T).

%  Γ, x:α ⊢ e : β
% ─────────────────
% Γ ⊢ λx. e : α → β
type(Env, lam(X, E), (A -> B)) :- !,
    env_bind(X, A, Env, Inner),
    type(Inner, E, B).

% Γ ⊢ f : α → β    Γ ⊢ e : α
% ──────────────────────────
%        Γ ⊢ f e : β
type(Env, app(F, E), B) :- !,
    check(Env, F, (A -> B)),
    check(Env, E, A).

% Γ ⊢ d : σ    Γ, x : gen(Γ, σ) ⊢ e : τ
% ─────────────────────────────────────
%        Γ ⊢ let x = d in e : τ
type(Env, let(X, D, E), T) :- !,
    type(Env, D, S),
    generalise(Env, S, Scheme),
    env_bind(X, Scheme, Env, Inner),
    type(Inner, E, T).

% Γ ⊢ c : bool    Γ ⊢ a : τ    Γ ⊢ b : τ
% ──────────────────────────────────────
%       Γ ⊢ if c then a else b : τ
type(Env, if(C, A, B), T) :- !,
    maplist(check(Env), [C, A, B], [bool, T, T]).

% Γ ⊢ a : α    Γ ⊢ b : β
% ──────────────────────
%   Γ ⊢ (a, b) : α × β
type(Env, pair(First, Second), A * B) :- !,
    maplist(type(Env), [First, Second], [A, B]).

% Γ ⊢ a : int    Γ ⊢ b : int
% ──────────────────────────
%      Γ ⊢ a + b : int
type(Env, op(Op, A, B), T) :- !,
    maplist(check(Env), [A, B], [int, int]),
    (   memberchk(Op, [=, ==, <])
    ->  T = bool
    ;   T = int
    ).

type(_, Term, _) :-
    notation_unsupported(Term).

check(Env, E, Expected) :-
    type(Env, E, Actual),
    unify(Expected, Actual).

                /*******************************
                *         UNIFICATION          *
                *******************************/

unify(A, B) :-
    ( var(A) ; var(B) ),
    !,
    unify_types(nowhere, A, B).
unify(record(Row1), record(Row2)) :-
    !,
    unify_rows(Row1, Row2).
unify(A, B) :-
    (   type_equation_parts(A, B, Parts)
    ->  maplist(unify_part, Parts)
    ;   unify_types(nowhere, A, B)
    ).

unify_part(A = B) :-
    unify(A, B).

unify_rows(Row1, Row2) :-
    ( var(Row1) ; var(Row2) ),
    !,
    (   Row1 = Row2
    ->  true
    ;   infinite_row
    ).
unify_rows([], Row) :-
    (   Row = [Label-_|_]
    ->  missing(Label)
    ;   true
    ).

% ρ₂ ≃ {l : τ₂ | ρ₂′}    τ₁ = τ₂    ρ₁ = ρ₂′
% ──────────────────────────────────────────
%             {l : τ₁ | ρ₁} = ρ₂
unify_rows([Label-T1|Rest1], Row2) :-
    row_tail(Rest1, Tail),
    field(Row2, Label, Tail, T2, Rest2),
    unify(T1, T2),
    unify_rows(Rest1, Rest2).

% field(?Row, +Label, +Tail, -Type, -Rest): brings Label to the front of Row. An
% open row grows to have it, unless it ends in the Tail of the other row: then
% both would grow for ever.
field(Row, Label, Tail, Type, Rest) :-
    (   var(Row)
    ->  ( Row == Tail -> infinite_row ; Row = [Label-Type|Rest] )
    ;   Row = [Label-Type|Rest]
    ->  true
    ;   Row = [Other|Later]
    ->  Rest = [Other|Others],
        field(Later, Label, Tail, Type, Others)
    ;   missing(Label)
    ).

row_tail(Row, Tail) :-
    (   nonvar(Row),
        Row = [_|Rest]
    ->  row_tail(Rest, Tail)
    ;   Tail = Row
    ).

missing(Label) :-
    source_error(nowhere, message("A record lacks the field ~w", [Label])).

infinite_row :-
    source_error(nowhere, message("Infinite type: a record would contain itself", [])).

                /*******************************
                *          INTERFACE           *
                *******************************/

%!  row_type(+Source, -Type) is semidet.
%
%   Type is the principal type of the term Source. Fails if there is none.

row_type(Source, Type) :-
    notation_term(Source, Term),
    unless_source_error(principal(Term, Inferred)),
    copy_term_nat(Inferred, Type).

%!  show_rows(+Source) is semidet.
%
%   Prints the type of the term Source. On an error, prints it and fails.

show_rows(Source) :-
    with_source_errors(Source, ( notation_term(Source, Term), principal(Term, Type) )),
    print_type(Type).

principal(Term, Type) :-
    env_empty(Env),
    type(Env, Term, Type).
