:- module('$sources',
          [ load_files/1, load_files/2, unload_file/1, make/0, source_file/1, source_file/2,
            source_file_property/2, prolog_load_context/2, exists_source/1, exists_source/2,
            style_check/1, compile_aux_clauses/1, '$search_source'/2, '$load_user'/1,
            '$load_script'/1
          ]).

/** <module> Finding, loading and reloading source files */

:- meta_predicate
    load_files(:), load_files(:, +), source_file(:, ?).

%!  load_files(:Files) is det.
%!  load_files(:Files, +Options) is det.
%   Loads files. The options are `if(true)`, `if(changed)`, `if(not_loaded)` or `if(exists)`;
%   `imports(Imports)` as for use_module/2; `reexport(true)`; `module(Module)` to load into; and
%   `stream(Stream)` to read, for which Files is only a name. Others are ignored.
load_files(Files) :-
    load_files(Files, []).

load_files(Qualified, Options) :-
    strip_module(Qualified, Caller, Spec),
    (   is_list(Options)
    ->  true
    ;   throw(error(type_error(list, Options), context(system:load_files/2, _)))
    ),
    option(module(Module), Options, Caller),
    option(if(Condition), Options, true),
    option(imports(Imports), Options, all),
    (   memberchk(stream(Stream), Options)
    ->  read_string(Stream, _, Text),
        ( atom(Spec) -> Name = Spec ; format(atom(Name), '~w', [Spec]) ),
        '$load_text'(Name, Text, Module)
    ;   is_list(Spec)
    ->  forall('$member'(Each, Spec), load_files(Caller:Each, Options))
    ;   Condition == exists, \+ exists_source(Spec)
    ->  true
    ;   memberchk(Condition-When, [true-always, changed-changed, exists-changed, not_loaded-once])
    ->  '$load_files'(Module:Spec, When, Imports),
        ( memberchk(reexport(true), Options) -> reexport(Module:Spec, Imports) ; true )
    ;   throw(error(domain_error(load_condition, Condition), context(system:load_files/2, _)))
    ).

option(Option, Options, Default) :-
    (   memberchk(Option, Options)
    ->  true
    ;   arg(1, Option, Default)
    ).

% '$load_user'(+Module) consults standard input, up to its end or a line `end_of_file.`
'$load_user'(Module) :-
    typed_lines(Lines),
    atomics_to_string(Lines, Text),
    between(1, inf, Number),
    atom_concat('user://', Number, Name),
    \+ '$loaded'(Name, _),
    !,
    '$load_text'(Name, Text, Module).

'$load_script'(File) :-
    b_setval('$script', true),
    consult(File).

typed_lines(Lines) :-
    read_line_to_string(user_input, Line),
    (   ( Line == end_of_file ; split_string(Line, "", " \t", ["end_of_file."]) )
    ->  Lines = []
    ;   Lines = [Line, "\n"|Rest],
        typed_lines(Rest)
    ).

% '$search_source'(+Spec, -File) finds a source file, or says why it cannot.
'$search_source'(Spec, File) :-
    (   exists_source(Spec, File)
    ->  true
    ;   (   path(Spec, [], Path), '$is_directory'(Path)
        ->  Remark = 'it is a directory'
        ;   Spec = library(Name)
        ->  ignore('$missing_library'(Name, Remark))
        ;   true
        ),
        throw(error(existence_error(source_sink, Spec), context(_, Remark)))
    ).

%!  exists_source(+Spec) is semidet.
%!  exists_source(+Spec, -File) is semidet.
%   consult/1 would find File for Spec: a path, or `Alias(Path)` for an alias that
%   `user:file_search_path/2` defines. The embedded libraries come first for `library(Name)`.
exists_source(Spec) :-
    exists_source(Spec, _).

exists_source(Spec, File) :-
    (   \+ ground(Spec)
    ->  throw(error(instantiation_error, _))
    ;   Spec = library(Name), is_path(Name), '$library_file'(Name, Found)
    ->  File = Found
    ;   path(Spec, [], Path), '$source_file'(Path, Found)
    ->  File = Found
    ).

% Open has the aliases that are being expanded, so that one defined by itself does not loop.
path(Spec, _, Spec) :-
    is_path(Spec), !.
path(Spec, Open, Folder/Name) :-
    compound(Spec),
    Spec =.. [Alias, Name],
    is_path(Name),
    alias(Alias, Place),
    \+ memberchk(Alias-Place, Open),
    path(Place, [Alias-Place|Open], Folder).

alias(Alias, Place) :- user:file_search_path(Alias, Place).
alias(library, Place) :- user:library_directory(Place).

is_path(Path) :- ( atom(Path) ; string(Path) ), !.
is_path(Folder/Name) :- is_path(Folder), is_path(Name).

%!  unload_file(+Spec) is det.
%   Removes the clauses that loading this file added.
unload_file(Spec) :-
    (   ( atom(Spec), File = Spec ; exists_source(Spec, File) ),
        source_file(File)
    ->  '$forget_file'(File),
        retractall('$loaded'(File, _)),
        retractall('$file_module'(File, _))
    ;   true
    ).

%!  make is det.
%   Loads again each file that has changed since it was loaded, and then calls list_undefined/0.
make :-
    forall('$loaded'(File, Module),
           (   '$is_modified'(File)
           ->  '$load_files'(Module:File, always, all)
           ;   true
           )),
    list_undefined.

%!  source_file(?File) is nondet.
%   File is the absolute name of a file of the program that is loaded.
source_file(File) :-
    '$loaded'(File, _),
    \+ ( '$file_module'(File, Module), '$is_library'(Module) ).

%!  source_file(:Head, ?File) is nondet.
%   Loading File gave clauses to the predicate of Head.
source_file(Qualified, File) :-
    strip_module(Qualified, Caller, Head),
    (   callable(Head), Head \= _:_
    ->  '$predicate_attribute'(Caller:Head, module, Module),
        (   '$predicate_attribute'(Module:Head, (multifile), true)
        ->  defines(File, Module:Head)
        ;   once(defines(File, Module:Head))
        )
    ;   source_file(File),
        defines(File, Module:General),
        ( var(Head), Module == Caller -> Head = General ; Head = Module:General )
    ).

defines(File, Head) :-
    '$loaded'(File, _),
    '$file_predicates'(File, Heads),
    '$member'(Head, Heads).

%!  source_file_property(?File, ?Property) is nondet.
%   The loaded File has Property: `module(Module)` that it declares, or
%   `load_context(Module, user, [])` for the module that loaded it.
source_file_property(File, module(Module)) :-
    source_file(File),
    '$file_module'(File, Module).
source_file_property(File, load_context(Module, user, [])) :-
    source_file(File),
    '$loaded'(File, Module).

%!  prolog_load_context(?Key, ?Value) is nondet.
%   While a file is loaded, Key has this Value. The keys are `module`; `source` for the file, `file`
%   for it or the one it is including, and `directory`; `term`, `variable_names` and `term_position`
%   for the term that was read last; `script`, which is `true` under `-s` and `-l`; and `dialect`.
prolog_load_context(module, Module) :-
    '$set_source_module'(Source, Source),
    Module = Source.
prolog_load_context(source, File) :-
    '$loading'(File, _).
prolog_load_context(file, File) :-
    '$loading'(_, File).
prolog_load_context(directory, Directory) :-
    '$loading'(_, File),
    file_directory_name(File, Directory).
prolog_load_context(dialect, swi).
prolog_load_context(script, IsScript) :-
    ( nb_current('$script', true) -> IsScript = true ; IsScript = false ).
prolog_load_context(term, Term) :-
    nb_current('$term_read', term(Term, _)).
prolog_load_context(variable_names, Bindings) :-
    nb_current('$term_read', term(_, Variables)),
    ( Variables == [] -> Names = [] ; '$source_variable_names'(Names) ),
    bindings(Names, Variables, Bindings).
prolog_load_context(term_position, '$stream_position'(0, Line, 0, 0)) :-
    source_location(_, Line).

bindings([], _, []).
bindings([Name|Names], [Variable|Variables], Bindings) :-
    ( Name == '_' -> Bindings = Rest ; Bindings = [Name = Variable|Rest] ),
    bindings(Names, Variables, Rest).

%!  style_check(+Change) is semidet.
%   `-Check` turns a warning off until the end of the file, `+Check` turns it on, and `?(Check)`
%   asks whether it is on. The checks are `singleton` and `discontiguous`; SWI-Prolog's others are
%   always off.
style_check(Change) :-
    (   var(Change)
    ->  throw(error(instantiation_error, context(system:style_check/1, _)))
    ;   is_list(Change)
    ->  forall('$member'(Each, Change), style_check(Each))
    ;   Change = ?(Check)
    ->  '$member'(Check, [singleton, (discontiguous)]),
        '$style_check'(Check, true, true)
    ;   memberchk(Change-State, [+Check-true, -Check-false])
    ->  (   '$style_check'(Check, _, State)
        ->  true
        ;   memberchk(Check, [no_effect, var_branches, charset, atom, string, dollar])
        ->  true
        ;   throw(error(domain_error(style_name, Check), context(system:style_check/1, _)))
        )
    ;   throw(error(type_error(style_change, Change), context(system:style_check/1, _)))
    ).

%!  compile_aux_clauses(+Clauses) is det.
%   Adds clauses and runs directives as part of the file that is being loaded, without expanding
%   them and without separating the clauses around them.
compile_aux_clauses(Clauses) :-
    (   is_list(Clauses)
    ->  forall('$member'(Clause, Clauses), '$store_term'(Clause, auxiliary))
    ;   '$store_term'(Clauses, auxiliary)
    ).
