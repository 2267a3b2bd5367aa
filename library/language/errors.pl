:- module(language_errors, [print_failure/6]).

:- use_module(library(explain/plan)).
:- use_module(library(explain/report), []).
:- use_module(library(explain/shapes)).
:- use_module(library(explain/snapshots), []).
:- use_module(library(language/grammar), [production/4, signature/3]).
:- use_module(library(language/printer)).
:- use_module(library(types/errors)).

/** <module> From a failed goal to a caret in the source

The rules carry no positions. But why_not/1 can follow which part of the source each goal is about: its
*origin*, `origin(Term, Spans)`. A goal is about the part of its caller's origin that it has as its subject.
*/

%!  print_failure(+Stream, +File, +Source, +Program, +Spans, :Goal) is det.
%   Goal fails on the Program that Source holds. This says where, and why.
print_failure(Out, File, Source, Program, Spans, Module:Goal) :-
    b_setval('$explain_origin', origin(Program, Spans)),
    with_output_to(string(_), failure_explanation(Module:Goal, Explanation, [steps(100000000)])),
    b_setval('$explain_origin', none),
    (   Explanation = failure(Above, Premise, Below, Cause, Notes)
    ->  ( memberchk(span(Span), Notes) -> true ; Span = nowhere ),
        append(Above, [Premise|Below], Chain),
        include([Step]>>functor(Step, step, 3), Chain, Steps),
        once(complaint(Module, Steps, Premise, Cause, Blamed, Format-Terms)),
        texts(Module, Terms, Texts),
        print_source_error(Out, File, Source, Span, message(Format, Texts)),
        print_rule(Out, Module, Blamed)
    ;   format(Out, "~w: the rules fail, but not when they are run again~n", [File])
    ).

% The innermost judgement and the helpers under it have the say, since an outer message is about another term.
complaint(Module, Steps, Premise, Cause, Blamed, Complaint) :-
    (   append(_, [Judgement|Helpers], Steps),
        is_judgement(Module, Judgement),
        \+ ( member(Helper, Helpers), is_judgement(Module, Helper) )
    ->  true
    ;   Judgement-Helpers = Premise-Steps
    ),
    last(Steps, step(Innermost, _, _)),
    (   member(Blamed, Helpers), own_message(Blamed, Complaint)
    ;   Cause = not_found(_, _), strip_module(Innermost, _, lookup(Entry, _)), compound(Entry), arg(1, Entry, Name),
        (   is_phrase(Module, Entry)
        ->  Blamed-Complaint = Premise-("There is no ~w here"-[Name])
        ;   Blamed-Complaint = Premise-("Unknown name ~w"-[Name])
        )
    ;   Blamed = Judgement, own_message(Blamed, Complaint)
    ;   Cause = occurs(Variable, Term),
        Blamed-Complaint = Judgement-("~w would have to be ~w, which contains it"-[Variable, Term])
    ;   other_result(Module, Judgement, Wanted, Found),
        Blamed-Complaint = Judgement-("Expected ~w, but found ~w"-[Wanted, Found])
    ;   Blamed = Premise, wording(Cause, Innermost, Premise, Complaint)
    ).

is_phrase(Module, Term) :-
    functor(Term, Name, Arity),
    functor(Constructor, Name, Arity),
    production(Module, Constructor, _, _).

is_judgement(Module, step(Goal, _, _)) :-
    declared(Module, Goal, _, _, _).

declared(Module, Qualified, Name, Parts, Arguments) :-
    strip_module(Qualified, _, Goal),
    Goal =.. [Name|Arguments],
    same_length(Arguments, Parts),
    Signature =.. [Name|Parts],
    signature(Module, Signature, _).

own_message(step(_, _, Proved), Format-Terms) :-
    reverse(Proved, Latest),
    exclude([Goal-_]>>subsumes_term(_:'$supply'(_, _), Goal), Latest, [(_:'$message'(Message))-_|_]),
    ( Message = Format-Terms -> true ; Message-[] = Format-Terms ).

% A rule gives up at the first clash, before it knows the whole of what it would have found. The result of a
% judgement is its last argument that is no context.
other_result(Module, step(Qualified, _, _), Wanted, Found) :-
    declared(Module, Qualified, Name, Parts, Arguments),
    append(Before, [Part|After], Parts),
    \+ is_context(Part), maplist(is_context, After), \+ maplist(is_context, Before),
    same_length(Before, Inputs),
    append(Inputs, [Wanted|Outputs], Arguments),
    same_length(Outputs, Open),
    append(Inputs, [Found|Open], Relaxed),
    Again =.. [Name|Relaxed],
    catch(call_with_inference_limit(Module:Again, 1000000, Outcome), error(_, _), fail),
    !,
    Outcome \== inference_limit_exceeded,
    Found \= Wanted.

is_context(Part) :-
    functor(Part, context, _).

wording(clash(Wanted, Found, _, _), _, step(Qualified, _, _), Complaint) :- !,
    strip_module(Qualified, _, Goal),
    (   Goal =.. [_|Arguments], append(_, [A, B|_], Arguments), ( A-B == Wanted-Found ; A-B == Found-Wanted )
    ->  Complaint = "~w does not match ~w"-[A, B]
    ;   compound(Goal), arg(Index, Goal, Subject), Subject == Wanted, functor(Goal, _, Arity), Index < Arity
    ->  Complaint = "No rule fits ~w. The nearest is for ~w"-[Wanted, Found]
    ;   Complaint = "Expected ~w, but found ~w"-[Wanted, Found]
    ).
wording(not_found(Key, _), _, _, "Unknown name ~w"-[Key]) :- !.
wording(provable(Goal), _, _, "~w holds, but must not"-[Goal]) :- !.
wording(_, _:'$leave'(_, _), _, "A name escapes its scope"-[]) :- !.
wording(_, _, step(Blamed, _, _), "~w does not hold"-[Goal]) :-
    strip_module(Blamed, _, Goal).

print_rule(Out, Module, step(Qualified, Place, _)) :-
    (   Place = File:Line
    ->  '$shown_path'(File, Shown),
        (   without_contexts(Module, Qualified, Short)
        ->  texts(Module, [Short], [Text]),
            format(Out, "The rule at ~w:~w needs ~w~n", [Shown, Line, Text])
        ;   format(Out, "In the rule at ~w:~w~n", [Shown, Line])
        )
    ;   true
    ).

% The user of a language wants to see the term and its type, and has written the context.
without_contexts(Module, Qualified, Short) :-
    (   strip_module(Qualified, _, lookup(Entry, _))
    ->  \+ is_phrase(Module, Entry),
        Short = lookup(Entry, 'Γ')
    ;   declared(Module, Qualified, Name, Parts, Arguments),
        maplist([Part, Argument, Shown]>>( is_context(Part) -> Shown = 'Γ' ; Shown = Argument ),
                Parts, Arguments, Shorter),
        Short =.. [Name|Shorter]
    ).

:- multifile explain_snapshots:origin/6.

explain_snapshots:origin(Outer, Goal, Subject, Site, Done, Origin) :-
    (   declared(_, Goal, _, _, _), checks_result(Outer, Goal, Done, Origin)
    ->  true
    ;   Subject = [Index|_], \+ is_context_argument(Goal, Index),
        at_path(Subject, Goal, Part), placed(Part, Outer, Goal, Site, Done, Origin)
    ->  true
    ;   compound(Goal), arg(_, Goal, Part), subsumes_term('$name'(_, _), Part),
        placed(Part, Outer, Goal, Site, Done, Origin)
    ->  true
    ;   checks_result(Outer, Goal, Done, Origin)
    ->  true
    ;   compound(Goal), arg(Index, Goal, Part), compound(Part), \+ is_context_argument(Goal, Index),
        placed(Part, Outer, Goal, Site, Done, Origin)
    ->  true
    ;   Origin = Outer
    ).

% A goal that checks the result of an earlier premise is about that premise's subject, unless it has a subject of
% that sort itself. So `sub(Found, Wanted)` is about the argument, even if Wanted is written in the source.
checks_result(Outer, Goal, Done, Origin) :-
    compound(Goal), \+ is_hidden(Goal),
    limit(3, append(_, [done(Before, _, Earlier, _)|Older], Done)),
    compound(Before), \+ is_hidden(Before),
    \+ ( functor(Before, Name, _), functor(Goal, Name, _) ),
    functor(Before, _, Arity),
    arg(Arity, Before, Result),
    once(( arg(Own, Goal, Same), same_term(Same, Result), \+ is_context_argument(Goal, Own) )),
    arg(Index, Before, Part),
    Index < Arity,
    nonvar(Part), \+ is_context_argument(Before, Index),
    \+ ( declared(_, Before, _, Parts, _), nth1(Index, Parts, Sort), declared(_, Goal, _, Others, _), memberchk(Sort, Others) ),
    placed(Part, Outer, Before, Earlier, Older, Origin).

is_context_argument(Goal, Index) :-
    declared(_, Goal, _, Parts, _),
    nth1(Index, Parts, Part),
    is_context(Part).

is_hidden(Goal) :-
    functor(Goal, Name, _),
    sub_atom(Name, 0, _, _, $).

% Equal atoms cannot be told apart by their place in memory, but the text of the rule may tell.
placed(Part, origin(Term, Spans), Goal, Site, Done, origin(Part, Found)) :-
    (   atomic(Part), written_path(Part, Goal, Site, Path), part_at(Path, Term, Spans, Same, Found), Same == Part
    ->  true
    ;   inside(Term, Spans, 3, Done, Part, Found)
    ->  true
    ).

inside(Term, Spans, _, _, Part, Spans) :-
    same_term(Term, Part).
inside(Term, at(_, _, Parts), Depth, Done, Part, Found) :-
    compound(Term),
    compound(Parts),
    (   Term = '$bind'(_, _, _, _, _)
    ->  member(done(Hidden, _, _, _), Done),
        ( Hidden = '$enter'(Uses, _, _) ; Hidden = '$receive'(Uses) ),
        member(use(Binder, Pattern, Body, _, _), Uses),
        same_term(Binder, Term),
        member(Index-Inner, [5-Body, 4-Pattern]),
        Deeper = Depth
    ;   ( Term = [_|_] -> Deeper = Depth ; Depth > 0, Deeper is Depth - 1 ),
        arg(Index, Term, Inner)
    ),
    arg(Index, Parts, Spans),
    inside(Inner, Spans, Deeper, Done, Part, Found).

written_path(Part, Goal, site(Clause, Index, _, _), Path) :-
    written_clause(Clause, Head, Goals, _),
    memberchk(Written-site(_, Index, _, _), Goals),
    functor(Goal, Name, Arity),
    functor(Written, Name, Arity),
    arg(Position, Goal, Same),
    Same == Part,
    arg(Position, Written, Variable),
    var(Variable),
    arg(_, Head, Subject),
    path_to(Subject, Variable, Path),
    Path \== [].

path_to(Term, Variable, Path) :-
    (   Term == Variable
    ->  Path = []
    ;   compound(Term),
        arg(Index, Term, Argument),
        Path = [Index|Rest],
        path_to(Argument, Variable, Rest)
    ).

part_at([], Term, Spans, Term, Spans).
part_at([Index|Path], Term, at(_, _, Parts), Part, Found) :-
    compound(Term),
    compound(Parts),
    arg(Index, Term, Inner),
    arg(Index, Parts, Spans),
    part_at(Path, Inner, Spans, Part, Found).
