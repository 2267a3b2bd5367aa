:- module(properties,
          [test_properties/0, test_properties/1, test_property/1, test_property/2, property_result/3,
           test_premises/0, test_premises/1]).

:- use_module(library(explain/plan)).
:- use_module(library(explain/properties/analysis), [conjuncts/2]).
:- use_module(library(explain/properties/coverage)).
:- use_module(library(explain/properties/generator)).
:- use_module(library(explain/properties/report)).
:- use_module(library(explain/properties/search)).
:- use_module(library(explain/properties/shrinking)).
:- use_module(library(explain/rewriting)).

/** <module> Testing a type system with its own rules

A property is a clause beside the rules. Its premises make the cases, and its conclusion must hold in each.

    property(preservation) :- forall(( type([], E, T), step(E, Next) ), type([], Next, T)).

    ?- test_properties.
*/

:- meta_predicate test_properties(:), test_property(:), test_property(:, +), property_result(:, +, -), test_premises(:).
:- module_transparent test_properties/0, test_premises/0.

% A library loads its hooks for the tester when this is called.
:- multifile preparing/0.

%!  test_properties is semidet.
%!  test_properties(:Options) is semidet.
%   Tests each clause of `property/1` as test_property/2 does, and fails if one does not pass.
test_properties :-
    context_module(Module),
    properties:test_properties(Module:[]).

test_properties(Module:Options) :-
    names(Module, Names),
    exclude({Module, Options}/[Name]>>test_property(Module:Name, Options), Names, Failed),
    Failed == [].

names(Module, Names) :-
    findall(Name, stated(Module, Name, _, _), All),
    list_to_set(All, Names),
    ( Names == [] -> existence_error(procedure, property/1) ; true ).

%!  test_property(:Name) is semidet.
%!  test_property(:Name, +Options) is semidet.
%   Looks for a counterexample. It prints the smallest that it finds and fails, or else says what it has
%   covered. The options are `time(Seconds)`, by default 2, `cases(Most)` and `seed(N)`, by default 1.
test_property(Name) :-
    test_property(Name, []).

test_property(Module:Name, Options) :-
    tested(Module, Name, none, Options, Stated, Result),
    print_result(Name, Stated, Result),
    Result = passed(_).

%!  property_result(:Name, +Options, -Result) is det.
%   Like test_property/2, but prints nothing. Result is `passed(Figures)` or `failed(Bindings, How, Figures)`,
%   where How is `fails`, `loops` or `raises(Error)`. Figures has `cases(N)`, `refused(N)`, `complete(Size)`,
%   `largest(Size)`, `seed(N)`, `seconds(S)` and `unused(Clauses)`.
property_result(Module:Name, Options, Result) :-
    tested(Module, Name, none, Options, _, Found),
    Result = Found.

% Names has a `Name = Variable` for each variable of the premises.
stated(Context, Name, property(Module, Variables, Premises, Conclusion), Names) :-
    predicate_property(Context:property(_), number_of_clauses(_)),
    '$predicate_attribute'(Context:property(_), module, Module),
    clause(Module:property(Name), Body, Clause),
    (   Body = forall(Premises, Conclusion)
    ->  term_variables(Premises, Variables)
    ;   throw(error(domain_error(forall(premises, conclusion), Body), context(property/1, _)))
    ),
    ( written_clause(Clause, property(Name), [Body-_], Known) -> true ; Known = [] ),
    maplist({Known}/[Variable, Own = Variable]>>( member(Own = Same, Known), Same == Variable -> true ; Own = '_' ),
            Variables, Names).

tested(Module, Name, Dropped, Options, Property-Names, Result) :-
    must_be(ground, Name),
    forall(preparing, true),
    ( stated(Module, Name, Property, Names) -> true ; existence_error(property, Name) ),
    limits(Options, Seconds, Most, Seed),
    get_time(Start),
    Deadline is Start + Seconds,
    duplicate_term(figures(0, 0, none, 0), Counts),
    progress(Name, Counts, Ticker),
    random_property(state(State)),
    '$refused_cycles'(Refused),
    setup_call_catcher_cleanup(
        ( set_random(seed(Seed)), '$soften_interrupt'(true) ),
        once(outcome(Property, Dropped, limits(Deadline, Most, Ticker), Counts, Outcome)),
        Catcher,
        (   set_random(state(State)),
            '$soften_interrupt'(false),
            '$forget_refused_cycles'(Refused),
            end_progress(Ticker),
            (   memberchk(Catcher, [exit, exception(error(_, _))])
            ->  true
            ;   figures(Counts, Seed, Start, SoFar),
                print_stopped(Name, SoFar)
            )
        )),
    figures(Counts, Seed, Start, Figures),
    (   Outcome = failed(Case, How)
    ->  copy_term(Property-Names, property(_, Case, _, _)-Bindings),
        Result = failed(Bindings, How, Figures)
    ;   Dropped == none, arg(1, Counts, 0)
    ->  throw(error(no_cases(Name, Figures), _))
    ;   Result = passed(Figures)
    ).

outcome(Property, Dropped, Limits, Counts, Outcome) :-
    prepared(Property, Dropped, Test),
    searched(Test, Limits, Counts, Found),
    (   Found = failed(Large, Verdict)
    ->  shrunk(Test, Large, Verdict, Case, How),
        Outcome = failed(Case, How)
    ;   Outcome = Found
    ).

limits(Options, Seconds, Most, Seed) :-
    must_be(list, Options),
    forall(member(Option, Options),
           ( nonvar(Option), memberchk(Option, [time(_), cases(_), seed(_)]) -> true ; domain_error(property_option, Option) )),
    option(cases(Most), Options, 1000000000000),
    ( option(cases(_), Options) -> Default = 3600 ; Default = 2 ),
    option(time(Seconds), Options, Default),
    option(seed(Seed), Options, 1),
    must_be(number, Seconds),
    must_be(positive_integer, Most),
    must_be(integer, Seed).

figures(figures(Cases, Refused, Complete, Largest), Seed, Start, Figures) :-
    get_time(Now),
    Seconds is Now - Start,
    findall(Clause, unused(Clause), Unused),
    Figures = [cases(Cases), refused(Refused), complete(Complete), largest(Largest), seed(Seed), seconds(Seconds), unused(Unused)].

%!  test_premises is det.
%!  test_premises(:Options) is det.
%   Drops each premise of the rules that make the cases in turn, and prints the smallest case in which a
%   property then fails. The options of test_property/2 are for each attempt, and the time is half a second.
test_premises :-
    context_module(Module),
    properties:test_premises(Module:[]).

test_premises(Module:Given) :-
    must_be(list, Given),
    append(Given, [time(0.5)], Options),
    names(Module, All),
    include({Module, Options}/[Name]>>( property_result(Module:Name, Options, passed(_)) -> true ; print_unfit(Name), fail ),
            All, Names),
    findall(Premise, ( member(Name, Names), premise(Module, Name, Premise) ), Found),
    list_to_set(Found, Premises),
    forall(member(Premise, Premises),
           (   member(Name, Names),
               premise(Module, Name, Premise),
               tested(Module, Name, Premise, Options, _, failed(Bindings, _, _))
           ->  print_needed(Premise, Name, Module, Bindings)
           ;   print_needless(Premise)
           )).

% The rules are those of the premises that make the cases, and of the judgements that they call. A helper over a list is none.
premise(Module, Name, Clause-Index) :-
    once(stated(Module, Name, property(Home, _, Premises, _), _)),
    conjuncts(Premises, Each),
    member(Making, Each),
    \+ ( property_analysis:computing(Home, Premises, _, Other), Other == Making ),
    reachable(Home:Making, Program),
    findall(Key-Group, property_analysis:recursive_with(Program, Key, Group), Groups),
    once(member(_-[First|Mutual], Groups)),
    member(Predicate, Program),
    property_analysis:key_of(Predicate, Own),
    once(( memberchk(Own, [First|Mutual]) ; memberchk(Own-[_|_], Groups), arg(2, Predicate, [_, _, _|_]) )),
    arg(2, Predicate, Rules),
    member(rule(_, Body, Clause), Rules),
    conjuncts(Body, Goals),
    nth1(Index, Goals, Goal),
    is_premise(Goal).
