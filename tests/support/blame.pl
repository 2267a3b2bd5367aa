% blamed(:Goal, -Premise, -Cause): why_not/1 blames the goal that is written as the text Premise.
% Variables in Cause are left as they are, and a clash is cut down to the two whole terms.

:- meta_predicate blamed(0, -, -).

blamed(Goal, Premise, Cause) :-
    failure_explanation(Goal, Explanation),
    ( Explanation = holds(_, _, Failure) -> true ; Failure = Explanation ),
    Failure = failure(_, _, _, Full, Notes),
    (   memberchk(written(Written, Names), Notes)
    ->  term_variables(Written, Variables),
        maplist(anonymous, Variables, Anonymous),
        append(Names, Anonymous, All),
        with_output_to(atom(Premise), write_term(Written, [variable_names(All), quoted(true)]))
    ;   Premise = query
    ),
    (   Full = clash(Wanted, Found, _, _) -> Cause = Wanted / Found
    ;   Full = no_clause(Subject, _) -> Cause = no_clause(Subject)
    ;   Cause = Full
    ).

anonymous(Variable, '_' = Variable).
