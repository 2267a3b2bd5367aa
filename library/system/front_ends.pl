:- module('$front_ends', ['$answer'/4, '$outline'/3, '$why_not_text'/2]).

/** <module> Queries as text, for the playground and the language server
*/

% '$answer'(+Text, -Answer, -IsLast, -Bindings) gives each answer as the prompt would write it, and as `Name-Text` pairs.
'$answer'(Text, Answer, IsLast, Bindings) :-
    query(Text, Query, Names),
    call_cleanup('$query'(Query, Names, Values, Residue), Done = true),
    ( Done == true -> IsLast = true ; IsLast = false ),
    '$answer_text'(Values, Residue, Answer),
    findall(Name-Shown, ( member(Name = Value, Values), nonvar(Value), value_text(Value, Shown) ), Bindings).

value_text(Value, Text) :-
    '$answer_text'(['V' = Value], [], Line),
    sub_string(Line, 4, _, 0, Text).

query(Text, Query, Names) :-
    term_string(Read, Text, [variable_names(Names), module(user)]),
    ( subsumes_term((?- _), Read) -> arg(1, Read, Query) ; Query = Read ).

goal(Text, user:Goal, Names) :-
    query(Text, Query, Names),
    user:expand_goal(Query, Goal).

% '$outline'(+Text, +Nth, -Outline): the derivation of that answer, as library(explain/outline) gives it.
'$outline'(Text, Nth, Outline) :-
    goal(Text, Goal, Names),
    with_output_to(string(_), call_nth(derivation(Goal, Proof), Nth)),
    use_module(library(explain/outline), []),
    ignore(explain_display:before_copy),
    explain_outline:outline(Proof, Names, 300, 120, Outline).

% '$why_not_text'(+Text, -Explanation) is what why_not/1 prints.
'$why_not_text'(Text, Explanation) :-
    goal(Text, Goal, Names),
    use_module(library(explain), []),
    with_output_to(string(Explanation), explain:report(Goal, Names, [])).
