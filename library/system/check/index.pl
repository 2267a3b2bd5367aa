:- module('$index', []).

:- use_module(library(system/check/goals)).
:- use_module(library(system/check/loading)).

/** <module> Where a surveyed program names its predicates and its variables
*/

% occurrence(-File, -Start, -End, -From, -To, -Role, -Home, -Name, -Arity): the term with the bytes Start to End has a
% name at From to To. Role is `head`, `goal`, `declared` or `variable`. Home is the module that defines the predicate.
occurrence(File, Start, End, From, To, Role, Home, Name, Arity) :-
    forget_callees,
    source_term(File, Source, Term, Start-End-Whole),
    (   variable(Term, Whole, Layout),
        Role-Home-Name-Arity = variable-''-''-0
    ;   nonvar(Term),
        ( Term = (:- module(Own, _)), atom(Own) -> Module = Own ; Module = Source ),
        term_use(Term, Module, Whole, Role, goal(Caller, Goal, Arity, Layout, _)),
        functor(Goal, Name, _),
        ( callee(Name, Arity, Caller, defined(Home, _)) -> true ; Home = Caller )
    ),
    nonvar(Layout),
    arg(1, Layout, From),
    arg(2, Layout, To).

variable(Term, Layout, Found) :-
    (   var(Term)
    ->  Found = Layout
    ;   compound(Term),
        arg(Index, Term, Argument),
        part(Index, Layout, Part),
        variable(Argument, Part, Found)
    ).

term_use(Term, Module, Layout, Role, Found) :-
    nonvar(Term),
    part(1, Layout, First),
    part(2, Layout, Second),
    (   Term = Own:Inner
    ->  atom(Own), term_use(Inner, Own, Second, Role, Found)
    ;   ( Term = (:- Goal) ; Term = (?- Goal) )
    ->  ( body_use(called(Goal, 0, Module, First, needed), Role, Found) ; listed(Goal, Module, First, Found), Role = declared )
    ;   Term = (Head --> Body)
    ->  ( head_use(Head, 2, Module, First, Role, Found) ; body_use(parsed(Body, Module, Second, needed), Role, Found) )
    ;   ( Term = (Head :- Body) ; Term = (Head => Body) )
    ->  ( head_use(Head, 0, Module, First, Role, Found) ; body_use(called(Body, 0, Module, Second, needed), Role, Found) )
    ;   head_use(Term, 0, Module, Layout, Role, Found)
    ).

head_use(Head, Extra, Module, Layout, Role, Found) :-
    callable(Head),
    part(1, Layout, First),
    part(2, Layout, Second),
    (   Head = Own:Inner
    ->  atom(Own), head_use(Inner, Extra, Own, Second, Role, Found)
    ;   Head = (Plain, Guard)
    ->  (   head_use(Plain, Extra, Module, First, Role, Found)
        ;   Extra =:= 0, body_use(called(Guard, 0, Module, Second, needed), Role, Found)
        )
    ;   functor(Head, _, Given),
        Arity is Given + Extra,
        Role-Found = head-goal(Module, Head, Arity, Layout, needed)
    ).

body_use(Walk, Role, Found) :-
    call(Walk, Goal),
    (   Role-Found = goal-Goal
    ;   Goal = goal(Module, Term, _, Layout, _),
        compound(Term),
        functor(Term, Name, _),
        arg(1, Term, Subject),
        part(1, Layout, Part),
        (   memberchk(Name, [assert, asserta, assertz, retract, retractall, clause, predicate_property])
        ->  term_use(Subject, Module, Part, _, Found), Role = goal
        ;   memberchk(Name, [(dynamic), (discontiguous), (multifile), (table), (meta_predicate), (module_transparent),
                             (thread_local), (public), det, export, abolish, current_predicate, listing, spy, coinductive])
        ->  declared(Subject, Module, Part, Found), Role = declared
        )
    ).

listed(Goal, Module, Layout, Found) :-
    nonvar(Goal),
    Goal =.. [Name, _, List|_],
    memberchk(Name, [module, use_module, reexport, autoload]),
    part(2, Layout, Part),
    declared(List, Module, Part, Found).

declared(Term, Module, Layout, Found) :-
    compound(Term),
    part(1, Layout, First),
    (   Term = Own:Inner
    ->  atom(Own), part(2, Layout, Second), declared(Inner, Own, Second, Found)
    ;   ( Term = Name/Given, Extra = 0 ; Term = Name//Given, Extra = 2 )
    ->  integer(Given),
        Arity is Given + Extra,
        (   atom(Name)
        ->  Found = goal(Module, Name, Arity, First, needed)
        ;   nonvar(Name), Name = Own:Plain, atom(Own), atom(Plain), part(2, First, Part),
            Found = goal(Own, Plain, Arity, Part, needed)
        )
    ;   functor(Term, Name, _), memberchk(Name, ['.', ',', as, except])
    ->  arg(Index, Term, Inner), part(Index, Layout, Part), declared(Inner, Module, Part, Found)
    ;   Term \= op(_, _, _),
        functor(Term, _, Arity),
        Found = goal(Module, Term, Arity, Layout, needed)
    ).
