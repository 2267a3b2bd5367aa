:- module('$output',
          [ with_output_to/2, with_output_to/3, term_string/3,
            '$print'/2, '$portray'/4, '$format_calling'/4
          ]).

/** <module> Output that involves calling Prolog

The writer and the formatter never call Prolog. What hooks and goals write is collected here first, and handed
to them as text.
*/

:- meta_predicate
    with_output_to(?, 0),
    with_output_to(?, 0, +).

%!  with_output_to(+Sink, :Goal) is semidet.
%   Calls Goal once, and gives what it writes to the current output to Sink: `atom(A)`, `string(S)`,
%   `codes(Cs)`, `codes(Cs, Tail)`, `chars(Cs)` or `chars(Cs, Tail)`. A stream will do too.
with_output_to(Stream, Goal) :-
    is_stream(Stream),
    !,
    current_output(Old),
    setup_call_cleanup(set_output(Stream), once(Goal), set_output(Old)).
with_output_to(Sink, Goal) :-
    setup_call_cleanup('$begin_capture'(Sink, Old, Stream),
                       captured(Goal, Stream, Sink),
                       '$end_capture'(Old, Stream)).

captured(Goal, Stream, Sink) :-
    call(Goal),
    !,
    '$captured'(Stream, Sink).

%!  with_output_to(+Sink, :Goal, +Options) is semidet.
%   Like with_output_to/2. The option `capture(Aliases)` also collects what goes to `user_output` or
%   `user_error`, and `color(true)` makes the stream pass for a terminal.
with_output_to(Sink, Goal, Options) :-
    option(capture(Aliases), Options, []),
    option(color(Color), Options, false),
    must_be(list(oneof([user_output, user_error])), Aliases),
    with_output_to(Sink, redirected(Aliases, Color, Goal)).

redirected([], Color, Goal) :-
    current_output(Stream),
    set_stream(Stream, tty(Color)),
    once(Goal).
redirected([Alias|Aliases], Color, Goal) :-
    current_output(Stream),
    stream_property(Old, alias(Alias)),
    setup_call_cleanup(set_stream(Stream, alias(Alias)),
                       redirected(Aliases, Color, Goal),
                       set_stream(Old, alias(Alias))).

%!  term_string(?Term, ?String, +Options) is semidet.
%   Like term_string/2, with the options of read_term/2 or, if String is unbound, those of write_term/2.
term_string(Term, String, Options) :-
    (   var(String)
    ->  format(string(String), '~W', [Term, [quoted(true)|Options]])
    ;   read_term_from_atom(String, Term, Options)
    ).

'$print'(Stream, Term) :-
    '$portray'(Stream, Term, portray, [portray(true), numbervars(true), quoted(true)]).

'$portray'(Stream, Term, Hook, Options) :-
    portrayed(Term, Hook, Options, Shown),
    '$write_portrayed'(Stream, Shown, Options).

% Shown is Term with '$portrayed'(Text) for each outermost subterm that the hook writes.
portrayed(Term, Hook, Options, Shown) :-
    (   var(Term)
    ->  Shown = Term
    ;   written_by(hook(Hook, Term, Options), Text)
    ->  Shown = '$portrayed'(Text)
    ;   Term = [_|_]
    ->  portrayed_elements(Term, Hook, Options, Shown)
    ;   compound(Term), Term \= '$VAR'(_)
    ->  Term =.. [Name|Arguments],
        portrayed_elements(Arguments, Hook, Options, ShownArguments),
        Shown =.. [Name|ShownArguments]
    ;   Shown = Term
    ).

portrayed_elements(List, Hook, Options, Shown) :-
    (   List == []
    ->  Shown = []
    ;   nonvar(List), List = [Element|Elements]
    ->  Shown = [First|Rest],
        portrayed(Element, Hook, Options, First),
        portrayed_elements(Elements, Hook, Options, Rest)
    ;   portrayed(List, Hook, Options, Shown)
    ).

hook(portray, Term, _) :-
    user:portray(Term).
hook(portray_goal(Goal), Term, Options) :-
    call(Goal, Term, Options).

% Goal writes Text, and its bindings are undone.
written_by(Goal, Text) :-
    findall(Written, with_output_to(string(Written), Goal), [Text]).

'$format_calling'(Output, Format, Arguments, Goals) :-
    all_written_by(Goals, Texts),
    '$format_with'(Output, Format, Arguments, Texts).

all_written_by([], []).
all_written_by([Goal|Goals], [Text|Texts]) :-
    written_by(Goal, Text),
    all_written_by(Goals, Texts).
