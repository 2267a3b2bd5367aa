:- module(explain_interpreter, [interpret/6, prove/5, see_into/7, goal_kind/3, qualified/3]).

:- use_module(library(explain/plan)).

/** <module> The interpreter behind explanations, fair search and the tracer

It runs the control constructs itself, with real cuts, and hands every other goal to an observer:

    call(Observer, Kind, Goal, Module, Site, State0, State)

The observer must solve the goal, and may thread a state through the body. Kind is one of:

  - `program(Definition)` or `tabled(Definition)`, which prove/5 takes apart;
  - `higher(Nature, Positions)` for a library predicate that calls goals, which see_into/7 runs;
  - `negation(Inner)`, `forall(Condition, Action)` or `grammar(Body, Input)`;
  - `leaf(builtin)` or `leaf(library)`.

A state should grow by wrapping the old one. Filling a hole in it costs an occurs check of all
that goes in.
*/

:- meta_predicate
    interpret(+, +, +, 6, ?, ?),
    prove(+, -, 6, ?, ?),
    see_into(+, +, +, +, 6, ?, ?).

%!  interpret(+Goal, +Module, +Site, :Observer, ?State0, ?State) is nondet.
%   Solves Goal as call/1 would at Site.
interpret(Qualified, Context, Site, Observer, S0, S) :-
    strip_module(Context:Qualified, Module, Goal),
    (   nonvar(Goal),
        catch('$body'(Goal, Body), error(type_error(_, _), _), fail)
    ->  call_plan(Body, Module, Site, Plan),
        opaque(Plan, Observer, S0, S)
    ;   call(Observer, leaf(builtin), call(Goal), Module, Site, S0, S)
    ).

%!  prove(+Definition, -Clause, :Observer, ?State0, ?State) is nondet.
%   Solves a goal by each Clause in turn. Clause is bound before the observer sees its body.
prove(clauses(Home:Head), Clause, Observer, S0, S) :-
    '$level'(Level),
    '$stored_clause'(Home:Head, Stored, Clause),
    (   Stored = ((Tests, Guard), Rest),
        '$predicate_attribute'(Home:Head, ssu, true)
    ->  call(Tests),
        clause_plan((Guard, Rest), Home, Clause, Tests, Plan)
    ;   clause_plan(Stored, Home, Clause, none, Plan)
    ),
    '$settle',
    run(Plan, Level, Observer, S0, S).

opaque(Plan, Observer, S0, S) :-
    '$level'(Level),
    run(Plan, Level, Observer, S0, S).

run(true, _, _, S, S).
run(cut, Level, _, S, S) :-
    '$cut'(Level).
run(and(First, Second), Level, Observer, S0, S) :-
    run(First, Level, Observer, S0, S1),
    run(Second, Level, Observer, S1, S).
run(or(Either, Or), Level, Observer, S0, S) :-
    (   run(Either, Level, Observer, S0, S)
    ;   run(Or, Level, Observer, S0, S)
    ).
run(if(If, Then, Else), Level, Observer, S0, S) :-
    (   opaque(If, Observer, S0, S1)
    ->  run(Then, Level, Observer, S1, S)
    ;   run(Else, Level, Observer, S0, S)
    ).
run(soft_if(If, Then, Else), Level, Observer, S0, S) :-
    (   opaque(If, Observer, S0, S1)
    *-> run(Then, Level, Observer, S1, S)
    ;   run(Else, Level, Observer, S0, S)
    ).
run(goal(Goal, Module, Site), _, Observer, S0, S) :-
    goal_kind(Goal, Module, Kind),
    (   Kind = same_as(Other)
    ->  interpret(Other, Module, Site, Observer, S0, S)
    ;   call(Observer, Kind, Goal, Module, Site, S0, S)
    ).

%!  goal_kind(+Goal, +Module, -Kind) is det.
%   Kind is what an observer gets, or `same_as(Other)` if Goal only calls the goal Other.
goal_kind(Goal, Module, Kind) :-
    (   Goal \= _:_,
        home(Goal, Module, Home)
    ->  (   '$is_library'(Home),
            \+ '$predicate_attribute'(Module:Goal, multifile, true)
        ->  library_kind(Goal, Module, Kind)
        ;   program_kind(Goal, Module, Home, Kind)
        )
    ;   Kind = leaf(builtin)
    ).

home(Goal, Module, Home) :-
    (   '$predicate_attribute'(Module:Goal, module, Home)
    ->  true
    ;   functor(Goal, Name, Arity),
        '$resolve'(Module:Name/Arity, any),
        '$predicate_attribute'(Module:Goal, module, Home)
    ).

program_kind(Goal, Module, Home, Kind) :-
    (   '$predicate_attribute'(Module:Goal, (meta_predicate), Declaration)
    ->  Goal =.. [Name|Arguments],
        Declaration =.. [_|Modes],
        maplist(meta_argument(Module), Modes, Arguments, Passed),
        Head =.. [Name|Passed],
        definition(Head, Module, Home, Kind)
    ;   '$predicate_attribute'(Module:Goal, transparent, true)
    ->  Kind = leaf(library)
    ;   definition(Goal, Module, Home, Kind)
    ).

definition(Head, Module, Home, Kind) :-
    (   Home \== Module,
        '$nth_clause'(Module:Head, 1, Clause),
        '$clause_attribute'(Clause, predicate, _:Name/_),
        \+ functor(Head, Name, _)
    ->  Head =.. [_|Arguments],     % It was imported under another name.
        Written =.. [Name|Arguments]
    ;   Written = Head
    ),
    (   '$diverted'(Module:Head, _)
    ->  Kind = tabled(clauses(Home:Written))
    ;   Kind = program(clauses(Home:Written))
    ).

meta_argument(Module, Mode, Argument, Passed) :-
    (   ( integer(Mode) ; memberchk(Mode, [:, ^, //]) ),
        \+ ( nonvar(Argument), Argument = _:_ )
    ->  Passed = Module:Argument
    ;   Passed = Argument
    ).

library_kind(Goal, Module, Kind) :-
    (   control(Goal, Module, Control)
    ->  Kind = Control
    ;   functor(Goal, Name, Arity),
        higher(Name, Arity, Nature, Positions)
    ->  Kind = higher(Nature, Positions)
    ;   '$predicate_attribute'(Module:Goal, built_in, true)
    ->  Kind = leaf(builtin)
    ;   Kind = leaf(library)
    ).

% Each fails on bad arguments, so that the real predicate raises its error.
control(\+ Goal, _, negation(Goal)).
control(not(Goal), _, negation(Goal)).
control(forall(Condition, Action), _, forall(Condition, Action)).
control(once(Goal), _, same_as((call(Goal) -> true))).
control(ignore(Goal), _, same_as((call(Goal) -> true ; true))).
control(_ ^ Goal, _, same_as(Goal)).
control(apply(Closure, Arguments), Module, same_as(Goal)) :-
    is_list(Arguments),
    extended(Module:Closure, Arguments, Goal).
control(phrase(Body, Input), Module, Kind) :-
    control(phrase(Body, Input, []), Module, Kind).
control(phrase(Body, Input, Rest), Module, grammar(Goal, Input)) :-
    is_input(Input),
    is_input(Rest),
    control(call_dcg(Body, Input, Rest), Module, same_as(Goal)).
control(call_dcg(Qualified, Before, After), Context, same_as(Module:Goal)) :-
    strip_module(Context:Qualified, Module, Body),
    callable(Body),
    catch(dcg_translate_rule((phrase --> Body), (phrase(S0, S) :- Goal)), error(_, _), fail),
    S0 = Before,
    S = After.
control(Call, Module, same_as(Goal)) :-
    compound(Call),
    compound_name_arity(Call, Name, _),
    (   Name == call
    ->  Call =.. [_, Closure|Arguments],
        extended(Module:Closure, Arguments, Goal)
    ;   Name == (>>)
    ->  Call =.. [_, Parameters, Body|Arguments],
        catch(yall:fresh(Parameters, Module:Body, Formals, Copy), error(_, _), fail),
        same_length(Formals, Actuals),
        append(Actuals, Extra, Arguments),
        % Binding them here could wake a goal whose choices the caller would then lose.
        term_attvars(Actuals, []),
        Formals = Actuals,
        extended(Copy, Extra, Goal)
    ).

is_input(List) :-
    ( var(List) -> true ; List == [] -> true ; List = [_|_] ).

extended(Qualified, Arguments, Module:Goal) :-
    strip_module(Qualified, Module, Closure),
    callable(Closure),
    Closure \= _:_,
    Closure =.. Parts,
    append(Parts, Arguments, All),
    Goal =.. All.

% higher(?Name, +Arity, -Nature, -Positions): the arguments at Positions are called, and none is kept
% for later. Their goals must all hold (`each`), may fail (`filter`), have their solutions collected
% (`all`, or `some` if there must be one), or are the whole point of the call (`through`).
higher(maplist, _, each, [1]).
higher(foldl, _, each, [1]).
higher(scanl, _, each, [1]).
higher(map_assoc, _, each, [1]).
higher(include, 3, filter, [1]).
higher(exclude, 3, filter, [1]).
higher(partition, _, filter, [1]).
higher(convlist, 3, filter, [1]).
higher(findall, _, all, [2]).
higher(aggregate_all, 3, all, [2]).
higher(bagof, 3, some, [2]).
higher(setof, 3, some, [2]).
higher(catch, 3, through, [1, 3]).
higher(catch_with_backtrace, 3, through, [1, 3]).
higher(call_cleanup, 2, through, [1]).
higher(setup_call_cleanup, 3, through, [2]).
higher(call_with_time_limit, 2, through, [2]).
higher(with_output_to, 2, through, [2]).
higher(limit, 2, through, [2]).
higher(call_nth, 2, through, [1]).
higher(distinct, Arity, through, [Arity]).
higher(time, 1, through, [1]).

%!  see_into(+Positions, +Goal, +Module, +Site, :Observer, ?State0, ?State) is nondet.
%   Calls a library predicate, and interprets the goals that it calls. The observer and the state
%   travel in a global variable, where bagof/3 cannot take them for free variables.
see_into(Positions, Goal, Module, Site, Observer, S0, S) :-
    Goal =.. [Name|Arguments],
    foldl(wrap_at(Positions, Module), Arguments, Wrapped, 1, _),
    Call =.. [Name|Wrapped],
    ( nb_current('$explain_call', Outer) -> true ; Outer = [] ),
    b_setval('$explain_call', calling(Observer, Site, S0)),
    call(Module:Call),
    b_getval('$explain_call', calling(_, _, S)),
    b_setval('$explain_call', Outer).

wrap_at(Positions, Module, Argument, Wrapped, Position, Next) :-
    Next is Position + 1,
    ( memberchk(Position, Positions) -> wrap(Argument, Module, Wrapped) ; Wrapped = Argument ).

wrap(Qualified, Context, Wrapped) :-
    strip_module(Context:Qualified, Module, Closure),
    (   var(Closure)
    ->  Wrapped = Qualified
    ;   Closure = Variables^Goal
    ->  Wrapped = Variables^Inner,
        wrap(Goal, Module, Inner)
    ;   Wrapped = explain_interpreter:seen(Module:Closure)
    ).

seen(Module:Goal) :-
    b_getval('$explain_call', calling(Observer, Site, S0)),
    interpret(Goal, Module, Site, Observer, S0, S),
    later_site(Site, 1000, Later),
    b_setval('$explain_call', calling(Observer, Later, S)).

seen(M:G, A) :- seen(M:call(G, A)).
seen(M:G, A, B) :- seen(M:call(G, A, B)).
seen(M:G, A, B, C) :- seen(M:call(G, A, B, C)).
seen(M:G, A, B, C, D) :- seen(M:call(G, A, B, C, D)).
seen(M:G, A, B, C, D, E) :- seen(M:call(G, A, B, C, D, E)).
seen(M:G, A, B, C, D, E, F) :- seen(M:call(G, A, B, C, D, E, F)).

%!  qualified(+Goal, +Module, -Qualified) is det.
%   Qualified is Goal, with its Module in front unless that is `user`.
qualified(Goal, Module, Qualified) :-
    ( Module == user -> Qualified = Goal ; Qualified = Module:Goal ).
