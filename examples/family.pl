% ponens examples/family.pl -e "grandparent(Who, zeus)"
%
% Facts say what is so, and rules say what follows. Try sibling(hera, Who) and ancestor(uranus, Who).

parent(uranus, cronus).
parent(gaia, cronus).
parent(cronus, zeus).
parent(cronus, hera).
parent(rhea, zeus).
parent(rhea, hera).

female(gaia).
female(rhea).
female(hera).

mother(Mother, Child) :-
    parent(Mother, Child),
    female(Mother).

grandparent(Grandparent, Child) :-
    parent(Grandparent, Parent),
    parent(Parent, Child).

sibling(One, Other) :-
    mother(Mother, One),
    mother(Mother, Other),
    One \== Other.

ancestor(Ancestor, Person) :-
    parent(Ancestor, Person).
ancestor(Ancestor, Person) :-
    parent(Ancestor, Child),
    ancestor(Child, Person).
