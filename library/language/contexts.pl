:- module(language_contexts, [lookup/2, context_holes/3]).

:- use_module(library(assoc)).
:- use_module(library(language/binders)).

/** <module> Contexts that are plain lists, and yet quick to search

About one entry in sixteen is a *landmark*, by the hash of its name. What has been worked out about
the list from a landmark on is kept in a small cache, as `known(List, Index, Holes)`, until
backtracking. So a walk along a long context ends at the first landmark that an earlier walk has passed.
*/

% A list is taken to be short until this many entries have been passed.
short(12).

%!  lookup(?Entry, +Context) is nondet.
%   Entry unifies with the first entry of Context that has its constructor and its name, which is its
%   first argument. If the name is unbound, Entry is in turn each one that no earlier entry hides.
lookup(Entry, Context) :-
    (   compound(Entry), arg(1, Entry, Name), ground(Name)
    ->  functor(Entry, Functor, _),
        short(Steps),
        find(Context, Name, Functor, Steps, Found),
        Entry = Found
    ;   visible(Context, [], Entry)
    ).

find(List, Name, Functor, Steps, Found) :-
    (   var(List)
    ->  instantiation_error(List)
    ;   List = [Entry|Entries],
        (   compound(Entry), arg(1, Entry, Own), Own == Name, functor(Entry, Functor, _)
        ->  Found = Entry
        ;   Steps =< 0, landmark(List, Known)
        ->  index(Known, Index),
            get_assoc(Name-Functor, Index, Found)
        ;   Fewer is Steps - 1,
            find(Entries, Name, Functor, Fewer, Found)
        )
    ).

visible(List, Hidden, Wanted) :-
    must_be(nonvar, List),
    List = [Entry|Entries],
    (   key(Entry, Key)
    ->  (   \+ memberchk(Key, Hidden),
            Wanted = Entry
        ;   visible(Entries, [Key|Hidden], Wanted)
        )
    ;   visible(Entries, Hidden, Wanted)
    ).

key(Entry, Name-Functor) :-
    compound(Entry),
    arg(1, Entry, Name),
    ground(Name),
    functor(Entry, Functor, _).

landmark(List, Known) :-
    List = [Entry|_],
    compound(Entry),
    arg(1, Entry, Name),
    name_hash(Name, Hash),
    Hash /\ 15 =:= 0,
    Slot is ((Hash >> 4) /\ 255) + 1,
    cache(Cache),
    arg(Slot, Cache, Cached),
    (   nonvar(Cached), arg(1, Cached, Same), same_term(Same, List)
    ->  Known = Cached
    ;   Known = known(List, none, none),
        setarg(Slot, Cache, Known)
    ).

name_hash(Name, Hash) :-
    (   nonvar(Name), Name = '$name'(Number, _)
    ->  Hash is (Number * 0x9E3779B1) >> 16
    ;   term_hash(Name, 2, 0x1000000, Hash),
        nonvar(Hash)
    ).

cache(Cache) :-
    (   nb_current('$language_contexts', Known), Known \== []
    ->  Cache = Known
    ;   functor(Cache, cache, 320),
        b_setval('$language_contexts', Cache)
    ).

index(Known, Index) :-
    Known = known([Entry|Entries], Cached, _),
    (   Cached == none
    ->  list_index(Entries, Older),
        indexed(Entry, Older, Index),
        setarg(2, Known, Index)
    ;   Index = Cached
    ).

list_index(List, Index) :-
    (   ( var(List) ; List \= [_|_] )
    ->  empty_assoc(Index)
    ;   landmark(List, Known)
    ->  index(Known, Index)
    ;   List = [Entry|Entries],
        list_index(Entries, Older),
        indexed(Entry, Older, Index)
    ).

indexed(Entry, Older, Index) :-
    ( key(Entry, Key) -> put_assoc(Key, Older, Entry, Index) ; Index = Older ).

%!  context_holes(@Terms, -Holes, ?Rest) is det.
%   Like holes/3 for a list of Terms, any of which may be a long context.
context_holes([], Holes, Holes).
context_holes([Term|Terms], Holes, Rest) :-
    (   nonvar(Term), Term = [Entry|Entries], recent(Entries, Cache, Slot), arg(Slot, Cache, Same), same_term(Same, Entries)
    ->  holes(Entry, Holes, More)
    ;   list_holes(Term, Holes, More)
    ),
    ( Holes == More, recent(Term, Cache, Own) -> setarg(Own, Cache, Term) ; true ),
    context_holes(Terms, More, Rest).

% The last slots of the cache have lists with no hole. A context is usually one of them and one entry more.
recent(List, Cache, Slot) :-
    nonvar(List),
    List = [Entry|_],
    compound(Entry),
    arg(1, Entry, Name),
    name_hash(Name, Hash),
    Slot is (Hash /\ 63) + 257,
    ( var(Cache) -> cache(Cache) ; true ).

list_holes(List, Holes, Rest) :-
    (   nonvar(List), List = [Entry|Entries]
    ->  (   landmark(List, Known)
        ->  known_holes(Known, Own),
            append(Own, Rest, Holes)
        ;   holes(Entry, Holes, More),
            list_holes(Entries, More, Rest)
        )
    ;   holes(List, Holes, Rest)
    ).

known_holes(Known, Holes) :-
    Known = known([Entry|Entries], _, Cached),
    (   Cached == []
    ->  Holes = []
    ;   (   Cached == none
        ->  holes(Entry, All, More),
            list_holes(Entries, More, [])
        ;   holes(Cached, All, [])
        ),
        sort(All, Holes),
        setarg(3, Known, Holes)
    ).
