% Declaring and importing modules, and loading libraries on first use.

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
%   Like use_module/1, but imports only these predicates and operators.
use_module(Qualified, Imports) :-
    '$load_files'(Qualified, once, Imports).

'$begin_module'(Module, Exports, File) :-
    '$declare_module'(Module),
    retractall('$file_module'(File, _)),
    retractall('$exported_operator'(Module, _)),
    assertz('$file_module'(File, Module)),
    forall('$member'(Export, Exports), '$add_export'(Export, Module)).

'$add_export'(op(Priority, Specifier, Names), Module) :- !,
    op(Priority, Specifier, Module:Names),
    assertz('$exported_operator'(Module, op(Priority, Specifier, Names))).
'$add_export'(Indicator, Module) :-
    '$export'(Module:Indicator).

'$import_file'(File, Into, Imports) :-
    (   '$file_module'(File, From)
    ->  forall('$imported'(Imports, From, Import), '$import'(Import, From, Into))
    ;   true
    ).

'$imported'(all, From, Import) :- !,
    (   '$exports'(From, Exports),
        '$member'(Import, Exports)
    ;   '$exported_operator'(From, Import)
    ).
'$imported'(Imports, _, Import) :-
    '$member'(Import, Imports).

'$import'(op(Priority, Specifier, Names), _, Into) :- !,
    op(Priority, Specifier, Into:Names).
'$import'(Indicator, From, Into) :-
    ignore('$import'(Into:Indicator, From:Indicator)).

% The machine calls this in place of a predicate that has no definition.
'$undefined'(Goal, Module) :-
    functor(Goal, Name, Arity),
    (   '$autoload'(Module:Name/Arity)
    ->  call(Module:Goal)
    ;   ( Module == user -> Culprit = Name/Arity ; Culprit = Module:Name/Arity ),
        throw(error(existence_error(procedure, Culprit), Culprit))
    ).

'$autoload'(Module:Indicator) :-
    '$library_defining'(Indicator, File, IsSystem),
    '$load_file'(File, system, once),
    '$file_module'(File, From),
    (   IsSystem == true
    ->  '$import_file'(File, system, all)
    ;   '$import'(Module:Indicator, From:Indicator)
    ),
    '$is_defined'(Module:Indicator).
