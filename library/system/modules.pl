:- module('$modules',
          [ reexport/1, reexport/2, autoload/1, autoload/2, import/1, export/1,
            set_module/1, current_module/1, module_property/2, import_module/2, default_module/2,
            add_import_module/3, delete_import_module/2, (@)/2, '$import_some'/3,
            '$choose_module_name'/3, '$check_shared_file'/3
          ]).

/** <module> Modules

A module has one parent, in which it looks for what it lacks: `user` for a program's modules unless
they say otherwise, and `system` for `user` and the libraries.
*/

:- meta_predicate
    reexport(:), reexport(:, +), autoload(:), autoload(:, +), import(:), export(:), set_module(:),
    @(0, +).

% '$choose_module_name'(?Name, +File, -Module): File declares a module whose Name is missing or
% taken. A library gives way to the program.
'$choose_module_name'(Name, File, Module) :-
    (   var(Name)
    ->  file_base_name(File, Base),
        file_name_extension(Module, _, Base)
    ;   \+ atom(Name)
    ->  throw(error(type_error(atom, Name), context(system:module/2, _)))
    ;   sub_atom(File, 0, _, _, 'library/')
    ->  Module = File
    ;   Name == user
    ->  Module = Name
    ;   once('$file_module'(Other, Name)),
        atomic_list_concat([File, ' cannot declare it, because ', Other, ' has'], Remark),
        throw(error(permission_error(redefine, module, Name), context(_, Remark)))
    ).

% '$check_shared_file'(+File, +Home, +Module): Module asks for a File that has no module of its own,
% and whose clauses are in Home.
'$check_shared_file'(File, Home, Module) :-
    (   default_module(Module, Home)
    ->  true
    ;   atomic_list_concat(['it is not a module file, and is already loaded into ', Home], Remark),
        throw(error(permission_error(load, source, File), context(_, Remark)))
    ).

% '$import_some'(+Imports, +From, +Into) is for the second argument of use_module/2.
'$import_some'(Imports, From, Into) :-
    selection(Imports, From, Selected),
    forall('$member'(Item, Selected), import_item(Item, From, Into)).

% Selected has operators, and `Indicator as Name` for predicates.
selection(Imports, From, Selected) :-
    (   Imports == all
    ->  selection(except([]), From, Selected)
    ;   is_list(Imports)
    ->  findall(Item, ( '$member'(Import, Imports), included(Import, From, Item) ), Selected)
    ;   nonvar(Imports), Imports = except(Exceptions), is_list(Exceptions)
    ->  findall(Item, not_excepted(Exceptions, From, Item), Selected)
    ;   var(Imports)
    ->  throw(error(instantiation_error, context(system:use_module/2, _)))
    ;   throw(error(type_error(import_specifier, Imports), context(system:use_module/2, _)))
    ).

included(Import, From, Item) :-
    (   nonvar(Import), Import = op(_, _, _)
    ->  ( ground(Import) -> true ; exported_operator(From, Import) ),
        Item = Import
    ;   nonvar(Import), Import = (Given as Name)
    ->  indicator(Given, Indicator),
        Item = (Indicator as Name)
    ;   indicator(Import, Name/Arity),
        Item = (Name/Arity as Name)
    ).

not_excepted(Exceptions, From, Operator) :-
    exported_operator(From, Operator),
    \+ memberchk(Operator, Exceptions).
not_excepted(Exceptions, From, Name/Arity as Alias) :-
    '$exports'(From, Exports),
    '$member'(Name/Arity, Exports),
    (   '$member'(Given as Alias, Exceptions), indicator(Given, Name/Arity)
    ->  true
    ;   \+ ( '$member'(Given, Exceptions), Given \= op(_, _, _), Given \= (_ as _),
             indicator(Given, Name/Arity)
           ),
        Alias = Name
    ).

exported_operator(Module, op(Priority, Specifier, Name)) :-
    '$exported_operator'(Module, op(Priority, Specifier, Names)),
    ( Names = [_|_] -> '$member'(Name, Names) ; Name = Names ).

indicator(Given, Indicator) :-
    (   \+ ground(Given)
    ->  throw(error(instantiation_error, _))
    ;   Given = _/_
    ->  Indicator = Given
    ;   Given = Name//Before, integer(Before)
    ->  Arity is Before + 2,
        Indicator = Name/Arity
    ;   throw(error(type_error(predicate_indicator, Given), _))
    ).

import_item(op(Priority, Specifier, Names), _, Into) :-
    op(Priority, Specifier, Into:Names).
import_item(Name/Arity as Alias, From, Into) :-
    check_exported(From, Name/Arity, Into),
    '$import'(Into:Alias/Arity, From:Name/Arity, Holder),
    ( Holder == [] -> true ; '$import_clash'(Holder, Alias/Arity, From, Into) ).

% What SWI-Prolog keeps in one library may be built in here, or in another library.
check_exported(From, Indicator, Into) :-
    '$exports'(From, Exports),
    (   memberchk(Indicator, Exports)
    ->  true
    ;   '$is_library'(From), '$resolve'(From:Indicator, any)
    ->  true
    ;   print_message(warning, import_private(Into, From:Indicator))
    ).

%!  reexport(:Files) is det.
%!  reexport(:File, +Imports) is det.
%   Like use_module/1,2, and the caller's module exports what it imports.
reexport(Files) :-
    reexport(Files, all).

reexport(Qualified, Imports) :-
    strip_module(Qualified, Module, Spec),
    (   is_list(Spec)
    ->  forall('$member'(Each, Spec), reexport(Module:Each, Imports))
    ;   use_module(Module:Spec, Imports),
        '$find_source'(Spec, File),
        forall(( '$file_module'(File, From),
                 selection(Imports, From, Selected),
                 '$member'(Item, Selected)
               ),
               (   Item = (_/Arity as Alias)
               ->  '$export'(Module:Alias/Arity)
               ;   '$add_exports'([Item], Module)
               ))
    ).

%!  autoload(:File) is det.
%!  autoload(:File, +Imports) is det.
%   The same as use_module/1,2.
autoload(File) :-
    use_module(File).

autoload(File, Imports) :-
    use_module(File, Imports).

%!  import(:Indicator) is det.
%   Imports `Module:Name/Arity` into the source module.
import(Qualified) :-
    strip_module(Qualified, From, Given),
    '$set_source_module'(Into, Into),
    (   callable(Given), Given \= _/_, Given \= _//_
    ->  functor(Given, Name, Arity)
    ;   indicator(Given, Name/Arity)
    ),
    import_item(Name/Arity as Name, From, Into).

%!  export(:Indicators) is det.
%   Adds predicates to the exports of the caller's module.
export(Qualified) :-
    strip_module(Qualified, Module, Indicators),
    (   nonvar(Indicators), Indicators = (First, Rest)
    ->  export(Module:First),
        export(Module:Rest)
    ;   '$add_exports'([Indicators], Module)
    ).

%!  set_module(:Property) is det.
%   `base(Parent)` sets the module's parent. `class(_)` and `program_space(_)` are ignored.
set_module(Qualified) :-
    strip_module(Qualified, Module, Property),
    (   var(Property)
    ->  throw(error(instantiation_error, context(system:set_module/1, _)))
    ;   Property = base(Parent)
    ->  '$set_parent'(Module, Parent)
    ;   ( Property = class(_) ; Property = program_space(_) )
    ->  true
    ;   throw(error(domain_error(module_property, Property), context(system:set_module/1, _)))
    ).

%!  current_module(?Module) is nondet.
%   Module exists.
current_module(Module) :-
    '$modules'(Modules),
    (   var(Module)
    ->  '$member'(Module, Modules),
        \+ sub_atom(Module, 0, _, _, $)
    ;   memberchk(Module, Modules)
    ).

%!  module_property(?Module, ?Property) is nondet.
%   Module has Property: `class(Class)` with `user`, `library` or `system`, `file(File)`,
%   `exports(Indicators)` or `exported_operators(Operators)`.
module_property(Module, Property) :-
    current_module(Module),
    (   var(Property)
    ->  module_has(Property, Module)
    ;   once(module_has(Property, Module))
    ).

module_has(class(Class), Module) :-
    (   \+ '$is_library'(Module)
    ->  Class = user
    ;   ( Module == system ; sub_atom(Module, 0, _, _, $) )
    ->  Class = system
    ;   Class = library
    ).
module_has(file(File), Module) :-
    '$file_module'(File, Module).
module_has(exports(Indicators), Module) :-
    '$exports'(Module, Indicators).
module_has(exported_operators(Operators), Module) :-
    findall(Operator, exported_operator(Module, Operator), Operators).

%!  import_module(+Module, ?Parent) is semidet.
%   Module looks in Parent for what it lacks.
import_module(Module, Parent) :-
    '$parent'(Module, Parent).

%!  default_module(+Module, ?Ancestor) is nondet.
%   Ancestor is Module, its parent, and so on up to `system`.
default_module(Module, Module).
default_module(Module, Ancestor) :-
    '$parent'(Module, Parent),
    default_module(Parent, Ancestor).

%!  add_import_module(+Module, +Parent, +Where) is det.
%   Makes Module inherit from Parent. Where is `start` or `end`. A module has one line of ancestors,
%   so this is refused if it would lose one of the program's modules other than `user`.
add_import_module(Module, Parent, Where) :-
    (   \+ ( atom(Where), memberchk(Where, [start, end]) )
    ->  throw(error(domain_error(start_or_end, Where), context(system:add_import_module/3, _)))
    ;   '$parent'(Module, Old), default_module(Old, Ancestor), Ancestor == Parent
    ->  true
    ;   '$parent'(Module, Old), ( Old == user ; Old == system ; default_module(Parent, Old) )
    ->  '$set_parent'(Module, Parent)
    ;   throw(error(permission_error(add_import, module, Parent),
                    context(system:add_import_module/3, 'a module has only one parent')))
    ).

%!  delete_import_module(+Module, +Parent) is semidet.
%   Module, whose parent is Parent, inherits only from `system` from now on.
delete_import_module(Module, Parent) :-
    '$parent'(Module, Parent),
    '$set_parent'(Module, system).

%!  @(:Goal, +Context) is nondet.
%   Calls Goal as it is defined in its own module, but as if Context had called it.
@(Qualified, Context) :-
    strip_module(Qualified, Module, Goal),
    (   var(Context)
    ->  throw(error(instantiation_error, context(system:(@)/2, _)))
    ;   \+ atom(Context)
    ->  throw(error(type_error(module, Context), context(system:(@)/2, _)))
    ;   callable(Goal), in_context(Goal, Module, Context, Translated)
    ->  call(Translated)
    ;   call(Module:Goal)
    ).

% The goal is called through an import under a name of its own.
in_context(Goal, Module, Context, Translated) :-
    Goal =.. [Name|Arguments],
    functor(Goal, Name, Arity),
    (   memberchk(Name/Arity, [(',')/2, (;)/2, (->)/2, (*->)/2, (\+)/1])
    ->  parts_in_context(Arguments, Module, Context, Parts),
        Translated =.. [Name|Parts]
    ;   '$resolve'(Module:Name/Arity, any),
        atomic_list_concat([$, Module, :, Name], Alias),
        '$import'(Context:Alias/Arity, Module:Name/Arity, _),
        Renamed =.. [Alias|Arguments],
        Translated = Context:Renamed
    ).

parts_in_context([], _, _, []).
parts_in_context([Goal|Goals], Module, Context, [Part|Parts]) :-
    (   Goal == !
    ->  Part = !
    ;   callable(Goal), Goal \= _:_, in_context(Goal, Module, Context, Part)
    ->  true
    ;   Part = @(Module:Goal, Context)
    ),
    parts_in_context(Goals, Module, Context, Parts).
