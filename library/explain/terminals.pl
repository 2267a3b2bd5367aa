:- module(explain_terminals,
          [start_reading/2, terminal_failure/4, note_terminal/4, furthest_terminal/2]).

:- use_module(library(explain/plan)).
:- use_module(library(explain/snapshots)).

/** <module> Where a grammar stops reading

A syntax error is at the furthest point that any rule has reached, even a rule that was given up for
a shorter one. The run keeps that as `furthest(Left, Expected, Snapshot)`, where Left counts the
tokens that were still to read.
*/

% Each failure measures the rest of the input.
longest_input(10000).

%!  start_reading(+Run, @Input) is semidet.
%   Forgets any earlier input. Fails if Input is not a list to watch.
start_reading(Run, Input) :-
    '$skip_list'(Length, Input, Tail),
    Tail == [],
    longest_input(Longest),
    Length =< Longest,
    nb_setarg(4, Run, none).

%!  terminal_failure(+Goal, +Site, -Rest, -Expected) is semidet.
%   The failed Goal matches input, and stops before Rest. Expected is `token(Token)` or `end`.
terminal_failure(Left = Right, site(Clause, Index, _, _), Rest, Expected) :-
    is_list(Left),
    (   written_clause(Clause, _, Goals, Names),
        memberchk((Input = Tokens)-site(_, Index, _, _), Goals)
    ->  var(Input),
        \+ ( member(_ = Named, Names), Named == Input )
    ;   Tokens = Right
    ),
    (   nonvar(Tokens)
    ->  first_difference(Tokens, Right, Left, Rest, Expected)
    ;   Expected = end,
        ( Left == [] -> Rest = Right ; Right == [], Rest = Left )
    ).

first_difference(Written, Tokens, Input, Rest, Expected) :-
    (   nonvar(Written), Written = [_|More]
    ->  Tokens = [Token|Others],
        (   Input = [Token|Later]
        ->  first_difference(More, Others, Later, Rest, Expected)
        ;   Rest = Input,
            Expected = token(Token)
        )
    ;   Rest = Input,
        Expected = end
    ).

%!  note_terminal(+Run, +Link, +Rest, +Expected) is det.
%   A terminal has failed before Rest.
note_terminal(Run, Link, Rest, Expected) :-
    length(Rest, Left),
    Run = run(Search, _, _, Furthest),
    (   Furthest = furthest(Least, Known, Snapshot), Least =< Left
    ->  (   Least == Left, \+ ( member(Same, Known), Same =@= Expected )
        ->  nb_setarg(4, Run, furthest(Left, [Expected|Known], Snapshot))
        ;   true
        )
    ;   ( Furthest = furthest(_, _, Old) -> discard(Old) ; true ),
        snapshot(Search, Link, unexpected(Rest, []), none, Snapshot),
        nb_setarg(4, Run, furthest(Left, [Expected], Snapshot))
    ).

%!  furthest_terminal(+Run, -Blame) is semidet.
%   Blame is the first failure at the furthest point, with all that was expected there.
furthest_terminal(run(Search, _, _, furthest(_, Reversed, Old)), blame(New, firm, 0, sole)) :-
    take_snapshot(Old, snapshot(Steps, unexpected(Rest, _), Rule), _),
    reverse(Reversed, Expected),
    keep_snapshot(Search, snapshot(Steps, unexpected(Rest, Expected), Rule), New).
