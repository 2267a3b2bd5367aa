:- module(language_resolution, [resolved/4]).

:- use_module(library(language/binders)).
:- use_module(library(language/grammar)).
:- use_module(library(types/errors)).

/** <module> From a parse tree to a term, with each name tied to its binder

The spans of a term are `at(From, To, Parts)`, where Parts has the spans of each argument in its place.

A scope is `scope(Depth, Names)`. Names maps a spelling to a list of `bound(Binds, Depth, Index)`,
innermost first, where Binds is the constructor of the variables that it binds, or unbound for all.
*/

:- dynamic layout/3.            % Id of a form, the Trees of its holes, Layout

%!  resolved(+Module, +Tree, -Term, -Spans) is det.
%   Term is what the parser's Tree stands for.
resolved(Module, Tree, Term, Spans) :-
    empty_assoc(Names),
    tree(Tree, Module, scope(0, Names), Term, Spans).

tree(node(From, To, Id, Trees), Module, Scope, Term, Spans) :-
    ( layout(Id, Trees, Layout) -> true ; lay_out(Id, Module), once(layout(Id, Trees, Layout)) ),
    (   Layout = built(Built, Name, Kinds, Slots, Arguments, Inside, Each)
    ->  arguments(Kinds, Name, Module, Scope, Arguments, Each, Slots, []),
        Term = Built,
        Spans = at(From, To, Inside)
    ;   Trees = [Inner],
        tree(Inner, Module, Scope, Term, Spans)
    ).

% What is the same for all nodes of a form is worked out once.
lay_out(Id, Module) :-
    form(_, _, Constructor, _, Items, _, Id),
    (   Constructor = '()'(_)
    ->  Layout = brackets
    ;   in_slot_order(Items, Trees, Numbered),
        keysort(Numbered, Slots),
        Constructor =.. [Name|Parts],
        maplist(kind(Module), Parts, Kinds),
        same_length(Parts, Arguments),
        same_length(Parts, Each),
        Term =.. [Name|Arguments],
        Inside =.. [parts|Each],
        Layout = built(Term, Name, Kinds, Slots, Arguments, Inside, Each)
    ),
    assertz(layout(Id, Trees, Layout)).

kind(Module, Part, Kind) :-
    part(Module, Part, Outer),
    (   Outer = list(Element, _, _)
    ->  kind(Module, Element, Own),
        Kind = list(Own)
    ;   Outer = pair(Left, Right)
    ->  maplist(kind(Module), [Left, Right], Kinds),
        Kind = pair(Kinds)
    ;   Outer = binder(Binds, Pattern, Body)
    ->  maplist(kind(Module), [Pattern, Body], [First, Second]),
        Kind = binder(Binds, Pattern, First, Second)
    ;   Kind = Outer
    ).

in_slot_order([], [], []).
in_slot_order([token(_)|Items], Trees, Numbered) :-
    in_slot_order(Items, Trees, Numbered).
in_slot_order([hole(Slot, _, _)|Items], [Tree|Trees], [Slot-Tree|Numbered]) :-
    in_slot_order(Items, Trees, Numbered).

arguments([], _, _, _, [], []) --> [].
arguments([Kind|Kinds], Owner, Module, Scope, [Argument|Arguments], [Spans|Each]) -->
    argument(Kind, Owner, Module, Scope, Argument, Spans),
    arguments(Kinds, Owner, Module, Scope, Arguments, Each).

argument(sort(_), _, Module, Scope, Term, Spans) -->
    [_-Tree],
    { tree(Tree, Module, Scope, Term, Spans) }.
argument(atomic(Class), Owner, _, Scope, Value, at(From, To, parts)) -->
    [_-leaf(From, To, Text)],
    { Class == name, reference(Text, Owner, Scope, Bound) -> Value = Bound ; Value = Text }.
argument(list(Kind), Owner, Module, Scope, List, Spans) -->
    [_-list(_, To, Trees)],
    { elements(Trees, To, Kind, Owner, Module, Scope, List, Spans) }.
argument(pair(Kinds), Owner, Module, Scope, A-B, at(From, To, parts(First, Second))) -->
    arguments(Kinds, Owner, Module, Scope, [A, B], [First, Second]),
    { arg(1, First, From), arg(2, Second, To) }.
argument(binder(Binds, PatternPart, PatternKind, BodyKind), Owner, Module, Scope, Binder, Spans, Slots, Rest) :-
    Scope = scope(Depth, Outer),
    pattern_leaves(PatternPart, Module, Slots, _, Leaves, []),
    Deeper is Depth + 1,
    foldl(enter(Binds, Deeper), Leaves, Texts, Outer-1, Names-_),
    Inner = scope(Deeper, Names),
    argument(PatternKind, _, Module, Inner, Pattern, First, Slots, BodySlots),
    argument(BodyKind, Owner, Module, Inner, Body, Second, BodySlots, Rest),
    binder(Texts, Pattern, Body, Binder),
    arg(1, First, From),
    arg(2, Second, To),
    Spans = at(From, To, parts(none, none, none, First, Second)).

elements([], To, _, _, _, _, [], at(To, To, parts)).
elements([Tree|Trees], To, Kind, Owner, Module, Scope, [Term|Terms], at(From, To, parts(First, Others))) :-
    argument(Kind, Owner, Module, Scope, Term, First, [_-Tree], []),
    arg(1, First, From),
    elements(Trees, To, Kind, Owner, Module, Scope, Terms, Others).

reference(Text, Owner, scope(Depth, Names), '$bound'(Distance, Index)) :-
    get_assoc(Text, Names, Binders),
    member(bound(Binds, Own, Index), Binders),
    \+ Binds \= Owner,
    !,
    Distance is Depth - Own.

enter(Binds, Depth, leaf(From, To, Text), Text, Names0-Index, Names-Next) :-
    ( get_assoc(Text, Names0, Hidden) -> true ; Hidden = [] ),
    (   Hidden = [bound(_, Depth, _)|_]
    ->  source_error(From-To, message("The name ~w is bound twice here", [Text]))
    ;   put_assoc(Text, Names0, [bound(Binds, Depth, Index)|Hidden], Names)
    ),
    Next is Index + 1.

% A pair takes a slot for each side.
pattern_leaves(Part, Module, Slots, Rest) -->
    (   { Part = Left-Right }
    ->  pattern_leaves(Left, Module, Slots, Later),
        pattern_leaves(Right, Module, Later, Rest)
    ;   { Slots = [_-Tree|Rest] },
        binding_names(Module, Part, Tree)
    ).

binding_names(Module, Part, Tree) -->
    (   { Part == name }
    ->  [Tree]
    ;   { Tree = list(_, _, Trees) }
    ->  { arg(1, Part, Element) },
        foldl(binding_names(Module, Element), Trees)
    ;   { Tree = node(_, _, Id, Trees), language_grammar:pattern_sort(Module, Part) }
    ->  { form(_, _, _, _, Items, _, Id),
          findall(Slot-Own, member(hole(Slot, Own, _), Items), Holes),
          pairs_keys_values(Pairs, Holes, Trees),
          keysort(Pairs, InOrder)
        },
        foldl([(_-Inner)-Child, Leaves, Rest]>>binding_names(Module, Inner, Child, Leaves, Rest), InOrder)
    ;   []
    ).
