:- module('$mistakes', [mistakes/3]).

:- use_module(library(system/check/goals)).
:- use_module(library(system/check/loading)).

/** <module> What is wrong with a loaded program

A false alarm is worse than a miss, so anything that could define a predicate later excuses its calls.
*/

%!  mistakes(+Files, -Mistakes, -Made) is det.
%   Mistakes has `mistake(Problem, Place, Word)` for the clauses and directives of Files. Place is `goal(Clause, Index)`
%   or `bytes(File, Start, End)`, and Word is the text to mark there. Made has the names that they assert.
mistakes(Files, Mistakes, Made) :-
    forget_callees,
    findall(Note, note(Files, Note), Notes),
    partition([Note]>>functor(Note, mistake, 3), Notes, Suspected, Others),
    sort(Others, Excuses),
    findall(Name, member(made(Name), Excuses), Made),
    findall(Name, ( member(mistake(Problem, _, _), Suspected), absent(Problem, Name, _) ), Names),
    spare_mentions(Names, Files, Excuses, Mentioned),
    exclude({Excuses, Mentioned}/[mistake(Problem, _, _)]>>is_excused(Problem, Excuses, Mentioned), Suspected, Mistakes).

absent(undefined(_:Name/Arity), Name, Arity).
absent(undefined_export(_, Indicator), Name, Arity) :- indicator(Indicator, Name, Arity).

indicator(Name/Arity, Name, Arity).
indicator(Name//Given, Name, Arity) :- integer(Given), Arity is Given + 2.

note(Files, Note) :-
    program_clause(Files, Module, Head, Body, Clause),
    Body \== true,
    body_goal(Body, Module, Index, Found),
    goal_note(Found, goal(Clause, Index), Note),
    \+ ( Note = mistake(_, _, _), expects_trouble(Module, Head, Note) ).
note(_, Note) :-
    directive(Module, Goal, Place),
    called(Goal, 0, Module, _, needed, Found),
    ( goal_note(Found, Place, Note) ; \+ functor(Goal, initialization, _), is_own(Found), Note = runs_own_code ).
note(_, mistake(undefined_export(Module, Export), Place, Name)) :-
    header(Module, Place),
    '$exports'(Module, Exports),
    member(Export, Exports),
    \+ '$resolve'(Module:Export, any),
    arg(1, Export, Name).

program_clause(Files, Module, Head, Body, Clause) :-
    findall(Predicate, ( member(File, Files), '$file_predicates'(File, Heads), member(Predicate, Heads) ), All),
    maplist([Module:Head, Module:Name/Arity]>>functor(Head, Name, Arity), All, Keys),
    sort(Keys, Predicates),
    member(Module:Name/Arity, Predicates),
    functor(Head, Name, Arity),
    '$stored_clause'(Module:Head, Body, Clause),
    (   '$predicate_attribute'(Module:Head, (multifile), true)
    ->  '$clause_owner'(Clause, Owner), memberchk(Owner, Files)
    ;   true
    ).

% A test may be of a goal that fails or raises.
expects_trouble(Module, Head, mistake(Problem, _, _)) :-
    sub_atom(Module, 0, _, _, plunit_),
    \+ ( Problem = undefined(_), \+ ( sub_term(Part, Head), compound(Part), functor(Part, existence_error, _) ) ).
% A rule among several may ask a table of facts for what it does not have today.
expects_trouble(Module, Head, mistake(no_match(_, Goal), _, _)) :-
    '$predicate_attribute'(Module:Goal, number_of_rules, 0),
    '$predicate_attribute'(Module:Head, number_of_clauses, Count),
    Count > 1.

is_own(goal(Module, Goal, Arity, _, _)) :-
    functor(Goal, Name, _),
    callee(Name, Arity, Module, defined(Home, _)),
    \+ '$is_library'(Home).

goal_note(goal(Module, Goal, Arity, _, Use), Place, Note) :-
    functor(Goal, Name, Given),
    callee(Name, Arity, Module, Callee),
    (   Callee = defined(Home, _)
    ->  (   '$is_library'(Home)
        ->  Given =:= Arity,
            library_note(Goal, Use, Place, Note)
        ;   Use == needed,
            Given > 0,
            matches_no_clause(Module, Goal, Arity),
            Note = mistake(no_match(Name/Arity, Goal), Place, Name)
        )
    ;   Use \== caught,
        '$machine_flag'(unknown, Module, Action), Action \== fail,
        ( Module == user -> true ; '$predicates'(Module, _, _, [_|_]) ),
        Note = mistake(undefined(Module:Name/Arity), Place, Name)
    ).

matches_no_clause(Module, Goal, Arity) :-
    (   functor(Goal, _, Arity)
    ->  Head = Goal
    ;   Goal =.. Start,
        length(Arguments, Arity),
        append(Start, _, [Name|Arguments]),
        Head =.. [Name|Arguments]
    ),
    \+ '$stored_clause'(Module:Head, _, _),
    '$predicate_attribute'(Module:Head, static, true),
    '$predicate_attribute'(Module:Head, number_of_clauses, Count), Count > 0,
    \+ '$predicate_attribute'(Module:Head, (multifile), true),
    \+ '$predicate_attribute'(Module:Head, transparent, true).

library_note(Goal, Use, Place, Note) :-
    (   formats(Goal, Template, Arguments)
    ->  Use \== caught,
        format_problem(Template, Arguments, Problem),
        functor(Goal, Name, _),
        Note = mistake(format(Problem), Place, Name)
    ;   compound(Goal),
        functor(Goal, Name, _),
        effect(Name, Effect),
        arg(1, Goal, Subject),
        excuse(Effect, Subject, Note)
    ).

effect(Name, adds) :- memberchk(Name, [assert, asserta, assertz, compile_aux_clauses]).
effect(Name, asks) :-
    memberchk(Name, [retract, retractall, clause, (dynamic), abolish, predicate_property, current_predicate, '$is_defined']).
effect(Name, loads) :- memberchk(Name, [consult, ensure_loaded, use_module, load_files, '.', import, add_import_module]).
effect(Name, reads) :- memberchk(Name, [read, read_term, read_clause, read_file_to_terms, term_to_atom, term_string]).
effect(format_predicate, formats).

excuse(adds, Subject, Note) :-
    ( named(Subject, Name) *-> Note = made(Name) ; Note = adds_anything ).
excuse(asks, Subject, made(Name)) :-
    named(Subject, Name).
excuse(loads, Subject, loads) :-
    \+ ( ground(Subject), Subject = library(Name), catch('$library_file'(Name, _), error(_, _), fail), \+ has_operators(Name) ).
excuse(reads, _, reads).
excuse(formats, _, own_formats).

% A call would not find such a library by itself.
has_operators(Name) :-
    memberchk(Name, [clpfd, chr, language, coinduction, record]).

named(Term, Name) :-
    callable(Term),
    (   ( Term = _:Inner ; Term = (Inner :- _) ; Term = Inner/_ ; Term = Inner//_ ; Term = (Inner as _) )
    ->  named(Inner, Name)
    ;   ( Term = [_|_] ; Term = (_, _) )
    ->  arg(_, Term, Inner),
        named(Inner, Name)
    ;   functor(Term, Name, _)
    ).

is_excused(format(_), Excuses, _) :-
    memberchk(own_formats, Excuses).
is_excused(no_match(Name/_, _), Excuses, _) :-
    ( doubt(_) ; memberchk(made(Name), Excuses) ; '$default_status'(1), '$starts_a_line'(Name) ).
% After an error, its clauses may be there and yet not have loaded.
is_excused(Problem, Excuses, Mentioned) :-
    absent(Problem, Name, _),
    (   doubt(_)
    ;   memberchk(made(Name), Excuses)
    ;   memberchk(Name, Mentioned)
    ;   memberchk(loads, Excuses)
    ;   '$default_status'(1), '$starts_a_line'(Name)
    ;   memberchk(adds_anything, Excuses), ( memberchk(reads, Excuses) ; memberchk(runs_own_code, Excuses) )
    ).

% If the program adds clauses that it builds, it may build them for any name that it has as data.
spare_mentions(Names, Files, Excuses, Mentioned) :-
    (   Names \== [], memberchk(adds_anything, Excuses)
    ->  msort(Names, Sorted),
        clumped(Sorted, Calls),
        list_to_assoc(Calls, Wanted),
        findall(Name,
                (   ( program_clause(Files, _, Head, Body, _), ( Term = Body ; compound(Head), arg(_, Head, Term) ) ; directive(_, Term, _) ),
                    sub_term(Part, Term), callable(Part), functor(Part, Name, _), get_assoc(Name, Wanted, _)
                ),
                Found),
        msort(Found, All),
        clumped(All, Counts),
        findall(Name, ( member(Name-Count, Counts), get_assoc(Name, Wanted, Own), Count > Own ), Mentioned)
    ;   Mentioned = []
    ).

% ---- Formats ----

formats(format(Template), Template, []).
formats(format(Template, Arguments), Template, Arguments).
formats(format(_, Template, Arguments), Template, Arguments).
formats(debug(_, Template, Arguments), Template, Arguments).
formats(ansi_format(_, Template, Arguments), Template, Arguments).

format_problem(Template, Given, Problem) :-
    ground(Template),
    ( atom(Template) ; string(Template) ; Template = [_|_] ),
    !,
    catch('$format_letters'(Template, Letters), error(Formal, _), true),
    (   nonvar(Formal)
    ->  Formal \= type_error(_, _),
        Problem = malformed(Formal)
    ;   nonvar(Given),
        ( is_list(Given) -> Arguments = Given ; Given \= [_|_], Given \= _:_, Arguments = [Given] ),
        length(Letters, Wanted),
        length(Arguments, Count),
        (   Count =\= Wanted
        ->  Problem = count(Wanted, Count)
        ;   once(( nth1(Index, Letters, Letter), nth1(Index, Arguments, Argument), is_unfit(Letter, Argument) )),
            Problem = unfit(Letter, Argument)
        )
    ).

is_unfit(a, Argument) :- compound(Argument).
is_unfit(Letter, Argument) :-
    memberchk(Letter, [d, 'D', e, f, g]),
    atomic(Argument),
    \+ catch(( Value is Argument, ( integer(Value) ; memberchk(Letter, [e, f, g]) ) ), error(_, _), fail).
