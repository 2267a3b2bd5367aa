:- module('$tries',
          [ trie_new/1, is_trie/1, trie_destroy/1, trie_insert/2, trie_insert/3, trie_update/3,
            trie_lookup/3, trie_delete/3, trie_gen/2, trie_gen/3
          ]).

/** <module> Maps from terms to values that survive backtracking

Two keys are the same if they are variants. The entries are clauses, indexed on a hash of the key, and
stay until trie_destroy/1.
*/

:- dynamic
    live/1,                     % Number
    entry/4.                    % Hash, Number, Key, Value

%!  trie_new(-Trie) is det.
%   Trie is a new, empty map.
trie_new('$trie'(Number)) :-
    flag('$tries', Number, Number + 1),
    assertz(live(Number)).

%!  is_trie(@Term) is semidet.
%   Term is a trie that has not been destroyed.
is_trie(Term) :-
    ground(Term),
    Term = '$trie'(Number),
    live(Number).

number_of(Trie, Number) :-
    ( is_trie(Trie) -> arg(1, Trie, Number) ; type_error(trie, Trie) ).

%!  trie_destroy(+Trie) is det.
%   Frees Trie and its entries.
trie_destroy(Trie) :-
    number_of(Trie, Number),
    retractall(entry(_, Number, _, _)),
    retractall(live(Number)).

% Slot is the place of Key in Trie.
slot(Trie, Key, slot(Hash, Number, Key)) :-
    number_of(Trie, Number),
    variant_hash(Number-Key, Hash).

stored(slot(Hash, Number, Key), Value, Reference) :-
    clause(entry(Hash, Owner, Stored, Value), true, Reference),
    Owner == Number,
    Stored =@= Key,
    !.

store(slot(Hash, Number, Key), Value) :-
    assertz(entry(Hash, Number, Key, Value)).

%!  trie_insert(+Trie, +Key) is semidet.
%!  trie_insert(+Trie, +Key, +Value) is semidet.
%   Adds Key. Fails if it is there with this Value, and raises a permission error if with another.
trie_insert(Trie, Key) :-
    trie_insert(Trie, Key, []).

trie_insert(Trie, Key, Value) :-
    slot(Trie, Key, Slot),
    (   stored(Slot, Old, _)
    ->  Old \=@= Value,
        permission_error(modify, trie_key, Key)
    ;   store(Slot, Value)
    ).

%!  trie_update(+Trie, +Key, +Value) is det.
%   Gives Key this Value, in place of any that it had.
trie_update(Trie, Key, Value) :-
    slot(Trie, Key, Slot),
    ( stored(Slot, _, Reference) -> erase(Reference) ; true ),
    store(Slot, Value).

%!  trie_lookup(+Trie, +Key, ?Value) is semidet.
%   Key has this Value.
trie_lookup(Trie, Key, Value) :-
    slot(Trie, Key, Slot),
    stored(Slot, Found, _),
    Value = Found.

%!  trie_delete(+Trie, +Key, ?Value) is semidet.
%   Removes Key, which has this Value.
trie_delete(Trie, Key, Value) :-
    slot(Trie, Key, Slot),
    stored(Slot, Found, Reference),
    Value = Found,
    erase(Reference).

%!  trie_gen(+Trie, ?Key) is nondet.
%!  trie_gen(+Trie, ?Key, ?Value) is nondet.
%   Key and Value unify with an entry.
trie_gen(Trie, Key) :-
    trie_gen(Trie, Key, _).

trie_gen(Trie, Key, Value) :-
    number_of(Trie, Number),
    entry(_, Number, Key, Value).
