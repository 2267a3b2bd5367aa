:- module(ml_declarations,
          [ ml_declare_types/4,
            ml_declare_exception/3,
            ml_rename_exception/4,
            ml_local_exception/3,
            ml_constructor/6,
            ml_constructor_arguments/5,
            ml_annotation_scope/3,
            ml_annotation/3,
            ml_invariant_parts/3
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(library(types/environment)).
:- use_module(library(types/errors)).
:- use_module(library(types/ml/prelude)).

/** <module> ML's type declarations and annotations

Besides values, the environment of an ML program binds:

| Name               | To                                                   |
|--------------------|------------------------------------------------------|
| type(Name)         | Parameters-Type                                      |
| variance(Functor)  | `covariant` or `invariant` for each parameter        |
| constructors(Name) | a list of schemes Arguments-Type, the latest first   |
| exception(Name)    | `declared`                                           |
| annotations([])    | an open list of Name-Type, for 'a, 'b in annotations |

A declared type that hides a predefined one is still a different type, so its
functor is marked, as in 'list/1'.
*/

                /*******************************
                *         ANNOTATIONS          *
                *******************************/

%!  ml_annotation_scope(-Named, +Env0, -Env) is det.
%
%   In OCaml, 'a names one unknown type throughout a top-level phrase. Named is
%   an open list that collects these. Being in Env, no inner `let` generalises them.

ml_annotation_scope(Named, Env0, Env) :-
    env_bind(annotations([]), Named, Env0, Env).

%!  ml_annotation(+Env, +Syntax, -Type) is det.
%
%   Type is what the annotation Syntax stands for.

ml_annotation(Env, Syntax, Type) :-
    env_lookup(Env, annotations([]), Named),
    meaning(Env, Named, Syntax, Type).

meaning(Env, Named, type(At, Shape), Type) :-
    meaning(Shape, At, Env, Named, Type).

meaning(any, At, _, Named, _) :-
    (   is_list(Named)
    ->  source_error(At, unbound('type variable', '_'))
    ;   true
    ).
meaning(variable(Name), At, _, Named, Type) :-
    (   memberchk(Name-Type, Named)
    ->  true
    ;   source_error(At, unbound('type variable', Name))
    ).
meaning(arrow(From, To), _, Env, Named, (A -> B)) :-
    meaning(Env, Named, From, A),
    meaning(Env, Named, To, B).
meaning(tuple(Factors), _, Env, Named, Type) :-
    maplist(meaning(Env, Named), Factors, Types),
    Type =.. [*|Types].
meaning(named(Name, Arguments), At, Env, Named, Type) :-
    named_type(Env, At, Name, Parameters, Type),
    check_arity(At, type, Name, Parameters, Arguments),
    maplist(meaning(Env, Named), Arguments, Parameters).

named_type(Env, At, Name, Parameters, Type) :-
    (   env_lookup(Env, type(Name), Scheme)
    ->  instantiate(Scheme, Parameters-Type)
    ;   ml_prelude_type(Name, Variances)
    ->  same_length(Variances, Parameters),
        Type =.. [Name|Parameters]
    ;   source_error(At, unbound('type constructor', Name))
    ).

check_arity(At, Kind, Name, Expected, Given) :-
    length(Expected, Wanted),
    length(Given, Found),
    (   Wanted =:= Found
    ->  true
    ;   source_error(At, message("The ~w ~w expects ~d argument(s), but is given ~d",
                                 [Kind, Name, Wanted, Found]))
    ).

                /*******************************
                *         CONSTRUCTORS         *
                *******************************/

%!  ml_constructor(+Env, +Span, +Name, ?Wanted, -Arguments, -Type) is det.
%
%   A fresh instance of the constructor Name builds a Type from Arguments. Of
%   those with this name it is the latest, unless Wanted is the type of another.

ml_constructor(Env, At, Name, Wanted, Arguments, Type) :-
    (   nonvar(Wanted),
        constructor(Env, Name, Arguments, Type),
        same_type_name(Wanted, Type)
    ->  true
    ;   constructor(Env, Name, Arguments, Type)
    ->  true
    ;   source_error(At, unbound(constructor, Name))
    ).

constructor(Env, Name, Arguments, Type) :-
    env_lookup(Env, constructors(Name), forall(_, Schemes)),
    member(Scheme, Schemes),
    instantiate(Scheme, Arguments-Type).
constructor(_, Name, Arguments, Type) :-
    ml_prelude_constructor(Name, Arguments, Type).

same_type_name(Wanted, Type) :-
    (   Wanted = (_ = Meaning)
    ->  nonvar(Meaning),
        same_type_name(Meaning, Type)
    ;   functor(Wanted, Name, Arity),
        functor(Type, Name, Arity)
    ).

bind_constructor(Binding, Env0, Env) :-
    constructor_entry(Env0, Binding, Key-Schemes),
    term_variables(Schemes, Variables),
    env_bind(Key, forall(Variables, Schemes), Env0, Env).

constructor_entry(Env, Name-Scheme, constructors(Name)-[Scheme|Earlier]) :-
    (   env_lookup(Env, constructors(Name), forall(_, Earlier))
    ->  true
    ;   Earlier = []
    ).

%!  ml_constructor_arguments(+Span, +Name, +Types, +Written, -Arguments) is det.
%
%   Arguments has an expression or pattern for each of Types. In `C (a, b)` the
%   tuple is two arguments if C takes two, and `C _` matches any number.

ml_constructor_arguments(At, Name, Types, Written, Arguments) :-
    (   Written = [pattern(Where, any)]
    ->  same_length(Types, Arguments),
        maplist(=(pattern(Where, any)), Arguments)
    ;   Types = [_, _|_],
        Written = [Node],
        arg(2, Node, tuple(Components))
    ->  Arguments = Components
    ;   Arguments = Written
    ),
    check_arity(At, constructor, Name, Types, Arguments).

%!  ml_declare_exception(+Constructor, +Env0, -Env) is det.
%
%   Adds a constructor to the type exn.

ml_declare_exception(Constructor, Env0, Env) :-
    constructor_binding(Env0, [], exn, Constructor, Binding),
    bind_exception(Constructor, Binding, Env0, Env).

%!  ml_rename_exception(+Constructor, +SameAs, +Env0, -Env) is det.
%
%   Makes Constructor a second name for the exception SameAs, which is Span-Name.

ml_rename_exception(Constructor, At-Old, Env0, Env) :-
    ml_constructor(Env0, At, Old, _, Arguments, Type),
    unify_types(At, exn, Type),
    Constructor = constructor(_, New, _),
    bind_exception(Constructor, New-forall([], Arguments-exn), Env0, Env).

%!  ml_local_exception(+Env, +Constructor, -Entry) is det.
%
%   Entry is the pair that `let exception Constructor` generalises and binds.

ml_local_exception(Env, Constructor, Entry) :-
    constructor_binding(Env, [], exn, Constructor, Binding),
    constructor_entry(Env, Binding, Entry).

bind_exception(constructor(At, Name, _), Binding, Env0, Env) :-
    check_new(Env0, At, exception(Name)),
    env_bind(exception(Name), declared, Env0, Env1),
    bind_constructor(Binding, Env1, Env).

constructor_binding(Env, Named, Type, constructor(_, Name, Written),
                    Name-forall(Parameters, Arguments-Type)) :-
    pairs_values(Named, Parameters),
    maplist(meaning(Env, Named), Written, Arguments).

check_new(Env, At, Key) :-
    (   env_lookup(Env, Key, _)
    ->  Key =.. [Kind, Name],
        source_error(At, message("The ~w ~w is defined twice", [Kind, Name]))
    ;   true
    ).

                /*******************************
                *      TYPE DECLARATIONS       *
                *******************************/

%!  ml_declare_types(+Recursion, +Declarations, +Env0, -Env) is det.
%
%   Adds a group of types joined by `and`, and their constructors. Recursion is
%   `rec` or `nonrec`.

ml_declare_types(Recursion, Declarations, Env0, Env) :-
    maplist(check_distinct, Declarations),
    declare_names(Declarations, Recursion-Env0, Env0, Env1),
    scope(Recursion-Env0, Env1, Scope),
    maplist(constructor_bindings(Scope, Env1), Declarations, Groups),
    reverse(Groups, FirstWins),
    foldl(foldl(bind_constructor), FirstWins, Env1, Env2),
    pairs_keys_values(Defined, Declarations, Groups),
    foldl(assume_covariant, Declarations, Env2, Env3),
    settle_variances(Defined, Env3, Env).

scope(rec-_, Env, Env).
scope(nonrec-Outer, _, Outer).

check_distinct(declaration(At, _, Parameters, _, Constructors)) :-
    (   append(_, [Name|Later], Parameters),
        Name \== '_',
        memberchk(Name, Later)
    ->  source_error(At, message("The type parameter ~w is defined twice", [Name]))
    ;   sort(2, @=<, Constructors, ByName),
        nextto(constructor(_, Name, _), constructor(Again, Name, _), ByName)
    ->  source_error(Again, message("The constructor ~w is defined twice", [Name]))
    ;   true
    ).

% An abbreviation is declared after the types that it mentions.
declare_names([], _, Env, Env).
declare_names([First|Others], Group, Env0, Env) :-
    (   select(Declaration, [First|Others], Waiting),
        \+ waits(Group, Declaration, [First|Others])
    ->  declare_name(Declaration, Group, Env0, Env1),
        declare_names(Waiting, Group, Env1, Env)
    ;   First = declaration(At, Name, _, _, _),
        source_error(At, message("The type abbreviation ~w is cyclic", [Name]))
    ).

waits(rec-_, declaration(_, _, _, Meaning, _), Undeclared) :-
    member(declaration(_, Name, _, _, _), Undeclared),
    mentions(Meaning, Name).

mentions(named(Name, _), Name).
mentions(Syntax, Name) :-
    compound(Syntax),
    arg(_, Syntax, Part),
    mentions(Part, Name).

declare_name(declaration(At, Name, Names, Meaning, _), Group, Env0, Env) :-
    check_new(Env0, At, type(Name)),
    pairs_keys_values(Named, Names, Parameters),
    type_functor(Name, Functor),
    Head =.. [Functor|Parameters],
    (   Meaning == new
    ->  Type = Head
    ;   scope(Group, Env0, Scope),
        meaning(Scope, Named, Meaning, Expansion),
        Type = (Head = Expansion)
    ),
    env_bind(type(Name), forall(Parameters, Parameters-Type), Env0, Env).

type_functor(Name, Functor) :-
    (   ml_prelude_type(Name, _)
    ->  atom_concat(Name, '/1', Functor)
    ;   Functor = Name
    ).

constructor_bindings(Scope, Env, declaration(At, Name, Names, _, Constructors), Bindings) :-
    named_type(Env, At, Name, Parameters, Type),
    pairs_keys_values(Named, Names, Parameters),
    maplist(constructor_binding(Scope, Named, Type), Constructors, Bindings).

                /*******************************
                *           VARIANCE           *
                *******************************/

%!  ml_invariant_parts(+Env, +Types, -Parts) is det.
%
%   Parts are the parts of Types that stand left of an arrow or in something
%   mutable. A value can take in data only through these.

ml_invariant_parts(Env, Types, Parts) :-
    foldl(invariant_parts(Env, covariant), Types, Parts, []).

invariant_parts(_, invariant, Type) --> !, [Type].
invariant_parts(_, _, Type)         --> { \+ compound(Type) }, !.
invariant_parts(Env, _, (A -> B))   --> !, [A], invariant_parts(Env, covariant, B).
invariant_parts(Env, _, _ = Type)   --> !, invariant_parts(Env, covariant, Type).
invariant_parts(Env, _, Type) -->
    { Type =.. [Functor|Arguments],
      variances(Env, Functor, Arguments, Variances)
    },
    foldl(invariant_parts(Env), Variances, Arguments).

variances(Env, Functor, Arguments, Variances) :-
    (   env_lookup(Env, variance(Functor), Variances)
    ->  true
    ;   ml_prelude_type(Functor, Variances)
    ->  true
    ;   maplist(labelled(covariant), Arguments, Variances)
    ).

labelled(Label, _, Label).

% Nothing is known of an abstract type, so it starts and stays invariant.
assume_covariant(declaration(_, Name, Parameters, _, Constructors), Env0, Env) :-
    (   Constructors == []
    ->  maplist(labelled(invariant), Parameters, Variances)
    ;   maplist(labelled(covariant), Parameters, Variances)
    ),
    type_functor(Name, Functor),
    env_bind(variance(Functor), Variances, Env0, Env).

% The types of a group depend on one another, so revise until nothing changes.
settle_variances(Defined, Env0, Env) :-
    (   member(declaration(_, Name, _, _, _)-Bindings, Defined),
        Bindings = [_-forall(Parameters, _)|_],
        maplist(binding_arguments, Bindings, ArgumentLists),
        append(ArgumentLists, Arguments),
        ml_invariant_parts(Env0, Arguments, Parts),
        term_variables(Parts, Invariant),
        maplist(variance(Invariant), Parameters, Variances),
        type_functor(Name, Functor),
        \+ env_lookup(Env0, variance(Functor), Variances)
    ->  env_bind(variance(Functor), Variances, Env0, Env1),
        settle_variances(Defined, Env1, Env)
    ;   Env = Env0
    ).

binding_arguments(_-forall(_, Arguments-_), Arguments).

variance(Invariant, Parameter, Variance) :-
    (   member(Variable, Invariant),
        Variable == Parameter
    ->  Variance = invariant
    ;   Variance = covariant
    ).
