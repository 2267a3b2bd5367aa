:- module(language,
          [ op(1150, xfx, ::=), op(1150, fx, judgement), op(950, xfx, else), op(750, xfx, with), op(200, xfy, \),
            parse/3, unparse/2, show/1, lookup/2, subst/3, command/2, check_text/3, print_rules/1
          ]).

/** <module> Declare a language once

A grammar gives binders, a parser, a printer and errors with a caret. The rules stay ordinary clauses.

    type ::= int as "Int" | (type -> type) as "_ -> _" with right(1).
    term ::= var(name) as "_" | lam(type, var\term) as "λ_2:_1. _3" | app(term, term) as "_ _" with left(9).

    :- judgement has(context(type), term, type) as "_ ⊢ _ : _".
    has(G, var(X), T) :- lookup(X:T, G).
    has(G, lam(A, X\E), (A -> B)) :- has([X:A|G], E, B).
    has(G, app(F, E), B) :- has(G, F, (A -> B)), has(G, E, A).

    :- command(term, has([])).
*/

:- use_module(library(explain/display), []).
:- use_module(library(language/contexts)).
:- use_module(library(language/expansion)).
:- use_module(library(language/grammar)).
:- use_module(library(language/messages)).
:- use_module(library(language/names)).
:- use_module(library(language/parser)).
:- use_module(library(language/printer)).
:- use_module(library(language/scopes)).
:- use_module(library(language/sorts)).
:- use_module(library(types/errors)).

:- meta_predicate
    parse(:, +, -), unparse(:, -), show(:), command(+, 2), check_text(+, 2, +), print_rules(:).

:- multifile written_rule/3,    % Module, Clause with its variables named, Line
             checker/3.         % Module, Sort, Goal
:- dynamic written_rule/3, checker/3.

%!  parse(:Sort, +Text, -Term) is det.
%   Text is a Term of this Sort. A syntax error is one of library(types/errors).
parse(Context:Sort, Text, Term) :-
    home(Context, Module),
    parse_text(Module, Sort, Text, Parsed, _),
    Term = Parsed.

home(Context, Module) :-
    ( default_module(Context, Module), has_grammar(Module) -> true ; once(production(Module, _, _, _)) ).

%!  unparse(:Term, -String) is det.
%   String shows Term in the language's notation, with the fewest brackets.
unparse(Context:Term, String) :-
    home(Context, Module),
    texts(Module, [Term], [String]).

%!  show(:Term) is det.
%   Writes Term in the language's notation, on a line of its own.
show(Term) :-
    unparse(Term, String),
    writeln(String).

%!  command(+Sort, :Checker) is det.
%   A directive that makes the file a command, if it is given arguments. It parses a file as a Program of
%   this Sort, and prints the Result of `call(Checker, Program, Result)`, or else an error.
command(Sort, Module:Checker) :-
    compile_aux_clauses([language:checker(Module, Sort, Checker)]),
    (   current_prolog_flag(argv, [_|_])
    ->  use_module(library(language/command), []),
        initialization(language_command:run_command(Module, Sort, Module:Checker), main)
    ;   true
    ).

%!  check_text(+Sort, :Checker, +Text) is semidet.
%   Does with Text what the command does with a file. It fails after it has printed an error.
check_text(Sort, Context:Checker, Text) :-
    home(Context, Module),
    current_output(Out),
    check_source(Out, '', Text, result, Module, Sort, Context:Checker).

check_source(Errors, File, Source, How, Module, Sort, Context:Checker) :-
    Checker =.. Parts,
    append(Parts, [Program, Result], All),
    Goal =.. All,
    catch(( parse_text(Module, Sort, Source, Program, Spans),
            (   \+ \+ ( Context:Goal -> report(How, Module, Context:Goal, Result) )
            ->  true
            ;   use_module(library(language/errors), []),
                language_errors:print_failure(Errors, File, Source, Program, Spans, Context:Goal),
                fail
            )
          ),
          error(source_error(Cause, Span), _),
          ( print_source_error(Errors, File, Source, Span, Cause), fail )).

report(result, Module, _, Result) :-
    show(Module:Result).
report(why, _, Goal, _) :-
    once(why(Goal)).

%!  print_rules(:Format) is det.
%   Writes the clauses of the judgements as inference rules. Format is `text`, `latex` or `html`.
print_rules(Context:Format) :-
    home(Context, Module),
    use_module(library(language/typesetting), []),
    language_typesetting:write_rules(Module, Format).

% ---- Loading ----

is_importer(Module) :-
    ( '$has_imported'(Module:unparse/2, language) ; '$parent'(Module, Parent), has_grammar(Parent), Parent \== user
    ; sub_atom(Module, 0, _, _, plunit_)
    ),
    !.

declaration('::='(Sort, Alternatives), '::='(Sort, Alternatives)).
declaration((:- comments(Comment)), comments(Comment)).
declaration((:- judgement(Signature)), judgement(Signature)) :-
    \+ ( sub_term(_/Arity, Signature), integer(Arity) ).

expand(Term, Module, Clauses) :-
    (   declaration(Term, Declaration)
    ->  forall(( Declaration = judgement(Written), signature_problem(Module, Written, Problem) ),
               print_message(warning, language(Problem))),
        declaration_clauses(Declaration, Module, Clauses)
    ;   Term == end_of_file
    ->  prolog_load_context(source, File),
        forall(distinct(Problem, ( grammar_problem(Module, Place, Problem), Place = File:_ )),
               print_message(error, error(grammar_error(Place, Problem), _))),
        fail
    ;   Term \= (:- _), Term \= (?- _), Term \= (_ --> _), Term \= (_ => _), callable(Term),
        prolog_load_context(variable_names, Names),
        forall(rule_problem(Module, Term, Names, Problem), print_message(warning, language(Problem))),
        keep_written(Module, Term, Names),
        needs_expansion(Term),
        expanded_rule(Term, Clauses)
    ).

keep_written(Module, Clause, Names) :-
    ( Clause = (Head :- _) -> true ; Head = Clause ),
    (   functor(Head, Name, Arity), functor(Signature, Name, Arity), signature(Module, Signature, _)
    ->  copy_term(Clause-Names, Copy-Own),
        maplist([Text = '$VAR'(Text)]>>true, Own),
        term_variables(Copy, Anonymous),
        maplist(=('$VAR'('_')), Anonymous),
        source_location(_, Line),
        compile_aux_clauses([language:written_rule(Module, Copy, Line)])
    ;   true
    ).

:- multifile system:term_expansion/4, system:goal_expansion/2, user:portray/1,
             explain_display:notation_text/3, explain_display:before_copy/0, '$toplevel':shown_answer/2.

system:term_expansion(Term, _, Clauses, _) :-
    nonvar(Term),
    prolog_load_context(module, Module),
    is_importer(Module),
    once(expand(Term, Module, Clauses)).

% What is left for this are queries, directives and grammar rules.
system:goal_expansion(Goal, Expanded) :-
    prolog_load_context(module, Module),
    is_importer(Module),
    needs_expansion(Goal),
    expanded_goal(Goal, Expanded).

user:portray(Binder) :-
    ( Binder = '$bind'(_, _, _, _, _) ; Binder = '$name'(_, _) ),
    unparse(user:Binder, Text),
    format("~w", [Text]).

'$toplevel':shown_answer(Answer, Named) :-
    once(( sub_term(Part, Answer), compound(Part), memberchk(Part, ['$bind'(_, _, _, _, _), '$name'(_, _)]) )),
    home(user, Module),
    with_names(Module, Answer, Named).

explain_display:notation_text(Term, Context, Text) :-
    (   functor(Term, Name, _), memberchk(Name, ['$enter', '$leave', '$supply', '$receive', '$message'])
    ->  Text = ""
    ;   home(Context, Module),
        is_notation(Module, Term),
        texts(Module, [Term], [Text])
    ).

explain_display:before_copy :-
    reveal_hints.

:- multifile properties:preparing/0.

properties:preparing :-
    use_module(library(language/testing), []).
