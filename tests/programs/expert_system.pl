% A forward-chaining rule engine, and a meta-interpreter that explains its proofs.

:- op(800, fx, if), op(700, xfx, then), op(300, xfy, or), op(200, xfy, and).
:- dynamic(fact/1).
:- dynamic bird/1, flies/1, penguin/1, feathered/1.

if leaves_yellow and soil_wet then overwatered.
if leaves_yellow and soil_dry then thirsty.
if roots_showing or pot_cracked then cramped.
if thirsty and cramped then needs_repotting.

fact(leaves_yellow).
fact(soil_dry).
fact(pot_cracked).

forward :-
    if Condition then Conclusion,
    \+ fact(Conclusion),
    satisfied(Condition), !,
    writeq(if Condition then Conclusion), nl,
    assertz(fact(Conclusion)),
    forward.
forward :- write('Nothing else follows'), nl.

satisfied(A and B) :- !, satisfied(A), satisfied(B).
satisfied(A or B) :- !, ( satisfied(A) ; satisfied(B) ).
satisfied(A) :- fact(A).

flies(X) :- bird(X), \+ penguin(X).
bird(X) :- penguin(X).
bird(X) :- feathered(X), X \== pillow.
penguin(pingo).
feathered(pillow).
feathered(robin).

prove(true, []) :- !.
prove((A, B), Proof) :- !, prove(A, P), prove(B, Q), append(P, Q, Proof).
prove(\+ A, [unprovable(A)]) :- !, \+ prove(A, _).
prove(A, [builtin(A)]) :- predicate_property(A, built_in), !, call(A).
prove(A, [because(A, Proof)]) :- clause(A, Body), prove(Body, Proof).

explain(Depth, because(Goal, Proof)) :- !,
    tab(Depth), writeq(Goal), nl,
    Deeper is Depth + 2,
    maplist(explain(Deeper), Proof).
explain(Depth, Leaf) :- tab(Depth), writeq(Leaf), nl.

main :-
    forward,
    forall(prove(flies(_), [Proof]), explain(0, Proof)),
    current_op(Priority, Type, then),
    write_canonical(op(Priority, Type, if a and b then c)), nl.
