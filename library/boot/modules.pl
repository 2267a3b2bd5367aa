% Declaring and importing modules, and loading libraries on first use. The rest
% is in library/system/modules.pl.

:- meta_predicate
    use_module(:), use_module(:, +).
:- dynamic
    '$file_module'/2,           % File, Module
    '$exported_operator'/2.     % Module, op(Priority, Specifier, Names)

%!  use_module(:Files) is det.
%   Loads each file unless it is loaded already, and imports all it exports.
use_module(Qualified) :-
    '$load_files'(Qualified, once, all).

%!  use_module(:File, +Imports) is det.
%   Like use_module/1, but imports only a list of predicates and operators, or
%   all but those in `except(List)`. `Name/Arity as Alias` renames one.
use_module(Qualified, Imports) :-
    '$load_files'(Qualified, once, Imports).

'$begin_module'(Name, Exports) :-
    '$loading'(File, _),
    catch('$claim_module'(Name, File, Module), Ball, throw('$abandon_load'(Ball))),
    retractall('$exported_operator'(Module, _)),
    assertz('$file_module'(File, Module)),
    (   is_list(Exports)
    ->  '$add_exports'(Exports, Module)
    ;   throw(error(type_error(list, Exports), context(system:module/2, _)))
    ).

'$claim_module'(Name, File, Module) :-
    (   atom(Name), \+ '$file_module'(_, Name)
    ->  Module = Name
    ;   '$choose_module_name'(Name, File, Module)
    ),
    '$declare_module'(Module).

'$add_exports'([], _).
'$add_exports'([Export|Exports], Module) :-
    (   nonvar(Export), Export = op(Priority, Specifier, Names)
    ->  op(Priority, Specifier, Module:Names),
        assertz('$exported_operator'(Module, Export))
    ;   '$export'(Module:Export)
    ),
    '$add_exports'(Exports, Module).

'$check_exports'(File) :-
    (   '$file_module'(File, Module),
        \+ '$is_library'(Module),
        \+ '$is_checking',
        '$exports'(Module, Exports),
        '$member'(Export, Exports),
        \+ '$resolve'(Module:Export, any),
        print_message(error, undefined_export(Module, Export)),
        fail
    ;   true
    ).

'$import_file'(File, Into, Imports) :-
    (   '$file_module'(File, From)
    ->  '$import_module'(Imports, From, Into)
    ;   true
    ).

'$import_module'(Imports, From, Into) :-
    (   Imports == all
    ->  forall('$exported_operator'(From, op(Priority, Specifier, Names)),
               op(Priority, Specifier, Into:Names)),
        '$import_all'(From, Into, Clashes),
        forall('$member'(Holder:Indicator, Clashes),
               '$import_clash'(Holder, Indicator, From, Into))
    ;   Imports == []
    ->  true
    ;   '$import_some'(Imports, From, Into)
    ).

% What a program defines or imports silently takes the place of a library's.
'$import_clash'(Holder, Indicator, From, Into) :-
    (   '$is_library'(From)
    ->  true
    ;   Holder == Into
    ->  print_message(warning, import_overridden(Into, From:Indicator))
    ;   print_message(error, error(permission_error(import_into(Into), procedure, From:Indicator),
                                   context(_, already_from(Holder))))
    ).

% The machine calls this in place of a predicate that has no definition.
'$undefined'(Goal, Module) :-
    functor(Goal, Name, Arity),
    (   '$autoload'(Module:Name/Arity, any)
    ->  call(Module:Goal)
    ;   '$machine_flag'(unknown, Module, Action),
        Action \== fail,
        ( Module == user -> Culprit = Name/Arity ; Culprit = Module:Name/Arity ),
        (   '$missing_predicate'(Name, Remark)
        ->  throw(error(existence_error(procedure, Culprit), context(_, Remark)))
        ;   Action == error
        ->  throw(error(existence_error(procedure, Culprit), Culprit))
        ;   print_message(warning, error(existence_error(procedure, Culprit), Culprit)),
            fail
        )
    ).

% '$resolve'(+Module:Indicator, +Scope): a call would find a definition. Scope
% says which libraries may be loaded for it: `any`, or only those of the `system`.
'$resolve'(Predicate, Scope) :-
    (   '$is_defined'(Predicate)
    ->  true
    ;   '$autoload'(Predicate, Scope)
    ).

'$autoload'(Module:Indicator, Scope) :-
    '$library_defining'(Indicator, File, IsSystem),
    ( IsSystem == true -> true ; Scope == any ),
    '$load_file'(File, system, once),
    '$file_module'(File, From),
    (   IsSystem == true
    ->  '$import_all'(From, system, _)
    ;   '$import'(Module:Indicator, From:Indicator, _)
    ),
    '$is_defined'(Module:Indicator).
