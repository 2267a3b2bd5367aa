:- module('$toplevel', ['$query'/4, '$last_query'/2]).

/** <module> The part of the top level that runs goals
*/

% '$last_query'(?Goal, ?Bindings): the latest query other than `why_not`, with
% `Name = Variable` for each of its named variables.
:- dynamic '$last_query'/2.

% A solver gives the constraints that it keeps apart from any variable.
:- dynamic prolog:residual_goals//0.
:- multifile prolog:residual_goals//0.

% shown_answer(+Bindings, -Shown): a library writes its private terms as a query would.
:- multifile shown_answer/2.

% '$query'(+Query, +Bindings, -Values, -Residue) solves a query. Values is
% Bindings without attributes, and the goals of Residue stand for those.
'$query'(Query, Bindings, Values, Residue) :-
    without_prompt(Query, Goal),
    remember(Goal, Bindings),
    (   '$may_expand'((:- Goal))
    ->  user:expand_goal(Goal, Expanded)
    ;   Expanded = Goal
    ),
    ( wants_tracer(Expanded) -> '$traced_query'(Expanded) ; call(user:Expanded) ),
    ( prolog:residual_goals(Stored, []) -> true ; Stored = [] ),
    ( shown_answer(Bindings, Shown) -> true ; Shown = Bindings ),
    (   Stored == [], term_attvars(Shown, [])
    ->  Values = Shown,
        Residue = []
    ;   copy_term(Shown-Stored, Values-Copies, Attached),
        unqualified(Copies, Residue, Rest),
        unqualified(Attached, Rest, [])
    ).

wants_tracer(Goal) :-
    (   nb_current('$tracer', Mode), Mode \== off
    ->  true
    ;   ( Goal == trace ; nonvar(Goal), Goal = (First, _), First == trace )
    ->  '$resolve'(user:trace/0, system),
        '$predicate_attribute'(user:trace, built_in, true)
    ).

% A query may be pasted along with its `?-`, or typed as a directive.
without_prompt(Query, Goal) :-
    (   nonvar(Query), ( Query = (?- Goal) ; Query = (:- Goal) )
    ->  true
    ;   Goal = Query
    ).

remember(Goal, Bindings) :-
    (   Goal == why_not
    ->  true
    ;   retractall('$last_query'(_, _)),
        % A full memory must not stop the query that would free it.
        catch(assertz('$last_query'(Goal, Bindings)), error(resource_error(_), _), true)
    ).

unqualified([], Tail, Tail).
unqualified([Goal|Goals], [Shown|Rest], Tail) :-
    (   Goal = Module:Plain,
        (   Module == user
        ;   predicate_property(user:Plain, imported_from(Module))
        )
    ->  Shown = Plain
    ;   Goal =.. [Name, Condition, Qualified], memberchk(Name, [freeze, when]),
        Qualified = user:Delayed
    ->  Shown =.. [Name, Condition, Delayed]
    ;   Shown = Goal
    ),
    unqualified(Goals, Rest, Tail).
