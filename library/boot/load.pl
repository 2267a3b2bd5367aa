% Loading files.

:- meta_predicate
    consult(:), ensure_loaded(:), initialization(0).
:- module_transparent '.'/2.
:- dynamic
    '$loaded'/1,                % File
    '$after_load'/2.            % File, Goal

%!  consult(:Files) is det.
%   Loads a file, or a list of files, in place of what each defined before.
consult(Qualified) :-
    '$load_files'(Qualified, always, all).

%!  '.'(:File, +Files) is det.
%   A list as a goal consults its elements.
[File|Files] :-
    consult([File|Files]).

%!  ensure_loaded(:Files) is det.
%   Loads each file unless it is loaded already.
ensure_loaded(Qualified) :-
    '$load_files'(Qualified, once, all).

'$load_files'(Qualified, When, Imports) :-
    strip_module(Qualified, Module, Specs),
    (   is_list(Specs)
    ->  forall('$member'(Spec, Specs), '$load_files'(Module:Spec, When, Imports))
    ;   '$find_source'(Specs, File),
        '$load_file'(File, Module, When),
        '$import_file'(File, Module, Imports)
    ).

'$find_source'(Spec, File) :-
    (   nonvar(Spec), Spec = library(Name)
    ->  '$library_file'(Name, File)
    ;   '$source_file'(Spec, File)
    ),
    !.
'$find_source'(Spec, _) :-
    throw(error(existence_error(source_sink, Spec), _)).

'$load_file'(File, _, once) :-
    '$loaded'(File), !.
'$load_file'(File, Module, _) :-
    ( '$loaded'(File) -> true ; assertz('$loaded'(File)) ),
    setup_call_cleanup('$open_source'(File, Module),
                       '$load_terms'(File),
                       '$close_source'),
    forall(retract('$after_load'(File, Goal)), '$run_directive'(Goal)).

'$load_terms'(File) :-
    repeat,
    '$read_source'(true, Event, Messages),
    '$report'(Messages),
    (   Event = term(Term)
    ->  '$set_source_module'(Module, Module),
        catch('$load_term'(Term, Module, File), Ball, '$load_error'(Ball)),
        fail
    ;   Event == end
    ),
    !.

'$load_term'(Term, Module, File) :-
    (   '$has_expansion_hooks'
    ->  expand_term(Term, Expanded)
    ;   nonvar(Term), Term = (_ --> _)
    ->  dcg_translate_rule(Term, Expanded)
    ;   Expanded = Term
    ),
    (   is_list(Expanded)
    ->  forall('$member'(Each, Expanded), '$store_term'(Each, Term, Module, File))
    ;   '$store_term'(Expanded, Term, Module, File)
    ).

'$store_term'(Term, Original, Module, File) :-
    (   nonvar(Term), ( Term = (:- Goal) ; Term = (?- Goal) )
    ->  '$directive'(Goal, Module, File)
    ;   ( Term == Original -> AsRead = true ; AsRead = false ),
        '$add_clause'(Module:Term, AsRead, Messages),
        '$report'(Messages)
    ).

'$directive'(Goal, Module, _) :- var(Goal), !,
    '$run_directive'(Module:Goal).
'$directive'(module(Name, Exports), _, File) :- !,
    '$begin_module'(Name, Exports, File).
'$directive'(include(Spec), _, _) :- !,
    '$find_source'(Spec, File),
    '$include_source'(File).
'$directive'(initialization(Goal), Module, File) :- !,
    assertz('$after_load'(File, Module:Goal)).
'$directive'(Goal, Module, _) :-
    '$run_directive'(Module:Goal).

'$run_directive'(Goal) :-
    (   catch(Goal, Ball, '$load_error'(Ball))
    ->  true
    ;   print_message(warning, goal_failed(directive, Goal))
    ).

'$load_error'(Ball) :-
    print_message(error, Ball).

'$report'([]).
'$report'([Kind-Message|Messages]) :-
    print_message(Kind, Message),
    '$report'(Messages).

%!  initialization(:Goal) is det.
%   As a directive, calls Goal once the file is loaded. Otherwise calls it now.
initialization(Goal) :-
    '$run_directive'(Goal).

%!  halt is erroneous.
%!  halt(+Status) is erroneous.
%   Ends the run with an exit status.
halt :- halt(0).
halt(Status) :- '$halt'(Status).
