% ponens examples/zebra.pl -e "owns(Who, zebra)"
%
% Five houses stand in a row, each a house(Colour, Owner, Pet, Drink, Instrument).
% Who owns the zebra, and who drinks water? The clues are the whole program.

owns(Owner, Pet) :-
    street(Houses),
    member(house(_, Owner, Pet, _, _), Houses).

drinks(Owner, Drink) :-
    street(Houses),
    member(house(_, Owner, _, Drink, _), Houses).

street(Houses) :-
    Houses = [house(_, norwegian, _, _, _), _, house(_, _, _, milk, _), _, _],
    member(house(red, english, _, _, _), Houses),
    member(house(_, spanish, dog, _, _), Houses),
    member(house(green, _, _, coffee, _), Houses),
    member(house(_, ukrainian, _, tea, _), Houses),
    left_of(house(ivory, _, _, _, _), house(green, _, _, _, _), Houses),
    member(house(_, _, snails, _, cello), Houses),
    member(house(yellow, _, _, _, flute), Houses),
    next_to(house(_, _, _, _, harp), house(_, _, fox, _, _), Houses),
    next_to(house(_, _, _, _, flute), house(_, _, horse, _, _), Houses),
    member(house(_, _, _, juice, drums), Houses),
    member(house(_, japanese, _, _, piano), Houses),
    next_to(house(_, norwegian, _, _, _), house(blue, _, _, _, _), Houses),
    member(house(_, _, zebra, _, _), Houses),
    member(house(_, _, _, water, _), Houses).

left_of(Left, Right, Houses) :-
    append(_, [Left, Right|_], Houses).

next_to(One, Other, Houses) :- left_of(One, Other, Houses).
next_to(One, Other, Houses) :- left_of(Other, One, Houses).
