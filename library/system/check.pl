:- module('$check', [check/0, list_undefined/0, '$check_file'/4, '$occurrences'/3]).

/** <module> Finding mistakes without running the program
*/

:- use_module(library(system/check/loading)).
:- use_module(library(system/check/mistakes)).
:- use_module(library(system/messages), []).

%!  check is det.
%   Warns of calls to undefined predicates, formats whose arguments do not fit, and goals that no clause matches.
check :-
    loaded_mistakes(Mistakes),
    maplist(report, Mistakes).

%!  list_undefined is det.
%   Warns of calls to predicates that nothing defines, declares or asserts.
list_undefined :-
    loaded_mistakes(Mistakes),
    include(is_undefined, Mistakes, Undefined),
    maplist(report, Undefined).

is_undefined(mistake(undefined(_), _, _)).

loaded_mistakes(Mistakes) :-
    findall(File, source_file(File), Files),
    ordered_mistakes(Files, Mistakes, _).

ordered_mistakes(Files, Mistakes, Made) :-
    mistakes(Files, Found, Made),
    convlist(located, Found, Located),
    sort(2, @=<, Located, Sorted),
    list_to_set(Sorted, Mistakes).

% The place becomes `at(File, Start, End, Line)`, where the bytes are 0 if they are not known.
located(mistake(Problem, Place, Word), mistake(Problem, at(File, Start, End, Line), Word)) :-
    (   Place = goal(Clause, Index)
    ->  '$clause_attribute'(Clause, file, File),
        ( '$goal_span'(Clause, Index, span(Line, Start, End)) -> true ; '$clause_attribute'(Clause, line, Line), Start-End = 0-0 )
    ;   Place = bytes(File, Start, End),
        Line = 1
    ).

% '$check_file'(+File, -Defined, -Undefined, -Operators) loads File for a survey, and reports its mistakes. The last reports
% are of the Undefined names, in order. Defined has the names that it gives to module `user`, or asserts, and Operators its own there.
'$check_file'(File, Defined, Undefined, Operators) :-
    ( sub_atom(File, 0, _, _, 'library/boot/') -> true ; '$load_file'(File, user, once), '$import_file'(File, user, all) ),
    findall(op(Priority, Type, Name), ( current_op(Priority, Type, user:Name), \+ current_op(Priority, Type, system:Name) ), Operators),
    findall(Own, ( source_file(Own) ; Own = File ), Loaded),
    ordered_mistakes(Loaded, Mistakes, Made),
    partition(is_undefined, Mistakes, Calls, Others),
    maplist(report, Others),
    maplist(report, Calls),
    maplist(arg(3), Calls, Undefined),
    '$predicates'(user, _, _, Found),
    findall(Name, ( member(_:Name/Arity, Found), functor(Head, Name, Arity), '$predicate_attribute'(user:Head, module, user) ),
            Defined, Made).

% '$occurrences'(+File, -Module, -Rows) loads File for an index. A row has the arguments of `'$index':occurrence/9`.
'$occurrences'(File, Module, Rows) :-
    '$load_file'(File, user, once),
    ( '$file_module'(File, Module) -> true ; Module = user ),
    use_module(library(system/check/index), []),
    length(Row, 9),
    Goal =.. [occurrence|Row],
    findall(Row, '$index':Goal, Rows).

report(mistake(Problem, at(File, Start, End, Line), Word)) :-
    ( End > 0, '$word_excerpt'(File, Start, End, Word, Place) -> true ; Place = excerpt(File, Line, 1, "", 0, 0) ),
    once(problem(Problem, Lines, [])),
    '$messages':deliver(warning, check(Problem), Lines, Place).

problem(undefined(Module:Indicator)) -->
    { Module == user -> Shown = Indicator ; Shown = Module:Indicator },
    { Indicator = Name/_, ignore('$missing_predicate'(Name, Remark)) },
    '$messages':message(error(existence_error(procedure, Shown), context(_, Remark))).
problem(undefined_export(Module, Indicator)) -->
    '$messages':message(undefined_export(Module, Indicator)).
problem(no_match(Indicator, Goal)) -->
    { '$brief'(Goal, Text) },
    ['No clause of ~q matches ~w, so it always fails'-[Indicator, Text]].
problem(format(count(Wanted, Given))) -->
    { Wanted =:= 1 -> Noun = argument ; Noun = arguments },
    ['The format takes ~d ~w, but is given ~d'-[Wanted, Noun, Given]].
problem(format(unfit(Letter, Argument))) -->
    ['The format directive ~~~w cannot write ~q'-[Letter, Argument]].
problem(format(malformed(Formal))) -->
    '$messages':message(error(Formal, _)).
