% Code is laid out for the first call that reaches it. Later calls may differ in every way.

kind(X, integer) :- integer(X), !.
kind(X, float) :- float(X), !.
kind(X, number) :- number(X), !.
kind(X, atom) :- atom(X), !.
kind(X, atomic) :- atomic(X), !.
kind(X, compound) :- compound(X), !.
kind(_, variable).

kinds([], []).
kinds([X|Xs], [K|Ks]) :- kind(X, K), kinds(Xs, Ks).

?- kinds([], Ks).
   Ks = [], det.
?- kinds([f(x), 1, 1.5, 100000000000000000000, 1r3, a, "s", [a], _], Ks).
   Ks = [compound, integer, float, integer, number, atom, atomic, compound, variable], det.
?- freeze(_X, true), kind(_X, K).
   K = variable, det.
?- _A = f(_X, _Y), _Y = _X, _X = 2.5, kind(_Y, K).
   K = float, det.
?- kind(1, atomic).
   true.

% The head can bind what the test looks at.
same_atom(X, X) :- atom(X).
same_atom(_, other).

?- same_atom(1, Y).
   Y = other.
?- same_atom(X, a).
   X = a.
?- same_atom(a, Y).
   Y = a ; Y = other.

first_is_number([X|_], yes) :- number(X).
first_is_number(_, maybe).

?- first_is_number([1], R).
   R = yes ; R = maybe.
?- first_is_number([a], R).
   R = maybe.
?- first_is_number(f(1, 2), R).
   R = maybe.
?- first_is_number(_, R).
   R = maybe.

% A comparison that chose the clause is not made again, but only for small integers.
sign(X, negative) :- X < 0.
sign(X, zero) :- 0 =:= X.
sign(X, positive) :- 0 < X.

% differs(swipl): it leaves a choice point
?- sign(-1, A), sign(0, B), sign(1, C).
   A = negative, B = zero, C = positive, det.
?- sign(-0.5, A), sign(1 - 1, B), sign(100000000000000000000, C).
   A = negative, B = zero, C = positive.
?- sign(_, _).
   error(instantiation_error).

% Outputs at first, and then inputs.
pick(X, [X|Rest], Rest).
pick(X, [Y|Ys], [Y|Rest]) :- pick(X, Ys, Rest).

?- pick(X, [a, f(b)], Rest).
   X = a, Rest = [f(b)] ; X = f(b), Rest = [a].
?- pick(f(X), [a, f(b)], [a]).
   X = b.
?- pick(x, List, [a]).
   List = [x, a] ; List = [a, x].
?- pick(X, [f(X)], _).
   false.
?- once(pick(X, [a|X], X)).
   X = a.

digit(0, zero).
digit(1, one).
digit(2, two).
digit(3, three).
digit(4, four).
digit(5, five).
digit(6, six).

?- digit(D, _), D > 4.
   D = 5 ; D = 6.
?- digit(7, _).
   false.
?- digit(6, A), digit(0, B), digit(D, three).
   A = six, B = zero, D = 3.
