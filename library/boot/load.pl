% Loading files: what every run needs. The rest is in library/system/sources.pl.

:- meta_predicate
    consult(:), ensure_loaded(:), initialization(0), initialization(0, +).
:- module_transparent '.'/2.
:- dynamic
    '$loaded'/2,                % File, Module that it was loaded into
    '$after_load'/3,            % File, Goal, File:Line of the directive
    '$open_condition'/2,        % File, Line of an `if` whose `endif` is to come
    '$main_goal'/1,             % Goal
    '$at_halt'/1.               % Goal

% The hooks that a program may give clauses to.
:- dynamic
    term_expansion/2, term_expansion/4, goal_expansion/2, goal_expansion/4,
    user:(term_expansion/2, term_expansion/4, goal_expansion/2, goal_expansion/4,
          file_search_path/2, library_directory/1, message_hook/3, portray/1).
:- multifile
    term_expansion/2, term_expansion/4, goal_expansion/2, goal_expansion/4,
    user:(term_expansion/2, term_expansion/4, goal_expansion/2, goal_expansion/4,
          file_search_path/2, library_directory/1, message_hook/3, portray/1),
    prolog:(message//1, error_message//1, message_context//1).

%!  consult(:Files) is det.
%   Loads a file, or a list of files, in place of what each defined before.
%   The file `user` is standard input.
consult(Qualified) :-
    '$load_files'(Qualified, always, all).

%!  '.'(:File, +Files) is det.
%   A list as a goal consults its elements.
[File|Files] :-
    context_module(Module),
    '$load_files'(Module:[File|Files], always, all).

%!  ensure_loaded(:Files) is det.
%   Loads each file unless it is loaded already.
ensure_loaded(Qualified) :-
    '$load_files'(Qualified, once, all).

% When is `always`, `once` or `changed`.
'$load_files'(Qualified, When, Imports) :-
    strip_module(Qualified, Module, Specs),
    (   is_list(Specs), Specs = [Code|_], integer(Code)
    ->  atom_codes(Name, Specs),
        '$load_files'(Module:Name, When, Imports)
    ;   is_list(Specs)
    ->  forall('$member'(Spec, Specs), '$load_files'(Module:Spec, When, Imports))
    ;   Specs == user
    ->  '$load_user'(Module)
    ;   '$find_source'(Specs, File),
        '$load_file'(File, Module, When),
        '$import_file'(File, Module, Imports)
    ).

'$find_source'(Spec, File) :-
    (   ( atom(Spec) ; string(Spec) ), '$source_file'(Spec, File)
    ->  true
    ;   ground(Spec), Spec = library(Name), '$library_file'(Name, File)
    ->  true
    ;   '$search_source'(Spec, File)
    ).

% A library is never loaded twice, for it may be running.
'$load_file'(File, Module, When) :-
    '$loaded'(File, Home),
    (   When == once
    ;   When == changed, \+ '$is_modified'(File)
    ;   '$file_module'(File, Own), '$is_library'(Own)
    ),
    !,
    (   ( Home == Module ; '$file_module'(File, _) )
    ->  true
    ;   '$check_shared_file'(File, Home, Module)
    ).
'$load_file'(File, Module, _) :-
    '$load'('$open_source'(File, Module), File, Module).

% '$load_text'(+Name, +Text, +Module) consults Text as if it were the file Name.
'$load_text'(Name, Text, Module) :-
    '$load'('$open_text'(Name, Text, Module), Name, Module),
    '$import_file'(Name, Module, all).

'$load'(Open, File, Module) :-
    retractall('$loaded'(File, _)),
    retractall('$file_module'(File, _)),
    '$load_depth'(Depth),
    call_cleanup('$load_whole'(Open, File, Module), '$end_load'(Depth, File)),
    forall(retract('$after_load'(File, Goal, Where)), '$initialize'(Goal, Where)).

'$load_whole'(Open, File, Module) :-
    call(Open),
    assertz('$loaded'(File, Module)),
    '$load_terms'(File),
    '$close_source'.

% A load that was cut short, by a time limit or an abort say, does not count.
'$end_load'(Depth, File) :-
    (   '$load_depth'(Depth)
    ->  true
    ;   retractall('$loaded'(File, _)),
        retractall('$after_load'(File, _, _)),
        retractall('$open_condition'(File, _)),
        '$abandon_loads'(Depth)
    ).

'$load_terms'(File) :-
    '$load_mark'(begin_of_file),
    repeat,
    '$read_source'(true, Event, Messages),
    '$report'(Messages),
    (   Event = term(_, _)
    ->  catch('$load_term'(Event, Expanded), Ball, '$load_error'(Ball)),
        Expanded == end_of_file
    ;   Event == end,
        '$load_mark'(end_of_file)
    ),
    !,
    forall(retract('$open_condition'(File, Line)),
           print_message(error, unterminated_condition(File:Line))),
    '$check_exports'(File).

% Only expansion hooks see the start and the end of a file.
'$load_mark'(Mark) :-
    (   '$may_expand'(Mark)
    ->  \+ \+ catch('$load_term'(term(Mark, []), _), Ball, '$load_error'(Ball))
    ;   true
    ).

'$load_term'(Event, Expanded) :-
    Event = term(Term, _),
    b_setval('$term_read', Event),
    ( '$is_checking' -> '$checked':note_term(Term) ; true ),
    (   nonvar(Term), Term = (:- Directive), nonvar(Directive), '$is_conditional'(Directive)
    ->  '$conditional'(Directive)
    ;   (   '$may_expand'(Term)
        ->  ( '$is_checking' -> '$checked':expanded(Term, Expanded) ; expand_term(Term, Expanded) )
        ;   nonvar(Term), ( Term = (_ --> _) ; Term = _:Rule, nonvar(Rule), Rule = (_ --> _) )
        ->  dcg_translate_rule(Term, Expanded)
        ;   Expanded = Term
        ),
        (   is_list(Expanded)
        ->  forall('$member'(Each, Expanded), '$store_term'(Each, Event))
        ;   \+ \+ '$store_term'(Expanded, Event)
        )
    ).

'$is_conditional'(if(_)).
'$is_conditional'(elif(_)).
'$is_conditional'(else).
'$is_conditional'(endif).

'$store_term'(Qualified, Origin) :-
    '$set_source_module'(Source, Source),
    strip_module(Source:Qualified, Module, Term),
    (   nonvar(Term), ( Term = (:- Goal) ; Term = (?- Goal) )
    ->  ( '$is_checking' -> '$checked':declare(Module:Goal) ; '$run_directive'(Goal, Module) )
    ;   ( Term == begin_of_file ; Term == end_of_file )
    ->  true
    ;   '$add_clause'(Module:Term, Origin, Messages),
        '$report'(Messages)
    ).

'$run_directive'(Goal, Module) :-
    (   nonvar(Goal), '$directive'(Goal, Module, Action)
    ->  call(Action)
    ;   '$call_or_warn'(Module:Goal, goal_failed(directive, Module:Goal))
    ).

'$call_or_warn'(Goal, Warning) :-
    '$refused_cycles'(Before),
    (   call(Goal)
    ->  true
    ;   print_message(warning, Warning),
        '$note_refused_cycles'(Before)
    ).

% These directives keep their meaning if the program has predicates of the same name.
'$directive'(module(Name, Exports), _, '$begin_module'(Name, Exports)).
'$directive'(module(Name, Exports, _Dialects), _, '$begin_module'(Name, Exports)).
'$directive'(include(Spec), _, ('$find_source'(Spec, File), '$include_source'(File))).
'$directive'(encoding(Encoding), _, '$set_source_encoding'(Encoding)).
'$directive'(dynamic(Indicators), Module, dynamic(Module:Indicators)).
'$directive'(discontiguous(Indicators), Module, discontiguous(Module:Indicators)).
'$directive'(multifile(Indicators), Module, multifile(Module:Indicators)).
'$directive'(ensure_loaded(Files), Module, ensure_loaded(Module:Files)).
'$directive'(initialization(Goal), Module, initialization(Module:Goal)).

'$load_error'('$abandon_load'(Ball)) :- !,
    throw(Ball).
'$load_error'(Ball) :-
    '$ends_load'(Ball), !,
    '$rethrow'(Ball).
'$load_error'(Ball) :-
    '$print_uncaught'(Ball).

% Whatever interrupts the loading of a library is meant for the goal that needs it.
'$ends_load'('$aborted').
'$ends_load'(unwind(_)).
'$ends_load'(time_limit_exceeded).
'$ends_load'(inference_limit_exceeded).
'$ends_load'(Ball) :-
    '$set_source_module'(Module, Module),
    '$loading'(_, _),
    '$is_library'(Module),
    ( Ball = error(Formal, _) -> Formal = resource_error(_) ; true ).

'$report'([]).
'$report'([Kind-Message|Messages]) :-
    print_message(Kind, Message),
    '$report'(Messages).

%!  initialization(:Goal) is det.
%   Calls Goal once the file that is being loaded is loaded, or else now.
initialization(Goal) :-
    initialization(Goal, after_load).

%!  initialization(:Goal, +When) is det.
%   When is `now`, `after_load`, or `main`, which makes Goal the program: it runs
%   in place of the top level, and the run ends with it.
initialization(Goal, When) :-
    ( source_location(Source, Line) -> Where = Source:Line ; Where = (-) ),
    (   var(When)
    ->  throw(error(instantiation_error, context(system:(initialization)/2, _)))
    ;   When == main
    ->  retractall('$main_goal'(_)),
        assertz('$main_goal'(Goal))
    ;   memberchk(When, [after_load, program]), '$loading'(File, _)
    ->  assertz('$after_load'(File, Goal, Where))
    ;   memberchk(When, [now, after_load, program])
    ->  '$initialize'(Goal, Where)
    ;   memberchk(When, [restore, restore_state, prepare_state])
    ->  true
    ;   throw(error(domain_error(initialization_type, When),
                    context(system:(initialization)/2, _)))
    ).

'$initialize'(Goal, Where) :-
    '$call_or_warn'(catch(Goal, Ball, true), initialization_failure(Goal, Where)),
    (   var(Ball)
    ->  true
    ;   '$ends_load'(Ball)
    ->  '$rethrow'(Ball)
    ;   print_message(error, initialization_error(Goal, Ball, Where))
    ).

%!  halt is erroneous.
%   Ends the run, with an exit status that tells whether loading met errors.
halt :-
    '$default_status'(Status),
    halt(Status).

%!  halt(+Status) is erroneous.
%   Calls the goals given to at_halt/1, and ends the run with this exit status.
halt(Status) :-
    (   integer(Status), '$at_halt'(_)
    ->  '$run_halt_hooks'
    ;   true
    ),
    '$halt'(Status).
