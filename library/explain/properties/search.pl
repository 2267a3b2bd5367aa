:- module(property_search, [prepared/3, searched/4, made/4, verdict/3, attempt/2, patience/1]).

:- use_module(library(explain/properties/analysis)).
:- use_module(library(explain/properties/choices)).
:- use_module(library(explain/properties/coverage)).
:- use_module(library(explain/properties/generator)).
:- use_module(library(explain/rewriting)).
:- use_module(library(explain/shapes)).

/** <module> Looking for a case in which a property fails

A *test* is `test(Property, Module, Choices, Stages, Sorts)`. A stage is a premise: it makes its part of the
case, whose open parts are then filled. Effort is counted in inferences, so the same run gives the same
cases in the same order. Rounds take turns at all the cases of the next size, and at random ones and mutants.

The figures are `figures(Cases, Refused, Complete, Largest)`. All cases up to the size Complete have run.
*/

:- meta_predicate attempt(0, +).

% filler(+Module, -Closure): a library knows the sorts there, and `call(Closure, Premise)` fills the open parts.
:- multifile filler/2.

% is_malformed(+Module, +Premises): such a library finds a term there that is not of its sort.
:- multifile is_malformed/2.

%!  patience(-Inferences) is det.
%   A case that needs more than so many is taken to loop.
patience(20000000).

%!  prepared(+Property, +Dropped, -Test) is det.
%   Test is for Property, without the premise that Dropped names as `Clause-Index`, unless that is `none`.
prepared(Property, Dropped, test(Property, Module, Choices, Stages, Sorts)) :-
    Property = property(Context, Variables, Premises, Conclusion),
    forget_shapes,
    reachable(Context:(Premises, Conclusion), Whole),
    sorts(Whole, Property, Sorts),
    maplist(without(Dropped), Whole, Program),
    compiled(Property, Program, Sorts, Module, Choices),
    conjuncts(Premises, Each),
    findall(stage(Number, Positions, Filler),
            (   nth1(Number, Each, Premise),
                ( filler(Context, Closure) -> Filler = Variables-call(Closure, Premise) ; Filler = none ),
                findall(Position, ( nth1(Position, Variables, Variable), contains_var(Variable, Premise) ), Positions)
            ),
            Stages),
    findall(Clause, ( member(predicate(_, Rules), Program), member(rule(_, _, Clause), Rules) ), Clauses),
    retractall(opened(_, _)),
    start_coverage(Clauses).

without(Dropped, predicate(Head, Rules), predicate(Head, Changed)) :-
    (   Dropped = Clause-Index, select(rule(Own, Body, Clause), Rules, rule(Own, Less, Clause), Changed)
    ->  conjuncts(Body, Goals),
        nth1(Index, Goals, _, Others),
        nth1(Index, Kept, true, Others),
        comma_list(Less, Kept)
    ;   Changed = Rules
    ).

%!  made(+Test, +Order, +Size, ?Case) is nondet.
%   Case, which has a value for each variable of the premises, is finished within Size. Order is `random`,
%   `all`, or `exact` for those that take all of Size.
made(Test, Order, Size, Case) :-
    Test = test(_, Module, _, Stages, sorts(Table, Own, _)),
    ( Order == random -> Way = random, Depth = 2 ; Way = all, Depth is min(Size, 2) ),
    same_length(Own, Case),
    stages(Stages, making(Module, Way, Table, Own, Depth, Order), Case, Size).

stages([stage(Number, Positions, Filler)|Stages], Making, Case, Size0) :-
    Making = making(Module, Way, Table, Own, Depth, Order),
    Module:stage(Way, Number, Case, Size0, Size),
    ( Stages == [], Order == exact -> Size =:= 0 ; true ),
    ( Filler == none -> true ; copy_term(Filler, Case-Fill), once(Fill) ),
    filled_positions(Positions, Table, Depth, Own, Case),
    (   Stages == []
    ->  true
    ;   ( Way == random -> Next is max(Size, Size0 // 2) ; Next = Size ),
        stages(Stages, Making, Case, Next)
    ).

filled_positions([], _, _, _, _).
filled_positions([Position|Positions], Table, Depth, Own, Case) :-
    nth1(Position, Own, Sort),
    nth1(Position, Case, Value),
    filled(Table, Depth, Sort, Value),
    filled_positions(Positions, Table, Depth, Own, Case).

%!  verdict(+Test, +Case, -Verdict) is det.
%   Verdict is `refused` if the premises do not hold, and otherwise `holds`, `fails`, `loops` or `raises(Error)`.
verdict(test(Property, Module, _, _, _), Case, Verdict) :-
    outcome(Module, Case, Own),
    (   Own \== holds, Own \== refused,
        \+ \+ ( is_cut_away(Property, Case) ; Property = property(Context, Case, Premises, _), is_malformed(Context, Premises) )
    ->  Verdict = refused
    ;   Verdict = Own
    ).

% A premise that is given its result may get past a cut, where the property as it is written would not.
is_cut_away(property(Module, Variables, Premises, _), Case) :-
    computing(Module, Premises, Known, Goal),
    copy_term(Known-Goal, Known-Open),
    Variables = Case,
    catch(call_with_inference_limit(( \+ \+ Module:Open, \+ ( Module:Open, Open = Goal ) ), 1000000, Outcome), error(_, _), fail),
    Outcome \== inference_limit_exceeded.

outcome(Module, Case, Verdict) :-
    patience(Limit),
    catch(( call_with_inference_limit(checked(Module, Case, Found), Limit, Outcome)
          ->  ( Outcome == inference_limit_exceeded -> Verdict = loops ; Verdict = Found )
          ),
          Ball,
          raised(Ball, Verdict)).

checked(Module, Case, Verdict) :-
    ( \+ Module:premises(Case) -> Verdict = refused ; \+ Module:conclusion(Case) -> Verdict = fails ; Verdict = holds ).

raised(Ball, Verdict) :-
    (   memberchk(Ball, [inference_limit_exceeded, time_limit_exceeded]) -> throw(Ball)
    ;   Ball = error(resource_error(_), _) -> Verdict = loops
    ;   Verdict = raises(Ball)
    ).

%!  searched(+Test, +Limits, +Figures, -Outcome) is det.
%   Outcome is `passed` or `failed(Case, Verdict)`. Limits is `limits(Deadline, Cases, Ticker)`, where Ticker
%   is called now and then. Figures is updated in place.
searched(Test, Limits, Figures, Outcome) :-
    arg(3, Test, Choices),
    reweigh(Choices),
    catch(rounds(run(Test, Limits, Figures), 0, 100000, 2), '$property_stop'(Outcome), true).

rounds(Run, Size0, Effort, Most) :-
    statistics(inferences, Start),
    Until is Start + Effort,
    enumerate(Run, Most, Size0, Until, Size),
    statistics(inferences, Middle),
    swarms(Run, Most, Middle + 3 * Effort),
    More is min(2 * Effort, 30000000),
    ( Size == Size0, More == Effort -> Next = none ; Next = Size ),
    Larger is min(Most + 6, 60),
    rounds(Run, Next, More, Larger).

% A size that the effort does not cover is tried again in a later round.
enumerate(Run, Most, Size0, Until, Size) :-
    Run = run(Test, _, Figures),
    statistics(inferences, Now),
    (   Size0 \== none, Now < Until,
        ignore(was_cut_short),
        Effort is Until - Now,
        attempt(findall(Case, made(Test, exact, Size0, Case), Cases), Effort)
    ->  forall(nth1(Number, Cases, Case),
               ( try(Run, Case), ( Number > 300, Number mod 40 =:= 0 -> swarms(Run, Most, 0) ; true ) )),
        nb_setarg(3, Figures, Size0),
        ( was_cut_short -> Next is Size0 + 1 ; nb_setarg(3, Figures, all), Next = none ),
        enumerate(Run, Most, Next, Until, Size)
    ;   Size = Size0
    ).

%!  attempt(:Goal, +Effort) is semidet.
%   Goal holds within so many inferences. An error while a case is half made says nothing about a finished one.
attempt(Goal, Effort) :-
    catch(call_with_inference_limit(Goal, Effort, Outcome), error(Formal, Context), ( lost(Formal, Context), fail )),
    !,
    Outcome \== inference_limit_exceeded.

lost(Formal, Context) :-
    (   Formal = existence_error(procedure, _)
    ->  throw(error(Formal, Context))
    ;   functor(Formal, Kind, _),
        property_choices:note_open(none, Kind)
    ).

swarms(Run, Most, Until) :-
    Run = run(Test, _, Figures),
    Test = test(_, _, Choices, _, sorts(Table, Own, _)),
    repeat,
    reweigh(Choices),
    forall(between(1, 80, Turn),
           (   (   Turn > 30, mutant(Table, Own, Case)
               ->  Size is 1 + random(8),
                   % A mutant may be ill formed, and then nothing is lost.
                   Making = catch(made(Test, random, Size, Case), error(type_error(_, _), _), fail)
               ;   Size is 2 + random(Most),
                   Making = made(Test, random, Size, Case)
               ),
               Effort is 2000 + 300 * Size,
               attempt(Making, Effort)
           ->  ( arg(4, Figures, Largest), Size > Largest -> nb_setarg(4, Figures, Size) ; true ),
               try(Run, Case)
           ;   true
           )),
    % The rules have raised an error, but the case that they were making is gone. One from the sorts alone may do it again.
    (   opened(none, Kind), atom(Kind)
    ->  forall(( between(1, 30, _), Depth is 1 + random(4), maplist(filled(Table, Depth), Own, Blind) ), try(Run, Blind))
    ;   true
    ),
    tick(Run),
    statistics(inferences, Now),
    Now >= Until,
    !.

try(Run, Case) :-
    Run = run(Test, limits(_, Most, _), Figures),
    clear_marks,
    verdict(Test, Case, Verdict),
    ( Verdict == refused -> Index = 2 ; Index = 1, note_case(Case) ),
    arg(Index, Figures, Before),
    Count is Before + 1,
    nb_setarg(Index, Figures, Count),
    (   Verdict \== holds, Verdict \== refused
    ->  throw('$property_stop'(failed(Case, Verdict)))
    ;   Count >= Most * (1 + 99 * (Index - 1))
    ->  throw('$property_stop'(passed))
    ;   Count /\ 15 =:= 0
    ->  tick(Run)
    ;   true
    ).

tick(run(_, limits(Deadline, _, Ticker), _)) :-
    get_time(Now),
    ( Now >= Deadline -> throw('$property_stop'(passed)) ; call(Ticker, Now) ).
