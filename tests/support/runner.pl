% Runs the cases of one file. This is plain ISO Prolog, so that the peers can run it too, and it
% calls no library predicate, because the program under test may have redefined it.
%
% Reports are records on standard output, between the cases' own output:
%
%   case      a case starts
%   output    the text that should have been written since the last record
%   wrong     what happened in place of the expected outcome
%   invalid   why the expected answers make no sense
%   end       the case is over

:- dynamic(case_runner_step/1).

% case_runner_main(+System, +Index): Index is a file of terms case(QueryFile, AnswersFile).
case_runner_main(System, Index) :-
    case_runner_read_all(Index, Cases),
    case_runner_record(user_error, case, true),
    case_runner_each(Cases, System).

case_runner_each([], _).
case_runner_each([case(QueryFile, AnswersFile)|Cases], System) :-
    case_runner_record(case, true),
    \+ \+ catch(case_runner_case(System, QueryFile, AnswersFile), Ball,
                case_runner_record(invalid, writeq(Ball))),
    set_input(user_input),
    set_output(user_output),
    case_runner_record(end, true),
    case_runner_each(Cases, System).

case_runner_case(System, QueryFile, AnswersFile) :-
    case_runner_read(AnswersFile, Answers, AnswerNames),
    catch(case_runner_read(QueryFile, Query, Names), Error,
          copy_term(throw(Error)-AnswerNames, Query-Names)),
    case_runner_steps(Answers, Names-AnswerNames, Steps),
    (   Steps == []
    ->  throw(not_an_answer(Answers))
    ;   true
    ),
    case_runner_compared(Names, AnswerNames, Shown, Values, Template),
    case_runner_goal(Steps, System, Query, Goal, Det),
    retractall(case_runner_step(_)),
    assertz(case_runner_step(0)),
    case_runner_outcome(Goal, Outcome),
    retract(case_runner_step(Done)),
    Count is Done + 1,
    assertz(case_runner_step(Count)),
    case_runner_drop(Done, Steps, [Step|Later]),
    Step = step(Expected, Text, Demand),
    case_runner_record(output, case_runner_put_text(Text)),
    (   \+ case_runner_matches(Expected, Outcome, Template, Values)
    ->  case_runner_record(wrong, case_runner_show(Outcome, Shown))
    ;   Demand == det, Outcome == answer, Det \== true
    ->  case_runner_record(wrong, write('the answer, with a choice point left'))
    ;   Later == []
    ->  true
    ;   Outcome \== answer,
        case_runner_record(wrong, write('no further answers'))
    ),
    !.

% Reading

case_runner_read(File, Term, Names) :-
    open(File, read, In),
    catch(( read_term(In, Term, [variable_names(Names)]), read(In, Rest) ), Error, true),
    close(In),
    (   nonvar(Error)
    ->  throw(Error)
    ;   Rest == end_of_file
    ->  true
    ;   throw(second_term(Rest))
    ).

case_runner_read_all(File, Terms) :-
    open(File, read, In),
    read(In, First),
    case_runner_read_rest(First, In, Terms),
    close(In).

case_runner_read_rest(end_of_file, _, []) :- !.
case_runner_read_rest(Term, In, [Term|Terms]) :-
    read(In, Next),
    case_runner_read_rest(Next, In, Terms).

% Expected answers become a list of step(Outcome, Text, Demand). Unless they end in `...`, the
% last step is a failure or a ball.

case_runner_steps(Answers, _, _) :-
    var(Answers),
    throw(not_an_answer(Answers)).
case_runner_steps('...', _, []) :- !.
case_runner_steps((Answer ; Answers), Names, [Step|Steps]) :-
    !,
    case_runner_answer(Answer, Names, Step),
    case_runner_steps(Answers, Names, Steps).
case_runner_steps(Answer, Names, [Step|Steps]) :-
    case_runner_answer(Answer, Names, Step),
    (   Step = step(answer(_), _, _)
    ->  Steps = [step(false, [], any)]
    ;   Steps = []
    ).

case_runner_answer(Answer, Names, Step) :-
    (   case_runner_part(Answer, Names, Step, Equations, [])
    ->  Step = step(Outcome, Text, Demand),
        case_runner_default(Outcome, answer(Equations)),
        case_runner_default(Text, []),
        case_runner_default(Demand, any)
    ;   throw(not_an_answer(Answer))
    ).

case_runner_part(Part, _, _, _, _) :- var(Part), !, fail.
case_runner_part((A, B), Names, Step, Es0, Es) :-
    case_runner_part(A, Names, Step, Es0, Es1),
    case_runner_part(B, Names, Step, Es1, Es).
case_runner_part(Var = Value, Names-AnswerNames, step(answer(All), _, _), Es0, Es) :-
    case_runner_member(Name = Named, AnswerNames),
    Named == Var,
    case_runner_member(Name = _, Names),
    Es0 = [Var = Value|Es],
    case_runner_default(All, Es0).
case_runner_part(true, _, _, Es, Es).
case_runner_part(det, _, step(_, _, det), Es, Es).
case_runner_part(output(Text), _, step(_, Text, _), Es, Es) :- nonvar(Text).
case_runner_part(false, _, step(false, _, _), Es, Es).
case_runner_part(error(Formal), _, step(ball(error(Formal, _)), _, _), Es, Es).
case_runner_part(throws(Ball), _, step(ball(Ball), _, _), Es, Es).

case_runner_default(Value, Default) :-
    (   var(Value)
    ->  Value = Default
    ;   true
    ).

% Values are the query's compared variables; Template holds their namesakes in the answers.
case_runner_compared([], _, [], [], []).
case_runner_compared([Name = _|Names], AnswerNames, Shown, Values, Template) :-
    sub_atom(Name, 0, 1, _, '_'),
    !,
    case_runner_compared(Names, AnswerNames, Shown, Values, Template).
case_runner_compared([Name = V|Names], AnswerNames, [Name = V|Shown], [V|Vs], [T|Ts]) :-
    (   case_runner_member(Name = T, AnswerNames)
    ->  true
    ;   true
    ),
    case_runner_compared(Names, AnswerNames, Shown, Vs, Ts).

% Running

% The standard has no test for choice points, so only the cases that ask for one go beyond it.
case_runner_goal(Steps, System, Query, Goal, Det) :-
    (   System == deriving
    ->  Goal = derivation(Query, _),
        Det = true
    ;   \+ case_runner_member(step(_, _, det), Steps)
    ->  Goal = Query
    ;   System == gprolog
    ->  Goal = call_det(Query, Det)
    ;   Goal = call_cleanup(Query, Det = true)
    ).

case_runner_outcome(Goal, Outcome) :-
    catch(case_runner_solve(Goal, Outcome), Ball, Outcome = ball(Ball)),
    (   Outcome = ball(_)
    ->  !
    ;   true
    ).
case_runner_outcome(_, false).

case_runner_solve(Goal, answer) :-
    call(Goal).

case_runner_matches(false, false, _, _).
case_runner_matches(ball(Expected), ball(Ball), _, _) :-
    subsumes_term(Expected, Ball).
case_runner_matches(answer(Equations), answer, Template, Values) :-
    case_runner_bind(Equations),
    % A test for variants that binds only the template, so that it wakes no constraint.
    term_variables(Template, Variables),
    term_variables(Values, ValueVariables),
    Variables = ValueVariables,
    Template == Values.

case_runner_bind([]).
case_runner_bind([Value = Value|Equations]) :-
    case_runner_bind(Equations).

% Reporting

case_runner_record(Kind, Goal) :-
    case_runner_record(user_output, Kind, Goal).

% A record ends its line, so that the output of a case starts in column 0.
case_runner_record(Stream, Kind, Goal) :-
    current_output(Old),
    set_output(Stream),
    write('<<case-runner '), write(Kind), write(' '),
    call(Goal),
    write(' case-runner>>'), nl,
    flush_output,
    set_output(Old).

% Text is codes, characters, an atom or a string, as the flag double_quotes has it.
case_runner_put_text([]) :- !.
case_runner_put_text([C|Cs]) :-
    !,
    (   integer(C)
    ->  put_code(C)
    ;   put_char(C)
    ),
    case_runner_put_text(Cs).
case_runner_put_text(Text) :-
    write(Text).

case_runner_show(false, _) :- write(false).
case_runner_show(ball(Ball), _) :- writeq(throws(Ball)).
case_runner_show(answer, []) :- write(true).
case_runner_show(answer, [Name = Value|Shown]) :-
    write(Name), write(' = '), write_term(Value, [quoted(true)]),
    (   Shown == []
    ->  true
    ;   write(', '),
        case_runner_show(answer, Shown)
    ).

% Lists

case_runner_member(X, [X|_]).
case_runner_member(X, [_|Xs]) :-
    case_runner_member(X, Xs).

case_runner_drop(0, Xs, Rest) :- !, Rest = Xs.
case_runner_drop(N, [_|Xs], Rest) :-
    M is N - 1,
    case_runner_drop(M, Xs, Rest).
