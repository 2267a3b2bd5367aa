:- module(seeded, [seed/1, roll/2, pick/2, pick_weighted/2]).
:- use_module(library(lists)).
:- use_module(library(pairs)).

/** <module> Random choices that are the same on every Prolog

The generator is Lehmer's, with multiplier 48271 and modulus 2^31 - 1.
*/

%!  seed(+Seed) is det.
%
%   Restarts the sequence. Near seeds are spread apart, to give unlike sequences.

seed(Seed) :-
    State is (Seed * Seed * 7919 + Seed * 1000003) mod 2147483646 + 1,
    nb_setval(seeded_state, State).

%!  roll(+Count, -N) is det.
%
%   N is between 0 and Count - 1.

roll(Count, N) :-
    nb_getval(seeded_state, State0),
    State is State0 * 48271 mod 2147483647,
    nb_setval(seeded_state, State),
    N is State // 16 mod Count.

%!  pick(+List, -Element) is det.
%
%   Element is one of List.

pick(List, Element) :-
    length(List, Count),
    roll(Count, N),
    nth0(N, List, Element).

%!  pick_weighted(+Pairs, -Element) is det.
%
%   Element is from a pair Weight-Element, in proportion to Weight.

pick_weighted(Pairs, Element) :-
    pairs_keys(Pairs, Weights),
    sum_list(Weights, Total),
    roll(Total, N),
    weighted(Pairs, N, Element).

weighted([Weight-First|Pairs], N, Element) :-
    (   N < Weight
    ->  Element = First
    ;   Rest is N - Weight,
        weighted(Pairs, Rest, Element)
    ).
