:- module('$checked', [directive/3, header/2, doubt/1, source_term/4]).

/** <module> Loading a program without running it

Of its directives, only declarations are run. The rest are kept, to be looked at like clauses.
*/

%!  directive(?Module, ?Goal, ?Place) is nondet.
%!  header(?Module, ?Place) is nondet.
%   This directive was read, or the one that exports from Module. Place is `bytes(File, Start, End)`.
:- dynamic directive/3, header/2.

%!  doubt(?Reason) is nondet.
%   The program may have more predicates than were loaded, since an `import` or a `hook` has failed.
:- dynamic doubt/1.

%!  source_term(?File, ?Module, ?Term, ?Layout) is nondet.
%   For an index, Term is one that was read, before any expansion. Layout is `Start-End-Parts`.
:- dynamic source_term/4.

% The loader shows each term here before it expands it.
note_term(Term) :-
    (   '$source_layout'(Layout)
    ->  place(bytes(File, Start, End)),
        '$set_source_module'(Module, Module),
        assertz(source_term(File, Module, Term, Start-End-Layout))
    ;   true
    ).

place(bytes(File, Start, End)) :-
    '$loading'(_, File),
    ( '$source_span'(Start, End) -> true ; Start-End = 0-0 ).

% A hook may need what a directive would have done, so what it raises is no mistake of the program's.
expanded(Term, Expanded) :-
    (   doubt(endless_hook)
    ->  unexpanded(Term, Expanded)
    ;   catch(call_with_time_limit(2, expand_term(Term, Expanded)), Ball, true),
        (   var(Ball)
        ->  true
        ;   ( Ball == time_limit_exceeded ; Ball = error(resource_error(_), _) )
        ->  note_doubt(endless_hook),
            print_message(warning, format('An expansion hook does not end, so the rest is checked without hooks', [])),
            unexpanded(Term, Expanded)
        ;   has_own_hook
        ->  note_doubt(hook),
            unexpanded(Term, Expanded)
        ;   throw(Ball)
        )
    ).

% What was not expanded may seem to be scattered.
note_doubt(Reason) :-
    assertz(doubt(Reason)),
    style_check(-(discontiguous)).

unexpanded(Term, Clause) :-
    ( subsumes_term((_ --> _), Term) -> dcg_translate_rule(Term, Clause) ; Clause = Term ).

has_own_hook :-
    member(Head, [term_expansion(_, _), term_expansion(_, _, _, _), goal_expansion(_, _), goal_expansion(_, _, _, _)]),
    functor(Head, Name, _),
    '$expansion_hooks'(Name, Hooks),
    member(Module/_, Hooks),
    '$stored_clause'(Module:Head, _, Clause),
    '$clause_attribute'(Clause, file, File),
    is_absolute_file_name(File),
    !.

% The loader calls this in place of a directive.
declare(Qualified) :-
    strip_module(Qualified, Module, Goal),
    place(Place),
    (   nonvar(Goal), Goal = (First, Second)
    ->  declare(Module:First),
        declare(Module:Second)
    ;   callable(Goal), is_import(Goal), is_built_in(Module:Goal)
    ->  follow(Module:Goal)
    ;   callable(Goal), is_declaration(Goal), is_built_in(Module:Goal)
    ->  '$run_directive'(Goal, Module),
        ( Goal =.. [module, _, _|_] -> '$set_source_module'(Own, Own), assertz(header(Own, Place)) ; true )
    ;   subsumes_term(encoding(_), Goal)
    ->  true
    ;   assertz(directive(Module, Goal, Place))
    ).

is_built_in(Module:Goal) :-
    functor(Goal, Name, Arity),
    (   '$directive'(Goal, _, _)
    ->  true
    ;   '$resolve'(Module:Name/Arity, any),
        '$predicate_attribute'(Module:Goal, library, true)
    ).

is_import(Goal) :-
    functor(Goal, Name, _),
    memberchk(Name, [use_module, ensure_loaded, consult, '.', include, reexport, autoload, load_files]).

% A file that a directive would have helped to find is not missing.
follow(Module:Goal) :-
    (   \+ ground(Goal)
    ->  note_doubt(import)
    ;   catch('$run_directive'(Goal, Module), error(existence_error(source_sink, Spec), Context), true),
        (   var(Spec)
        ->  true
        ;   note_doubt(import),
            ( may_be_elsewhere(Spec) -> true ; throw(error(existence_error(source_sink, Spec), Context)) )
        )
    ).

may_be_elsewhere(Spec) :-
    (   compound(Spec), Spec =.. [Alias, _], Alias \== library, \+ user:file_search_path(Alias, _)
    ;   directive(_, Goal, _),
        \+ functor(Goal, initialization, _)
    ),
    !.

is_declaration(set_prolog_flag(Flag, _)) :- !,
    atom(Flag),
    memberchk(Flag, [double_quotes, back_quotes, unknown, iso, prefer_rationals, optimise]).
is_declaration(Goal) :-
    functor(Goal, Name, _),
    memberchk(Name,
              [ module, op, (dynamic), (discontiguous), (multifile), (meta_predicate), (module_transparent), (table),
                (thread_local), (public), det, style_check, no_style_check, export, import, set_module, add_import_module, expects_dialect,
                begin_tests, end_tests, coinductive, judgement, record, setting, quasi_quotation_syntax, create_prolog_flag,
                chr_constraint, chr_option, chr_type
              ]).
