:- module(type_classes,
          [ type_class_elaborate/2,
            type_class_value/2,
            show_type_classes/1
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(occurs)).
:- use_module(library(pairs)).
:- use_module(library(types/environment)).
:- use_module(library(types/errors)).
:- use_module(library(types/notation/evaluation)).
:- use_module(library(types/notation)).
:- use_module(library(types/printing)).

/** <module> Type classes, by passing dictionaries

The judgement Γ ⊢ e : τ ⇝ e′ ⊣ W types e and *elaborates* it to e′, a term with
no overloading. W is what e wants: pairs Class(Type)-Dictionary, where
Dictionary is a hole in e′. An instance fills the hole, or else the `let` that
generalises Type does, with a new parameter.

    ?- show_type_classes("square x = x * x; (square 3, square 1.5)").

A scheme is forall(Variables, qualified(Predicates, Type)).
*/

                /*******************************
                *    CLASSES AND INSTANCES     *
                *******************************/

% method(?Operator, ?Field, ?Predicate, ?Type)
method(+,  add,   'Num'(A), (A -> A -> A)).
method(-,  sub,   'Num'(A), (A -> A -> A)).
method(*,  mul,   'Num'(A), (A -> A -> A)).
method(==, equal, 'Eq'(A),  (A -> A -> 'Bool')).

% instance(?Predicate, ?Premises, ?Name): Name takes a dictionary for each premise.
instance('Num'('Int'),   [],                 numInt).
instance('Num'('Float'), [],                 numFloat).
instance('Eq'('Int'),    [],                 eqInt).
instance('Eq'('Float'),  [],                 eqFloat).
instance('Eq'('Bool'),   [],                 eqBool).
instance('Eq'(A * B),    ['Eq'(A), 'Eq'(B)], eqPair).

% The dictionaries, in the target language, where operators are primitive.
dictionary(Name, "{add = λx y. x + y, sub = λx y. x - y, mul = λx y. x * y}") :-
    member(Name, [numInt, numFloat]).
dictionary(Name, "{equal = λx y. x == y}") :-
    member(Name, [eqInt, eqFloat, eqBool]).
dictionary(eqPair, "λa b. {equal = λp q. if a.equal (fst p) (fst q)
                                         then b.equal (snd p) (snd q) else false}").

                /*******************************
                *            RULES             *
                *******************************/

% ───────────────────
% Γ ⊢ n : Int ⇝ n ⊣ ∅
type(_, int(N), 'Int', int(N)) --> !.
type(_, real(X), 'Float', real(X)) --> !.
type(_, bool(B), 'Bool', bool(B)) --> !.

%       x : ∀ā. P₁, …, Pₙ ⇒ τ ∈ Γ
% ─────────────────────────────────────────
% Γ ⊢ x : τ ⇝ x d₁ … dₙ ⊣ d₁:P₁, …, dₙ:Pₙ
type(Env, var(X), T, Applied) --> !,
    { notation_variable(Env, X, qualified(Predicates, T)),
      pairs_keys_values(Wanted, Predicates, Dictionaries),
      foldl(applied, Dictionaries, var(X), Applied)
    },
    foldl(pass_on, Wanted).

% (+) is add : α → α → α, of Num α    Γ ⊢ a : α ⇝ a′    Γ ⊢ b : α ⇝ b′
% ────────────────────────────────────────────────────────────────────
%               Γ ⊢ a + b : α ⇝ d.add a′ b′ ⊣ d : Num α
type(Env, op(Op, A, B), T, app(app(select(Dictionary, Field), A1), B1)) -->
    { method(Op, Field, Predicate, (TA -> TB -> T)) }, !,
    want(Predicate, Dictionary),
    check(Env, A, TA, A1),
    check(Env, B, TB, B1).

%    Γ, x:α ⊢ e : β ⇝ e′
% ──────────────────────────
% Γ ⊢ λx. e : α → β ⇝ λx. e′
type(Env, lam(X, E), (A -> B), lam(X, E1)) --> !,
    { env_bind(X, qualified([], A), Env, Inner) },
    type(Inner, E, B, E1).

% Γ ⊢ f : α → β ⇝ f′    Γ ⊢ e : α ⇝ e′
% ────────────────────────────────────
%          Γ ⊢ f e : β ⇝ f′ e′
type(Env, app(F, E), B, app(F1, E1)) --> !,
    check(Env, F, (A -> B), F1),
    check(Env, E, A, E1).

% Γ ⊢ c : Bool ⇝ c′    Γ ⊢ a : τ ⇝ a′    Γ ⊢ b : τ ⇝ b′
% ─────────────────────────────────────────────────────
%  Γ ⊢ if c then a else b : τ ⇝ if c′ then a′ else b′
type(Env, if(C, A, B), T, if(C1, A1, B1)) --> !,
    check(Env, C, 'Bool', C1),
    type(Env, A, T, A1),
    check(Env, B, T, B1).

% Γ ⊢ a : α ⇝ a′    Γ ⊢ b : β ⇝ b′
% ────────────────────────────────
%  Γ ⊢ (a, b) : α × β ⇝ (a′, b′)
type(Env, pair(A, B), TA * TB, pair(A1, B1)) --> !,
    type(Env, A, TA, A1),
    type(Env, B, TB, B1).

% Γ ⊢ d : σ ⇝ d′    Γ, x:σ ⊢ e : τ ⇝ e′
% ────────────────────────────────────────
% Γ ⊢ let x = d in e : τ ⇝ let x = d′ in e′
type(Env, let(X, D, E), T, let(X, D1, E1)) --> !,
    scheme(Env, D, Scheme, D1),
    { env_bind(X, Scheme, Env, Inner) },
    type(Inner, E, T, E1).

type(_, Term, _, _) -->
    { notation_unsupported(Term) }.

% Γ ⊢ e : τ ⇝ e′ ⊣ W, d̄ : P̄    P̄ is about ā, which are not free in Γ
% ──────────────────────────────────────────────────────────────────
%                 Γ ⊢ e : ∀ā. P̄ ⇒ τ ⇝ λd̄. e′ ⊣ W
scheme(Env, E, forall(Variables, qualified(Predicates, T)), Abstracted) -->
    { phrase(type(Env, E, T, E1), Wanted),
      phrase(foldl(reduced, Wanted), Simple),
      generalise(Env, T-Simple, forall(Variables, _)),
      partition(about(Variables), Simple, Own, Deferred),
      merged(Own, Parameters),
      pairs_keys_values(Parameters, Predicates, Dictionaries),
      maplist(check_unambiguous(T), Predicates),
      abstracted(Dictionaries, E1, Abstracted)
    },
    foldl(pass_on, Deferred).

check(Env, E, Expected, E1) -->
    type(Env, E, Actual, E1),
    { unify_types(nowhere, Expected, Actual) }.

want(Predicate, Dictionary) --> [Predicate-Dictionary].

pass_on(Wanted) --> [Wanted].

                /*******************************
                *         DICTIONARIES         *
                *******************************/

% Instances fill every hole whose type is known; what is left is about variables.
reduced(Predicate-Dictionary) -->
    (   { arg(1, Predicate, Type), var(Type) }
    ->  want(Predicate, Dictionary)
    ;   { instance(Predicate, Premises, Name) }
    ->  { pairs_keys_values(Wanted, Premises, Dictionaries),
          foldl(applied, Dictionaries, var(Name), Dictionary)
        },
        foldl(reduced, Wanted)
    ;   { Predicate =.. [Class, Type],
          source_error(nowhere, message("No instance of ~w for ~w", [Class, type(Type)]))
        }
    ).

about(Variables, Predicate-_) :-
    arg(1, Predicate, Variable),
    contains_var(Variable, Variables).

% One parameter serves every use of the same predicate.
merged([], []).
merged([Predicate-Dictionary|Wanted], [Predicate-Dictionary|Merged]) :-
    exclude(served(Predicate, Dictionary), Wanted, Others),
    merged(Others, Merged).

served(Predicate, Dictionary, Other-Dictionary) :-
    Other == Predicate.

check_unambiguous(Type, Predicate) :-
    Predicate =.. [Class, Variable],
    (   contains_var(Variable, Type)
    ->  true
    ;   source_error(nowhere, message("Nothing decides which instance of ~w to use", [Class]))
    ).

applied(Dictionary, F, app(F, Dictionary)).

% The names of the parameters stay unbound until the program is complete.
abstracted([], E, E).
abstracted([var(D)|Dictionaries], E, lam(D, Body)) :-
    abstracted(Dictionaries, E, Body).

                /*******************************
                *           PROGRAMS           *
                *******************************/

%!  type_class_elaborate(+Source, -Items) is det.
%
%   Items has item(Name, Scheme, Term) for each item of the program Source, where
%   Term is its elaboration, and Name is `it` for an expression. Raises an error
%   if Source is ill typed.

type_class_elaborate(Source, Items) :-
    notation_program(Source, Program),
    env_from_pairs([ fst-forall([A, B], qualified([], (A * B -> A))),
                     snd-forall([A, B], qualified([], (A * B -> B)))
                   ], Env),
    foldl(item(Program), Program, Elaborated, Env, _),
    copy_term_nat(Elaborated, Items).

item(Program, evaluate(E), Item, Env0, Env) :-
    !,
    item(Program, define(it, E), Item, Env0, Env).
item(Program, define(Name, E), item(Name, Scheme, E1), Env0, Env) :-
    check_reserved(define(Name, E)),
    phrase(scheme(Env0, E, Scheme, E1), []),
    term_variables(E1, Parameters),
    foldl(parameter_name(Program), Parameters, 1, _),
    env_bind(Name, Scheme, Env0, Env).

% A program that bound the name of an instance would capture its uses.
check_reserved(Item) :-
    (   instance(_, _, Name),
        contains_var(Name, Item)
    ->  source_error(nowhere, message("The name ~w is reserved for a dictionary", [Name]))
    ;   true
    ).

parameter_name(Program, Parameter, N0, N) :-
    atom_concat(d, N0, Name),
    N1 is N0 + 1,
    (   contains_var(Name, Program)
    ->  parameter_name(Program, Parameter, N1, N)
    ;   Parameter = Name,
        N = N1
    ).

%!  type_class_value(+Source, -Value) is det.
%
%   Value is that of the last item of Source, found by running its elaboration.

type_class_value(Source, Value) :-
    type_class_elaborate(Source, Items),
    Primitives = [fst-primitive(arg(1)), snd-primitive(arg(2))],
    findall(item(Name, _, Term), ( dictionary(Name, Text), notation_term(Text, Term) ), Prelude),
    append(Prelude, Items, Program),
    foldl(run, Program, Primitives, [_-Last|_]),
    Value = Last.

run(item(Name, _, Term), Env, [Name-Value|Env]) :-
    untyped_value(Env, Term, Value).

%!  show_type_classes(+Source) is semidet.
%
%   Prints the type and elaboration of each item of Source, and the value of a
%   final expression. On an error, prints it and fails.

show_type_classes(Source) :-
    with_source_errors(Source, type_class_elaborate(Source, Items)),
    forall(member(Item, Items), show_item(Item)),
    (   last(Items, item(it, _, _))
    ->  type_class_value(Source, Value),
        untyped_value_text(Value, Text),
        format("   = ~w~n", [Text])
    ;   true
    ).

show_item(item(Name, forall(_, qualified(Predicates, Type)), Term)) :-
    name_type_variables('', [], Type),
    context_text(Predicates, Context),
    type_text(Type, TypeText),
    notation_text(Term, TermText),
    format("~w :: ~w~w~n~w = ~w~n", [Name, Context, TypeText, Name, TermText]).

context_text(Predicates, Context) :-
    maplist(predicate_text, Predicates, Texts),
    atomic_list_concat(Texts, ', ', Joined),
    (   Texts = []
    ->  Context = ""
    ;   Texts = [_]
    ->  format(string(Context), "~w => ", [Joined])
    ;   format(string(Context), "(~w) => ", [Joined])
    ).

predicate_text(Predicate, Text) :-
    Predicate =.. Words,
    atomic_list_concat(Words, ' ', Text).
