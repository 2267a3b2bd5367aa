:- module('$messages',
          [ print_message/2,
            print_message_lines/3,
            message_to_codes/3,
            message_to_string/2,
            '$print_uncaught'/1,
            '$translate_message'/3
          ]).

/** <module> Printing messages

A message is a term. Grammar rules turn it into a list of line elements, and
programs add their own rules to `prolog:message//1` and
`prolog:error_message//1`. Besides the usual elements, the rules of the system
give `note(Elements)`, which is set apart under the message.
*/

:- use_module(library(system/messages/errors)).

:- multifile user:message_hook/3.

%!  print_message(+Kind, +Message) is det.
%   Prints Message on `user_error`, unless `user:message_hook(Message, Kind, Lines)`
%   succeeds. Kind is `error`, `warning`, `informational`, `help`, `debug(Topic)` or
%   `silent`. Rules for `prolog:message//1` give the words of new messages, and rules
%   for `prolog:error_message//1` those of new errors. `format(Format, Arguments)` is
%   a message too.
print_message(Kind, Message) :-
    (   var(Kind)
    ->  throw(error(instantiation_error, context(system:print_message/2, _)))
    ;   \+ \+ translate_and_print(Kind, Message)
    ).

translate_and_print(Kind, Message) :-
    nonvar(Message),
    Message = in_source(Start, End, Problem),
    '$source_excerpt'(Start, End, Place),
    problem(Problem, Lines, []),
    !,
    usual_form(Problem, Place, Usual),
    deliver(Kind, Usual, Lines, Place).
translate_and_print(Kind, Message) :-
    subsumes_term(initialization_error(_, _, _), Message),
    Message = initialization_error(Goal, Ball, Where),
    !,
    uncaught(Ball, _, Lines, [note(['while running the initialization goal '|Shown])]),
    term(Goal, Shown, []),
    place(Where, Place),
    deliver(Kind, Message, Lines, Place).
translate_and_print(Kind, Message) :-
    message(Message, Lines, []),
    ( nonvar(Message), own_place(Message, Where) -> true ; Where = none ),
    place(Where, Place),
    deliver(Kind, Message, Lines, Place).

% '$print_uncaught'(+Ball) prints the exception that was thrown last.
'$print_uncaught'(Ball) :-
    \+ \+ ( uncaught(Ball, Message, Lines, []),
            place(none, Place),
            deliver(error, Message, Lines, Place)
          ).

uncaught(Ball, Message, Lines, Tail) :-
    '$backtrace'(Frames),
    (   subsumes_term(error(_, _), Ball), Ball = error(Formal, _), nonvar(Formal)
    ->  Message = Ball
    ;   Message = unhandled_exception(Ball)
    ),
    message(Message, Sentence, []),
    tagged(Sentence, Message, Lines, Notes),
    whereabouts(Message, Frames, Notes, Tail).

% The name of a standard error follows its sentence, for those who would catch it.
tagged(Sentence, Message, Lines, Tail) :-
    (   Sentence = [Element|Rest], Element \= note(_), Element \== nl
    ->  Lines = [Element|More],
        tagged(Rest, Message, More, Tail)
    ;   Message = error(Formal, _), standard_error(Formal, Name)
    ->  Lines = [' [~w]'-[Name]|More],
        elements(Sentence, More, Tail)
    ;   elements(Sentence, Lines, Tail)
    ).

own_place(initialization_failure(_, Where), Where).
own_place(Message, Where) :- subsumes_term(error(grammar_error(_, _), _), Message), Message = error(grammar_error(Where, _), _).
own_place(unterminated_condition(Where), Where).

% A message with no place of its own is about the term that is being loaded.
place(Where, Place) :-
    (   ground(Where), Where = File:Line
    ->  Place = excerpt(File, Line, 1, "", 0, 0)
    ;   '$source_excerpt'(_, _, Excerpt)
    ->  Place = Excerpt
    ;   Place = none
    ).

% The terms under which hooks know the loader's messages in other systems.
usual_form(syntax_error(Formal, _, _), excerpt(File, Line, Column, _, _, _), Usual) :- !,
    Offset is Column - 1,
    Usual = error(syntax_error(Formal), file(File, Line, Offset, _)).
usual_form(singletons(Names), _, singletons(_, Names)) :- !.
usual_form(discontiguous(Predicate, _), _, discontiguous(Predicate, _, _)) :- !.
usual_form(redefined(Predicate, _), _, redefine_procedure(static, Predicate)) :- !.
usual_form(Problem, _, Problem).

deliver(Kind, Message, Lines, Place) :-
    plain(Lines, Plain, []),
    (   is_taken_by_hook(Message, Kind, Plain)
    ->  true
    ;   ( Kind == error ; Kind == warning )
    ->  separate_notes(Lines, Sentence, Notes),
        lines_text(Sentence, Text),
        '$print_report'(Kind, Text, Notes, Place)
    ;   is_silent(Kind)
    ->  true
    ;   print_message_lines(user_error, kind(Kind), Plain)
    ).

% A hook may pass its message on to print_message/2, and is not asked again.
is_taken_by_hook(Message, Kind, Lines) :-
    ( nb_current('$hooked_messages', Active) -> true ; Active = [] ),
    \+ ( '$member'(Other, Active), Other == Kind-Message ),
    b_setval('$hooked_messages', [Kind-Message|Active]),
    user:message_hook(Message, Kind, Lines).

is_silent(silent).
is_silent(Kind) :-
    ( Kind == informational ; Kind == banner ),
    ( '$is_quiet' ; current_prolog_flag(verbose, silent) ).

plain([]) --> [].
plain([Element|Elements]) -->
    ( { nonvar(Element), Element = note(Note) } -> [nl], elements(Note) ; [Element] ),
    plain(Elements).

separate_notes([], [], []).
separate_notes([Element|Elements], Sentence, Notes) :-
    (   nonvar(Element), Element = note(Note)
    ->  lines_text(Note, Text),
        Notes = [Text|Rest],
        separate_notes(Elements, Sentence, Rest)
    ;   Sentence = [Element|Rest],
        separate_notes(Elements, Rest, Notes)
    ).

%!  message_to_string(+Message, -String) is det.
%   String has the words of Message.
message_to_string(Message, String) :-
    '$translate_message'(Message, Lines, []),
    lines_text(Lines, String).

%!  message_to_codes(+Kind, +Message, -Codes) is det.
%   Codes has the words of Message, which are the same for every Kind.
message_to_codes(_, Message, Codes) :-
    message_to_string(Message, String),
    string_codes(String, Codes).

'$translate_message'(Message) -->
    { message(Message, Lines, []) },
    plain(Lines).

lines_text(Lines, Text) :-
    with_output_to(string(Text), write_elements(Lines, '')).

%!  print_message_lines(+Stream, +Prefix, +Lines) is det.
%   Prints Lines with Prefix before each: a format, or `kind(Kind)`. The elements are
%   `Format-Arguments`, `Format`, `ansi(Style, Format, Arguments)`, `url(Place)` and `nl`.
%   `at_same_line` first leaves out the first prefix, and `flush` last the final line end.
print_message_lines(Stream, Prefix, Lines) :-
    ( nonvar(Prefix), Prefix = kind(Kind) -> kind_prefix(Kind, Start) ; Start = Prefix ),
    (   Lines == []
    ->  true
    ;   with_output_to(string(Text), write_lines(Lines, Start)),
        write(Stream, Text),
        flush_output(Stream)
    ).

kind_prefix(error, 'error: ') :- !.
kind_prefix(warning, 'warning: ') :- !.
kind_prefix(Kind, '') :- memberchk(Kind, [help, banner, query]), !.
kind_prefix(_, '% ').

write_lines(Lines, Prefix) :-
    ( Lines = [First|_], First == at_same_line -> true ; write_element(Prefix) ),
    write_elements(Lines, Prefix),
    ( '$member'(Element, Lines), Element == flush -> true ; nl ).

write_elements([], _).
write_elements([Last], _) :- Last == nl, !.
write_elements([Element|Elements], Prefix) :-
    ( Element == nl -> nl, write_element(Prefix) ; write_element(Element) ),
    write_elements(Elements, Prefix).

% A mistake in one element must not hide the message that it is part of.
write_element(Element) :-
    (   nonvar(Element),
        element_format(Element, Format, Arguments),
        catch(@(system:format(Format, Arguments), user), error(_, _), fail)
    ->  true
    ;   '$brief'(Element, Text),
        write(Text)
    ).

element_format(Format-Arguments, Format, Arguments) :- !.
element_format(ansi(_, Format, Arguments), Format, Arguments) :- !.
element_format(url(File:Line:Column), '~w:~w:~w', [File, Line, Column]) :- !.
element_format(url(File:Line), '~w:~w', [File, Line]) :- !.
element_format(url(Place), '~w', [Place]) :- !.
element_format(url(_, Label), '~w', [Label]) :- !.
element_format(full_stop, '.', []) :- !.
element_format(Mark, '', []) :-
    memberchk(Mark, [flush, at_same_line, eol, begin(_, _), end(_)]), !.
element_format(Format, Format, []).

% message(+Message)// always gives one list of elements.
message(Message) --> { nonvar(Message) }, from_program(prolog:message(Message)), !.
message(Message) --> { nonvar(Message) }, system_message(Message), !.
message(Message) --> ['Unknown message: '], term(Message).

from_program(Rule) -->
    { catch(call(Rule, Lines, []), error(_, _), fail), is_list(Lines) },
    elements(Lines).

system_message(format(Format, Arguments)) -->
    [Format-Arguments].
system_message(debug(Format, Arguments)) -->
    [Format-Arguments].
system_message(error(Formal, Context)) -->
    { nonvar(Formal) },
    (   from_program(prolog:error_message(Formal))
    ->  remark(Context)
    ;   error_sentence(Formal, Context)
    ),
    ( { nonvar(Context) }, from_program(prolog:message_context(Context)) -> [] ; [] ).
system_message(unhandled_exception(Ball)) -->
    ['Unhandled exception: '],
    (   { nonvar(Ball) },
        from_program(prolog:message(Ball))
    ->  []
    ;   term(Ball)
    ).
system_message(time_limit_exceeded) -->
    ['The time limit was exceeded'].
system_message(goal_failed(Role, Goal)) -->
    ['Goal (~w) failed: '-[Role]], term(Goal).
system_message(initialization_failure(Goal, _)) -->
    system_message(goal_failed(initialization, Goal)).
system_message(initialization_error(Goal, Ball, _)) -->
    ['The initialization goal '], term(Goal), [' raised '], term(Ball).
system_message(unterminated_condition(_)) -->
    ['This  :- if  has no  :- endif'].
system_message(undefined_export(Module, Predicate)) -->
    ['The module ~q exports ~q, but does not define it'-[Module, Predicate]].
system_message(import_overridden(Into, From:Predicate)) -->
    ['The definition of ~q in ~q overrides the one that ~q exports'-[Predicate, Into, From]].
system_message(import_private(Into, From:Predicate)) -->
    ['~q is imported into ~q, though ~q does not export it'-[Predicate, Into, From]].
system_message(Problem) -->
    problem(Problem).

% What the loader finds wrong with a text.
problem(syntax_error(_, Cause, Hint)) -->
    ['Syntax error: ~w'-[Cause]],
    ( { Hint == "" } -> [] ; help(['~w'-[Hint]]) ).
problem(singletons([Name])) --> !,
    ['Singleton variable ~w: it occurs only once in this clause'-[Name]],
    help(['check its spelling, or write _~w if its value does not matter'-[Name]]).
problem(singletons(Names)) -->
    { atomic_list_concat(Names, ', ', Text) },
    ['Singleton variables ~w: each occurs only once in this clause'-[Text]],
    help(['check their spelling, or start a name with _ if its value does not matter']).
problem(bar_list) -->
    ['\'[|]\' is an ordinary name here: lists are made of \'.\'/2'],
    help(['write [Head|Tail], which means the same in every Prolog']).
problem(discontiguous(Predicate, Line)) -->
    ['The clauses of ~q are not together; all are kept'-[Predicate]],
    [note(['the one before this is on line ~w'-[Line]])],
    help(['if that is meant, declare  :- discontiguous(~q).'-[Predicate]]).
problem(redefined(Predicate, File)) -->
    { '$shown_path'(File, Shown) },
    ['This redefines ~q, and its clauses from ~w are dropped'-[Predicate, Shown]],
    help(['to keep both, declare  :- multifile(~q).  in each file'-[Predicate]]).
