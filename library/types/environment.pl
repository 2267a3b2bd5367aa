:- module(type_environment,
          [ env_empty/1,
            env_from_pairs/2,
            env_bind/4,
            env_bind_pairs/3,
            env_lookup/3,
            env_instance/3,
            env_map_open/3,
            generalise/3,
            generalise/4,
            instantiate/2,
            instantiate_rigid/3,
            scheme_subsumes/2
          ]).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(occurs)).

:- meta_predicate env_map_open(2, +, -).

/** <module> Typing environments and type schemes

A *type* is any term, and its unknowns are Prolog variables. A *scheme* is
forall(Variables, Type), or a plain type, which quantifies nothing. An
*environment* maps names to schemes, in logarithmic time.

A `let` may quantify only the variables that are not free in the environment.
To tell them apart without a search, bindings are numbered from the outermost
inwards, and each variable that is free in one carries, as an attribute, the
*depth* of the outermost binding that holds it. Unifying such a variable hands
its depth on to the variables of its value, so your rules may use =/2 and
clause heads freely. This is the method of levels that OCaml uses.
*/

%!  env_empty(-Env) is det.
%
%   Env binds no name.

% env(Depth, Entries, Open): Entries maps a name to Depth-Scheme, and Open lists
% the names that were bound to a scheme with free variables.
env_empty(env(0, Entries, [])) :-
    empty_assoc(Entries).

%!  env_from_pairs(+Pairs, -Env) is det.
%
%   Env binds each Name-Scheme of Pairs.

env_from_pairs(Pairs, Env) :-
    env_empty(Empty),
    env_bind_pairs(Pairs, Empty, Env).

%!  env_bind(+Name, +Scheme, +Env0, -Env) is det.
%
%   Env is Env0 with Name bound to Scheme, which hides any earlier binding.

env_bind(Name, Scheme, env(Depth0, Entries0, Open0), env(Depth, Entries, Open)) :-
    Depth is Depth0 + 1,
    enter(Name, Depth, Scheme, Entries0-Open0, Entries-Open).

enter(Name, Depth, Scheme, Entries0-Open0, Entries-Open) :-
    put_assoc(Name, Entries0, Depth-Scheme, Entries),
    scheme_parts(Scheme, Quantified, Type),
    variables_except(Quantified, Type, Free),
    (   Free == []
    ->  Open = Open0
    ;   Open = [Name|Open0],
        hold(Free, Depth)
    ).

%!  env_bind_pairs(+Pairs, +Env0, -Env) is det.
%
%   Binds each Name-Scheme of Pairs, from left to right.

env_bind_pairs([], Env, Env).
env_bind_pairs([Name-Scheme|Pairs], Env0, Env) :-
    env_bind(Name, Scheme, Env0, Env1),
    env_bind_pairs(Pairs, Env1, Env).

%!  env_lookup(+Env, +Name, -Scheme) is semidet.
%
%   Scheme is the latest binding of Name. Fails if there is none.

env_lookup(env(_, Entries, _), Name, Scheme) :-
    get_assoc(Name, Entries, _-Scheme).

%!  env_instance(+Env, +Name, -Type) is semidet.
%
%   Type is a fresh instance of the scheme of Name. Fails if Name is not bound.

env_instance(Env, Name, Type) :-
    env_lookup(Env, Name, Scheme),
    instantiate(Scheme, Type).

%!  env_map_open(:Goal, +Env0, -Env) is det.
%
%   Replaces each scheme that has free variables, by call(Goal, Old, New). This
%   is how an explicit substitution is applied to an environment.

env_map_open(Goal, env(Depth, Entries0, Open0), env(Depth, Entries, Open)) :-
    sort(Open0, Names),
    foldl(map_entry(Goal), Names, Entries0-[], Entries-Open).

map_entry(Goal, Name, Entries0-Open0, State) :-
    get_assoc(Name, Entries0, Depth-Old),
    call(Goal, Old, New),
    enter(Name, Depth, New, Entries0-Open0, State).

                /*******************************
                *            DEPTHS            *
                *******************************/

hold([], _).
hold([Variable|Variables], Depth) :-
    (   held(Variable, Depth)
    ->  true
    ;   put_attr(Variable, type_environment, Depth)
    ),
    hold(Variables, Depth).

held(Variable, Depth) :-
    get_attr(Variable, type_environment, Outermost),
    Outermost =< Depth.

attr_unify_hook(Depth, Value) :-
    term_variables(Value, Variables),
    hold(Variables, Depth).

% Depths are bookkeeping, not constraints, so answers do not show them.
attribute_goals(_) --> [].

                /*******************************
                *           SCHEMES            *
                *******************************/

%!  generalise(+Env, +Type, -Scheme) is det.
%!  generalise(+Env, +Kept, +Type, -Scheme) is det.
%
%   Scheme quantifies the variables of Type that are not free in Env, nor in the
%   term Kept. Env is the environment in which Type was inferred; its size has
%   no effect on the cost.

generalise(Env, Type, Scheme) :-
    generalise(Env, [], Type, Scheme).

generalise(env(Depth, _, _), Kept, Type, forall(Quantified, Type)) :-
    variables_except(Kept, Type, Variables),
    not_held(Variables, Depth, Quantified).

not_held([], _, []).
not_held([Variable|Variables], Depth, Quantified) :-
    (   held(Variable, Depth)
    ->  Quantified = Others
    ;   Quantified = [Variable|Others]
    ),
    not_held(Variables, Depth, Others).

%!  instantiate(+Scheme, -Type) is det.
%
%   Type is the body of Scheme with fresh variables for the quantified ones. It
%   shares the free ones, which a bare copy_term/2 would wrongly rename.

instantiate(Scheme, Type) :-
    scheme_parts(Scheme, Quantified, Body),
    (   Quantified == []
    ->  Type = Body
    ;   variables_except(Quantified, Body, Free),
        copy_term_nat(Free-Body, Free-Type)
    ).

%!  instantiate_rigid(+Scheme, -Rigids, -Type) is det.
%
%   As instantiate/2, with *rigid* variables: new constants rigid(N), each equal
%   only to itself. A term that has this Type is as polymorphic as Scheme says,
%   provided that none of Rigids has escaped into its environment.

instantiate_rigid(Scheme, Rigids, Type) :-
    scheme_parts(Scheme, Quantified, Body),
    instantiate(forall(Quantified, Quantified-Body), Rigids-Type),
    maplist(new_rigid, Rigids).

new_rigid(rigid(N)) :-
    flag('$rigid_type_variables', N, N + 1).

%!  scheme_subsumes(+General, +Specific) is semidet.
%
%   Every instance of Specific is one of General. May bind free variables of the
%   two, but never to a type that mentions a quantified variable.

scheme_subsumes(General, Specific) :-
    scheme_parts(General, Quantified1, Body1),
    scheme_parts(Specific, Quantified2, Body2),
    variables_except(Quantified1-Quantified2, Body1-Body2, Free),
    instantiate_rigid(Specific, Rigids, Type),
    instantiate(General, Type),
    \+ ( member(Rigid, Rigids), contains_var(Rigid, Free) ).

scheme_parts(Scheme, Quantified, Type) :-
    (   nonvar(Scheme),
        Scheme = forall(Variables, Body),
        is_list(Variables)
    ->  Quantified = Variables,
        Type = Body
    ;   Quantified = [],
        Type = Scheme
    ).

% term_variables/2 lists variables in order of appearance, so Except's come first.
variables_except(Except, Term, Variables) :-
    (   Except == []
    ->  term_variables(Term, Variables)
    ;   term_variables(Except, Unwanted),
        term_variables(Unwanted-Term, All),
        append(Unwanted, Variables, All)
    ).
