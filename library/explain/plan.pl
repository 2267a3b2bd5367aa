:- module(explain_plan,
          [ clause_plan/5, call_plan/4, plan_goals/2, query_site/1, later_site/3, written_clause/4,
            clause_place/2, site_place/2, unexpanded/2
          ]).

/** <module> Bodies made ready to interpret, and where their goals are written

A plan is `true`, `fail`, `cut`, `and(A, B)`, `or(A, B)`, `if(If, Then, Else)`,
`soft_if(If, Then, Else)` or `goal(Goal, Module, Site)`.

A site is `site(Clause, Index, Reach, Role)`. Index counts the goals of the clause as the reader
does. Reach is `Outer-Inner`, and orders goals by how far the body has come when they run: the
branches of a choice start level. Role is `condition` for a goal that only decides which way to go,
in an `->` or before a cut, and is unbound for any other.
*/

%!  query_site(-Site) is det.
%   The site of a goal that is in no clause.
query_site(site(none, 0, 0-0, _)).

%!  later_site(+Site, +Steps, -Later) is det.
%   Later is the same place, after a library predicate there has called so many goals.
later_site(site(Clause, Index, Outer-Inner, Role), Steps, site(Clause, Index, Outer-Later, Role)) :-
    Later is Inner + Steps.

%!  clause_plan(+Body, +Module, +Clause, +Skipped, -Plan) is det.
%   Plan is that of a clause's Body, which comes after the goals of Skipped.
clause_plan(Body, Module, Clause, Skipped, Plan) :-
    ( Skipped == none -> First = 0 ; count_goals(Skipped, 0, First) ),
    plan(Body, Module, clause(Clause), Plan, at(First, 0, _), _).

%!  call_plan(+Body, +Module, +Site, -Plan) is det.
%   Plan is that of a Body that the goal at Site calls.
call_plan(Body, Module, site(Clause, Index, Outer-Inner, Role), Plan) :-
    plan(Body, Module, within(Clause, Index, Outer), Plan, at(0, Inner, Role), _).

plan((A, B), Module, Origin, Plan, At0, At) :- !,
    plan(A, Module, Origin, First, At0, At1),
    plan(B, Module, Origin, Second, At1, At),
    Plan = and(First, Second).
plan(Body, Module, Origin, Plan, at(Index0, Reach0, Role), at(Index, Reach, Role)) :-
    unexpanded(Body, Constraint),
    !,
    plan(Constraint, Module, Origin, Plan, at(Index0, Reach0, Role), at(_, Reach, _)),
    count_goals(Body, Index0, Index).
plan((Either ; Or), Module, Origin, Plan, At0, At) :- !,
    At0 = at(_, Reach0, _),
    branch(Either, Module, Origin, Other, Plan, At0, at(Index1, Reach1, _)),
    plan(Or, Module, Origin, Other, at(Index1, Reach0, _), at(Index, Reach2, _)),
    Reach is max(Reach1, Reach2),
    At = at(Index, Reach, Role),
    % A later cut commits to the goals before the choice too.
    At0 = at(_, _, Before),
    ( var(Before) -> Role = Before ; true ).
plan('|'(Either, Or), Module, Origin, Plan, At0, At) :- !,
    plan((Either ; Or), Module, Origin, Plan, At0, At).
plan((If -> Then), Module, Origin, Plan, At0, At) :- !,
    branch((If -> Then), Module, Origin, fail, Plan, At0, At).
plan((If *-> Then), Module, Origin, Plan, At0, At) :- !,
    branch((If *-> Then), Module, Origin, fail, Plan, At0, At).
plan(!, _, _, cut, at(Index0, Reach0, Role), at(Index, Reach, _)) :- !,
    Role = condition,
    Index is Index0 + 1,
    Reach is Reach0 + 1.
plan($, Module, clause(Clause), Plan, At0, At) :- !,
    plan(!, Module, clause(Clause), Plan, At0, At).
plan(true, _, _, true, at(Index0, Reach, Role), at(Index, Reach, Role)) :- !,
    Index is Index0 + 1.
plan(Module:Body, _, Origin, Plan, At0, At) :- atom(Module), nonvar(Body), !,
    At0 = at(Index0, Reach0, Role0),
    site(Origin, Index0, Reach0, Role0, site(Clause, Own, Outer-Inner, _)),
    plan(Body, Module, within(Clause, Own, Outer), Plan, at(0, Inner, Role0), at(_, _, Role)),
    Index is Index0 + 1,
    Reach is Reach0 + 1,
    At = at(Index, Reach, Role).
plan(Goal, Module, Origin, Plan, at(Index0, Reach0, Role), at(Index, Reach, Role)) :-
    site(Origin, Index0, Reach0, Role, Site),
    Plan = goal(Goal, Module, Site),
    count_goals(Goal, Index0, Index),
    ( Goal = nonvar(_) -> Reach = Reach0 ; Reach is Reach0 + 1 ).

branch((If -> Then), Module, Origin, Else, Plan, At0, At) :- !,
    guarded(If, Then, Module, Origin, Test, Consequence, At0, At),
    Plan = if(Test, Consequence, Else).
branch((If *-> Then), Module, Origin, Else, Plan, At0, At) :- !,
    guarded(If, Then, Module, Origin, Test, Consequence, At0, At),
    Plan = soft_if(Test, Consequence, Else).
branch(Either, Module, Origin, Or, Plan, At0, At) :-
    plan(Either, Module, Origin, First, At0, At),
    Plan = or(First, Or).

guarded(If, Then, Module, Origin, Test, Consequence, at(Index0, Reach0, Role), At) :-
    plan(If, Module, Origin, Test, at(Index0, Reach0, condition), at(Index, Reach, condition)),
    plan(Then, Module, Origin, Consequence, at(Index, Reach, Role), At).

%!  unexpanded(+Body, -Constraint) is semidet.
%   Body is what library(clpfd) has made of Constraint, to try plain arithmetic first.
unexpanded((Branch ; Else), Constraint) :-
    nonvar(Branch),
    Branch = (If -> Then),
    nonvar(If),
    ( If = (Test, _) -> true ; Test = If ),
    nonvar(Test),
    ( Test = integer(_) -> true ; Test = var(_) ),
    (   nonvar(Else), Else = Module:General, Module == clpfd
    ->  nonvar(General),
        General = compared(Relation, X, Y),
        Constraint =.. [Relation, X, Y]
    ;   nonvar(Else),
        unexpanded(Else, Constraint)
    ),
    nonvar(Then),
    (   unexpanded(Then, Same)
    ->  Same == Constraint
    ;   Constraint =.. [Relation, X, Y],
        clpfd:arithmetic_test(Relation, Name),
        Then =.. [Own|Sides],
        ( Own == Name ; Own == (is), Name == (=:=) ),
        ( Sides == [X, Y] ; Name == (=:=), Sides == [Y, X] )
    ->  true
    ).

site(clause(Clause), Index, Reach, Role, site(Clause, Index, Reach-0, Role)).
site(within(Clause, Index, Outer), _, Reach, Role, site(Clause, Index, Outer-Reach, Role)).

count_goals(Body, Count0, Count) :-
    (   nonvar(Body), connective(Body, A, B)
    ->  count_goals(A, Count0, Count1),
        count_goals(B, Count1, Count)
    ;   nonvar(Body), Body = (\+ Goal)
    ->  count_goals(Goal, Count0, Count)
    ;   Count is Count0 + 1
    ).

connective((A, B), A, B).
connective((A ; B), A, B).
connective('|'(A, B), A, B).
connective((A -> B), A, B).
connective((A *-> B), A, B).

%!  plan_goals(+Plan, -Goals) is det.
%   Goals has a `Goal-Site` for each goal of Plan, from left to right.
plan_goals(Plan, Goals) :-
    goals(Plan, Goals, []).

goals(goal(Goal, _, Site), Goals, Rest) :- !,
    Goals = [Goal-Site|Rest].
goals(Plan, Goals, Rest) :-
    Plan =.. [_|Parts],
    foldl(goals, Parts, Goals, Rest).

%!  written_clause(+Clause, -Head, -Goals, -Names) is semidet.
%   A new copy of a clause as it was written, with its Goals as plan_goals/2 gives them, and a
%   `Name = Variable` for each named variable. Fails if it has been erased.
written_clause(Clause, Head, Goals, Names) :-
    Clause \== none,
    '$clause_attribute'(Clause, predicate, Module:Name/Arity),
    functor(Head, Name, Arity),
    clause(Module:Head, Body, Clause),
    (   '$clause_details'(Clause, Written, _)
    ->  term_variables(Head-Body, Variables),
        named(Written, Variables, Names)
    ;   Names = []
    ),
    (   '$predicate_attribute'(Module:Head, ssu, true),
        Body = ((Tests, Guard), Rest)
    ->  assume(Tests),
        clause_plan((Guard, Rest), Module, Clause, Tests, Plan)
    ;   clause_plan(Body, Module, Clause, none, Plan)
    ),
    plan_goals(Plan, Goals).

named([Name|Written], [Variable|Variables], Names) :- !,
    ( Name == '_' -> Names = Rest ; Names = [Name = Variable|Rest] ),
    named(Written, Variables, Rest).
named(_, _, []).

% Making the tests of a `=>` rule true gives its head back.
assume((First, Rest)) :- assume(First), assume(Rest).
assume(true).
assume(nonvar(_)).
assume(X = X).
assume(X == X).

%!  clause_place(+Clause, -Place) is det.
%   Place is `File:Line`, or `none` if the clause is in no file.
clause_place(Clause, Place) :-
    (   Clause \== none,
        '$clause_attribute'(Clause, file, File)
    ->  '$clause_attribute'(Clause, line, Line),
        Place = File:Line
    ;   Place = none
    ).

%!  site_place(+Site, -Place) is det.
%   Like clause_place/2, with the line of the goal itself.
site_place(site(Clause, Index, _, _), Place) :-
    clause_place(Clause, Start),
    (   Start = File:_,
        '$clause_details'(Clause, _, Lines),
        nth0(Index, Lines, Line)
    ->  Place = File:Line
    ;   Place = Start
    ).
