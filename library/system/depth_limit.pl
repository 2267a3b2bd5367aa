:- module('$depth_limit', [call_with_depth_limit/3]).

/** <module> Limiting the depth of a proof

The machine reuses frames and does not know how deep it is, so the goal is
interpreted. The gauge is `gauge(Limit, Deepest)`.
*/

:- meta_predicate call_with_depth_limit(0, +, -).

%!  call_with_depth_limit(:Goal, +Limit, -Result) is nondet.
%   Calls Goal, and fails any call that is nested deeper than Limit. Result is
%   the deepest level that was reached on the way to a solution. When no solution
%   is left, it is `depth_limit_exceeded` if the limit cut the search short.
call_with_depth_limit(Qualified, Limit, Result) :-
    must_be(integer, Limit),
    strip_module(Qualified, Module, Goal),
    Gauge = gauge(Limit, 1),
    (   '$level'(Before),
        first_call(Goal, Module, Gauge),
        '$level'(After),
        arg(2, Gauge, Deepest),
        ( Before == After -> ! ; nb_setarg(2, Gauge, 1) ),
        Result = Deepest
    ;   arg(2, Gauge, Deepest),
        Deepest > Limit,
        Result = depth_limit_exceeded
    ).

% A call/N that stands alone is a predicate, and not an instruction of a clause.
first_call(Goal, Module, Gauge) :-
    ( compound(Goal), compound_name_arity(Goal, call, _) -> Depth = 2 ; Depth = 1 ),
    called(Goal, Module, Depth, Gauge).

% A control construct that is called counts as a clause of its own.
called(Qualified, Context, Depth, Gauge) :-
    strip_module(Context:Qualified, Module, Goal),
    (   var(Goal)
    ->  call(Goal)
    ;   '$body'(Goal, Body),
        (   is_control(Body)
        ->  reach(Depth, Gauge),
            Deeper is Depth + 1,
            opaque(Body, Module, Deeper, Gauge)
        ;   goal(Body, Module, Depth, Gauge)
        )
    ).

is_control((_, _)).
is_control((_ ; _)).
is_control((_ -> _)).
is_control((_ *-> _)).
is_control(\+ _).

opaque(Body, Module, Depth, Gauge) :-
    '$level'(Level),
    body(Body, Module, Level, Depth, Gauge).

body(true, _, _, _, _) :- !.
body(!, _, Level, _, _) :- !,
    '$cut'(Level).
body((First, Second), Module, Level, Depth, Gauge) :- !,
    body(First, Module, Level, Depth, Gauge),
    body(Second, Module, Level, Depth, Gauge).
body((If -> Then ; Else), Module, Level, Depth, Gauge) :- !,
    (   opaque(If, Module, Depth, Gauge)
    ->  body(Then, Module, Level, Depth, Gauge)
    ;   body(Else, Module, Level, Depth, Gauge)
    ).
body((If *-> Then ; Else), Module, Level, Depth, Gauge) :- !,
    (   opaque(If, Module, Depth, Gauge)
    *-> body(Then, Module, Level, Depth, Gauge)
    ;   body(Else, Module, Level, Depth, Gauge)
    ).
body((Either ; Or), Module, Level, Depth, Gauge) :- !,
    (   body(Either, Module, Level, Depth, Gauge)
    ;   body(Or, Module, Level, Depth, Gauge)
    ).
body((If -> Then), Module, Level, Depth, Gauge) :- !,
    body((If -> Then ; fail), Module, Level, Depth, Gauge).
body((If *-> Then), Module, Level, Depth, Gauge) :- !,
    body((If *-> Then ; fail), Module, Level, Depth, Gauge).
body(\+ Goal, Module, _, Depth, Gauge) :- !,
    '$body'(Goal, Body),
    \+ opaque(Body, Module, Depth, Gauge).
body(Module:Body, _, Level, Depth, Gauge) :- atom(Module), nonvar(Body), !,
    body(Body, Module, Level, Depth, Gauge).
body(Goal, Module, _, Depth, Gauge) :-
    goal(Goal, Module, Depth, Gauge).

goal(Goal, Module, Depth, Gauge) :-
    compound(Goal),
    compound_name_arguments(Goal, call, [Closure|Arguments]), !,
    extended(Module:Closure, Arguments, Extended),
    called(Extended, Module, Depth, Gauge).
goal(Goal, Module, Depth, Gauge) :-
    reach(Depth, Gauge),
    Deeper is Depth + 1,
    (   is_interpreted(Module:Goal, Home)
    ->  meta_arguments(Goal, Module, qualified, Head),
        '$level'(Level),
        clause(Home:Head, Body),
        body(Body, Home, Level, Deeper, Gauge)
    ;   meta_arguments(Goal, Module, gauged(Deeper, Gauge), Call),
        call(Module:Call)
    ).

reach(Depth, Gauge) :-
    Gauge = gauge(Limit, Deepest),
    ( Depth > Deepest -> nb_setarg(2, Gauge, Depth) ; true ),
    Depth =< Limit.

is_interpreted(Goal, Home) :-
    predicate_property(Goal, number_of_clauses(_)),
    \+ predicate_property(Goal, built_in),
    \+ predicate_property(Goal, tabled),
    \+ predicate_property(Goal, ssu),
    (   predicate_property(Goal, transparent)
    ->  predicate_property(Goal, meta_predicate(_))
    ;   true
    ),
    predicate_property(Goal, implementation_module(Home)).

meta_arguments(Goal, Module, How, Changed) :-
    (   predicate_property(Module:Goal, meta_predicate(Declaration))
    ->  Goal =.. [Name|Arguments],
        Declaration =.. [_|Modes],
        maplist(meta_argument(How, Module), Modes, Arguments, New),
        Changed =.. [Name|New]
    ;   Changed = Goal
    ).

meta_argument(qualified, Module, Mode, Argument, New) :-
    (   ( integer(Mode) ; memberchk(Mode, [:, ^, //]) ),
        \+ subsumes_term(_:_, Argument)
    ->  New = Module:Argument
    ;   New = Argument
    ).
meta_argument(gauged(Depth, Gauge), Module, Mode, Argument, New) :-
    (   Mode == ^, nonvar(Argument), Argument = Variables^Inner
    ->  New = Variables^Gauged,
        meta_argument(gauged(Depth, Gauge), Module, Mode, Inner, Gauged)
    ;   ( Mode == 0 ; Mode == ^ )
    ->  New = '$depth_limit':called(Argument, Module, Depth, Gauge)
    ;   New = Argument
    ).

extended(Closure, [], Closure) :- !.
extended(Qualified, More, Module:Goal) :-
    strip_module(Qualified, Module, Closure),
    must_be(callable, Closure),
    Closure =.. Parts,
    append(Parts, More, All),
    Goal =.. All.
