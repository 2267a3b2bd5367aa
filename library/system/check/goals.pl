:- module('$goals', [body_goal/4, called/6, parsed/5, part/3, callee/4, forget_callees/0]).

/** <module> The goals that a term calls

A *layout* is as `'$source_layout'/1` gives it, or unbound if the term's text is not known. What is found is
`goal(Module, Goal, Arity, Layout, Use)`, where Arity counts the arguments that a closure will get. Use is `needed`,
or `tested` where a failure is foreseen, or `caught` where an error is.
*/

:- dynamic known_callee/4.

%!  body_goal(+Body, +Module, -Index, -Found) is nondet.
%   Body calls Found within its goal number Index, as the reader counts goals.
body_goal(Body, Module, Index, Found) :-
    outer_goals(Body, needed, Goals, []),
    nth0(Index, Goals, Use-Goal),
    called(Goal, 0, Module, _, Use, Found).

outer_goals(Goal, Use) -->
    (   { nonvar(Goal), connective(Goal, Use, A, First, B) }
    ->  outer_goals(A, First), outer_goals(B, Use)
    ;   { nonvar(Goal), Goal = (\+ Negated) }
    ->  outer_goals(Negated, tested)
    ;   [Use-Goal]
    ).

% A goal before a cut is a condition.
connective((A, B), Use, A, First, B) :- ( starts_with_cut(B) -> weaker(Use, First) ; First = Use ).
connective((A ; B), Use, A, First, B) :- ( nonvar(A), ( A = (_ -> _) ; A = (_ *-> _) ) -> First = Use ; weaker(Use, First) ).
connective('|'(A, B), Use, A, First, B) :- weaker(Use, First).
connective((A -> B), Use, A, First, B) :- weaker(Use, First).
connective((A *-> B), Use, A, First, B) :- weaker(Use, First).

starts_with_cut(Goal) :-
    ( Goal == ! -> true ; nonvar(Goal), Goal = (First, _), First == ! ).

weaker(Use, Weaker) :-
    ( Use == needed -> Weaker = tested ; Weaker = Use ).

%!  called(@Term, +Extra, +Module, ?Layout, +Use, -Found) is nondet.
%   Calling Term with Extra more arguments calls Found: itself, or a goal among its arguments.
called(Term, Extra, Module, Layout, Use, Found) :-
    callable(Term),
    (   Term = Own:Inner
    ->  atom(Own),
        part(2, Layout, Part),
        called(Inner, Extra, Own, Part, Use, Found)
    ;   Extra =:= 0, connective(Term, Use, A, First, B)
    ->  (   part(1, Layout, Part), called(A, 0, Module, Part, First, Found)
        ;   part(2, Layout, Part), called(B, 0, Module, Part, Use, Found)
        )
    ;   functor(Term, Name, Given),
        Arity is Given + Extra,
        (   Found = goal(Module, Term, Arity, Layout, Use)
        ;   Given > 0,
            callee(Name, Arity, Module, defined(_, Declaration)),
            Declaration \== none,
            meta_argument(Term, Extra, Declaration, Index, Kind),
            arg(Index, Term, Argument),
            part(Index, Layout, Part),
            inner_use(Term, Index, Use, Inner),
            argument_goal(Kind, Argument, Module, Part, Inner, Found)
        )
    ).

meta_argument(Term, Extra, Declaration, Index, Kind) :-
    (   functor(Term, >>, Given), Given >= 2
    ->  arg(1, Term, Head),
        ( nonvar(Head), Head = _/Parameters -> true ; Parameters = Head ),
        is_list(Parameters),
        length(Parameters, Taken),
        Index = 2,
        Kind is max(0, Given - 2 + Extra - Taken)
    ;   arg(Index, Declaration, Kind)
    ).

inner_use(Term, Index, Use, Inner) :-
    functor(Term, Name, _),
    (   Index =:= 1, memberchk(Name, [catch, catch_with_backtrace]), \+ ( arg(2, Term, Catcher), var(Catcher) )
    ->  Inner = caught
    ;   memberchk(Name, [\+, not, ignore, forall, findall, aggregate_all, include, exclude, partition, why_not])
    ->  weaker(Use, Inner)
    ;   Inner = Use
    ).

argument_goal(Kind, Term, Module, Layout, Use, Found) :-
    (   integer(Kind)
    ->  called(Term, Kind, Module, Layout, Use, Found)
    ;   Kind == (^)
    ->  called(Term, 0, Module, Layout, Use, Found)
    ;   Kind == (//),
        parsed(Term, Module, Layout, Use, Found)
    ).

%!  parsed(@Body, +Module, ?Layout, +Use, -Found) is nondet.
%   The Body of a grammar rule calls Found.
parsed(Body, Module, Layout, Use, Found) :-
    callable(Body),
    \+ memberchk(Body, [[], [_|_], !, {}]),
    (   Body = {Goal}
    ->  part(1, Layout, Part),
        called(Goal, 0, Module, Part, Use, Found)
    ;   Body = Own:Inner
    ->  atom(Own),
        part(2, Layout, Part),
        parsed(Inner, Own, Part, Use, Found)
    ;   ( connective(Body, Use, _, _, _) ; Body = (\+ _) )
    ->  arg(Index, Body, Inner),
        part(Index, Layout, Part),
        parsed(Inner, Module, Part, Use, Found)
    ;   called(Body, 2, Module, Layout, Use, Found)
    ).

%!  part(+Index, ?Layout, -Part) is det.
%   Part is the layout of an argument, if that is known.
part(Index, Layout, Part) :-
    ( nonvar(Layout), Position is Index + 2, arg(Position, Layout, Own) -> Part = Own ; true ).

%!  callee(+Name, +Arity, +Module, ?Callee) is semidet.
%   What a call in Module reaches is `undefined`, or `defined(Home, Declaration)` with its meta-arguments or `none`.
callee(Name, Arity, Module, Callee) :-
    (   known_callee(Name, Arity, Module, Known)
    ->  true
    ;   functor(Head, Name, Arity),
        (   '$resolve'(Module:Name/Arity, any), '$predicate_attribute'(Module:Head, module, Home)
        ->  ( '$predicate_attribute'(Module:Head, (meta_predicate), Declaration) -> true ; Declaration = none ),
            Known = defined(Home, Declaration)
        ;   Known = undefined
        ),
        assertz(known_callee(Name, Arity, Module, Known))
    ),
    Callee = Known.

%!  forget_callees is det.
%   The program may have changed.
forget_callees :-
    retractall(known_callee(_, _, _, _)).
