:- module(property_report,
          [ print_result/3, print_stopped/2, print_needed/4, print_needless/1, print_unfit/1, progress/3, end_progress/1
          ]).

:- use_module(library(explain/display)).
:- use_module(library(explain/plan)).
:- use_module(library(explain/properties/analysis), [conjuncts/2]).
:- use_module(library(explain/properties/choices)).
:- use_module(library(explain/properties/generator)).
:- use_module(library(explain/properties/search), [patience/1]).

/** <module> What the tester says
*/

%!  print_result(+Name, +Stated, +Result) is det.
%   Stated is `Property-Names`, and Result is as for property_result/3.
print_result(Name, _, passed(Figures)) :-
    format('~N✓ ~w holds in ~@.~n', [Name, write_figures(Figures)]),
    print_gaps(Figures).
print_result(Name, Property-_, failed(Bindings, How, Figures)) :-
    option(cases(Cases), Figures),
    option(seed(Seed), Figures),
    ( How == loops -> Verb = 'does not end' ; How = raises(_) -> Verb = 'raises an error' ; Verb = fails ),
    format('~N✗ ~w ~w in case ~D of seed ~d. The smallest such case found is:~n~n', [Name, Verb, Cases, Seed]),
    maplist([_ = Value, Value]>>true, Bindings, Case),
    copy_term(Property, property(Module, Case, Premises, Conclusion)),
    forall(binding_text(Module, Bindings, Text), format('    ~w~n', [Text])),
    nl,
    (   How \== fails,
        patience(Limit),
        \+ catch(( call_with_inference_limit(forall(Module:Premises, true), Limit, Outcome), Outcome \== inference_limit_exceeded ), _, fail)
    ->  format('The trouble is in the premises.~n'),
        why_not(Module:forall(Premises, true))
    ;   why_not(Module:Conclusion)
    ).

binding_text(Module, Bindings, Text) :-
    ignore(explain_display:before_copy),
    member(Name = Value, Bindings),
    Name \== '_',
    term_text(Value, Module, 2000, Shown),
    format(string(Text), '~w = ~w', [Name, Shown]).

write_figures(Figures) :-
    Figures = [cases(Cases), _, complete(Complete), largest(Largest), seed(Seed), seconds(Seconds)|_],
    format('~D cases', [Cases]),
    (   Complete == none -> true
    ;   Complete == all -> format(', with every derivation that there is')
    ;   format(', with every derivation of up to ~d steps', [Complete])
    ),
    ( Largest > 0, Complete \== all -> format(' and random ones of up to ~d', [Largest]) ; true ),
    format(' (seed ~d, ~1f s)', [Seed, Seconds]).

print_gaps(Figures) :-
    Figures = [cases(Cases), refused(Refused)|_],
    option(unused(Clauses), Figures),
    (   Clauses == []
    ->  true
    ;   format('  No case used these rules:~n'),
        forall(member(Clause, Clauses), ( rule_text(Clause, head, Text), format('    ~w~n', [Text]) ))
    ),
    (   Refused > Cases
    ->  format('  ~D more were made and then refused, by a cut or a negation that could not be decided sooner.~n', [Refused])
    ;   true
    ),
    forall(loss(Text), format('  ~w~n', [Text])).

loss(Text) :-
    opened(Clause, What),
    (   What = _/_
    ->  clause_place(Clause, Place),
        ( Place == none -> Where = 'the property' ; place_text(Place, Where) ),
        format(string(Text), 'Cases may be lost at ~w, where ~q met a term that was not finished.', [Where, What])
    ;   format(string(Text), 'Cases were lost to the error ~q, on terms that were not finished.', [What])
    ).

% Part is `head`, or the number of a goal of the body.
rule_text(Clause, Part, Text) :-
    clause_place(Clause, Place),
    place_text(Place, Where),
    '$clause_attribute'(Clause, predicate, Module:_),
    clause(Module:Head, Body, Clause),
    term_variables(Head-Body, Variables),
    ( written_clause(Clause, Head, Goals, Names), pairs_keys(Goals, Own), term_variables(Head-Own, Variables) -> true ; Names = [] ),
    conjuncts(Body, Each),
    maplist([Goal]>>ignore(( strip_module(Goal, _, Hidden), property_analysis:means(Hidden, Plain), Plain )), Each),
    ( Part == head -> Shown = Head ; nth1(Part, Each, Shown) ),
    maplist([Name = Variable]>>ignore(Variable = '$VAR'(Name)), Names),
    term_variables(Shown, Anonymous),
    maplist(=('$VAR'('_')), Anonymous),
    term_text(Shown, Module, 70, Written),
    format(string(Text), '~w  ~w', [Where, Written]).

%!  print_stopped(+Name, +Figures) is det.
%   The test was interrupted.
print_stopped(Name, Figures) :-
    format('~N~w was stopped. It had held in ~@.~n', [Name, write_figures(Figures)]),
    flush_output.

%!  print_needed(+Premise, +Name, +Module, +Bindings) is det.
%   Without Premise, the property Name fails for Bindings.
print_needed(Clause-Index, Name, Module, Bindings) :-
    rule_text(Clause, Index, Text),
    findall(Each, binding_text(Module, Bindings, Each), Texts),
    atomic_list_concat(Texts, ', ', Case),
    format('~N~w~n    Without it, ~w fails for ~w~n', [Text, Name, Case]).

%!  print_needless(+Premise) is det.
%   Nothing was found to go wrong without Premise.
print_needless(Clause-Index) :-
    rule_text(Clause, Index, Text),
    format('~N~w~n    Without it, no counterexample was found.~n', [Text]).

%!  print_unfit(+Name) is det.
%   The property cannot tell what a premise is for.
print_unfit(Name) :-
    format('~N~w fails even with every premise, and is left out.~n', [Name]).

%!  progress(+Name, +Counts, -Ticker) is det.
%   Ticker takes the time, and keeps a line on a terminal up to date.
progress(Name, Counts, property_report:tick(Name, Counts, Due)) :-
    get_time(Now),
    ( stream_property(user_error, tty(true)) -> First is Now + 0.3 ; First is inf ),
    duplicate_term(due(First, blank), Due).

tick(Name, figures(Cases, _, _, Largest), Due, Now) :-
    (   arg(1, Due, Time), Now >= Time
    ->  Next is Now + 0.1,
        nb_setarg(1, Due, Next),
        nb_setarg(2, Due, written),
        format(user_error, '\r~w: ~D cases, of up to ~d steps\e[K', [Name, Cases, Largest]),
        flush_output(user_error)
    ;   true
    ).

%!  end_progress(+Ticker) is det.
%   Takes that line away.
end_progress(_:tick(_, _, due(_, Line))) :-
    ( Line == written -> format(user_error, '\r\e[K', []), flush_output(user_error) ; true ).

:- multifile prolog:error_message//1.

prolog:error_message(no_cases(Name, Figures)) -->
    { option(refused(Refused), Figures), findall('~n~w'-[Text], loss(Text), Losses) },
    ['No case met the premises of the property ~q, so nothing was tested'-[Name]],
    ( { Refused > 0 } -> ['~n~D were made and then refused, by a cut or a negation'-[Refused]] ; [] ),
    Losses.
