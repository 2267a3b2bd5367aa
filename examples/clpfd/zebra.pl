% ponens examples/clpfd/zebra.pl -e "owners(Zebra, Water)"
%
% Five houses stand in a row. Each variable is the number of the house that has its namesake.

:- use_module(library(clpfd)).

%!  owners(-OfZebra, -OfWater) is nondet.
%   These are the nationalities of who keeps the zebra and who drinks water.
owners(OfZebra, OfWater) :-
    Groups = [ [English, Spanish, Ukrainian, Norwegian, Japanese],
               [Red, Green, Ivory, Yellow, Blue],
               [Dog, Snails, Fox, Horse, Zebra],
               [Coffee, Tea, Milk, Juice, Water],
               [OldGold, Kools, Chesterfield, LuckyStrike, Parliament]
             ],
    append(Groups, Houses),
    Houses ins 1..5,
    maplist(all_different, Groups),
    English #= Red,
    Spanish #= Dog,
    Coffee #= Green,
    Ukrainian #= Tea,
    Green #= Ivory + 1,
    OldGold #= Snails,
    Kools #= Yellow,
    Milk #= 3,
    Norwegian #= 1,
    next_to(Chesterfield, Fox),
    next_to(Kools, Horse),
    LuckyStrike #= Juice,
    Japanese #= Parliament,
    next_to(Norwegian, Blue),
    label(Houses),
    People = [ English-english, Spanish-spanish, Ukrainian-ukrainian, Norwegian-norwegian,
               Japanese-japanese
             ],
    memberchk(Zebra-OfZebra, People),
    memberchk(Water-OfWater, People).

next_to(House, Other) :-
    abs(House - Other) #= 1.
