% The reach of a cut, in every position and through every control construct.

n(1).
n(2).
n(3).

% In a plain body

neck(X) :- !, n(X).
neck(no).
middle(X, Y) :- n(X), !, n(Y).
middle(no, no).
final(X, Y) :- n(X), n(Y), !.
final(no, no).
two(X, Y, Z) :- n(X), !, n(Y), Y > 1, !, n(Z).
two(no, no, no).
adjacent(X) :- n(X), !, !, !.
adjacent(no).
cut_fail(X) :- n(X), !, fail.
cut_fail(no).
second(first).
second(X) :- n(X), !.
second(no).
last_clause(X) :- n(X), X > 5.
last_clause(X) :- n(X), !.
only(X) :- n(X), !.
after_retry(X, Y) :- n(X), n(Y), X + Y > 100.
after_retry(X, Y) :- !, X = cut, n(Y).
after_retry(no, no).

?- neck(X).
   X = 1 ; X = 2 ; X = 3.
?- middle(X, Y).
   X = 1, Y = 1 ; X = 1, Y = 2 ; X = 1, Y = 3.
?- final(X, Y).
   X = 1, Y = 1, det.
?- two(X, Y, Z).
   X = 1, Y = 2, Z = 1 ; X = 1, Y = 2, Z = 2 ; X = 1, Y = 2, Z = 3.
?- adjacent(X).
   X = 1, det.
?- cut_fail(X).
   false.
?- second(X).
   X = first ; X = 1.
?- last_clause(X).
   X = 1, det.
?- n(X), only(Y).
   X = 1, Y = 1 ; X = 2, Y = 1 ; X = 3, Y = 1.
?- n(X), X < 3, after_retry(Y, 2).
   X = 1, Y = cut ; X = 2, Y = cut.

% After a guard, which may bind before it fails

guard(X, Y, less) :- X < Y, !.
guard(X, Y, same) :- X =:= Y, !.
guard(_, _, other).
binds(f(X), X, first) :- X == b, !.
binds(_, _, second).
binds_body(X, Y, R) :- X = a, Y = b, !, R = first.
binds_body(_, _, second).
aliases(X, X, a) :- !.
aliases(_, _, _).
clobbers(X, Y, R) :- Z is X + Y, W is Z * 2, W > 10, !, R = big(W).
clobbers(X, Y, small(X, Y)).
destructures([X|Xs], R) :- Xs = [Y|_], X > Y, !, R = down.
destructures(Xs, other(Xs)).
kind(X, var) :- var(X), !.
kind(X, integer) :- integer(X), !.
kind(X, atom) :- atom(X), !.
kind(X, string) :- string(X), !.
kind(X, compound) :- compound(X), !.
kind(_, other).

?- guard(1, 2, R).
   R = less, det.
?- guard(2, 2.0, R).
   R = same, det.
?- guard(3, 2, R).
   R = other, det.
?- guard(1, 2, other).
   true.
?- guard(_, 2, R).
   error(instantiation_error).
?- binds(A, a, R).
   R = second, det.
?- binds(A, b, R).
   A = f(b), R = first, det.
?- binds_body(X, c, R).
   R = second, det.
?- binds_body(X, X, R).
   R = second, det.
?- aliases(X, Y, b).
   det.
?- aliases(f(X, a), f(b, b), R).
   det.
?- clobbers(1, 2, R).
   R = small(1, 2), det.
?- clobbers(4, 2, R).
   R = big(12), det.
?- destructures([1, 2], R).
   R = other([1, 2]), det.
?- destructures([2, 1], R).
   R = down, det.
?- maplist(kind, [_, 1, 100000000000000000000, a, "s", f(x), [a], 1.5], L).
   L = [var, integer, integer, atom, string, compound, compound, other], det.

% Through transparent constructs

in_left(X) :- ( n(X), ! ; X = right ).
in_left(no).
in_right(X) :- ( X = left ; n(X), ! ; X = third ).
in_right(no).
in_then(X, Y) :- n(X), ( X > 1 -> !, n(Y) ; Y = else ).
in_then(no, no).
in_else(X) :- n(X), ( X < 2 -> true ; ! ).
in_else(no).
in_soft_then(X, Y) :- n(X), ( n(Y) *-> ! ; true ).
in_soft_then(no, no).
in_soft_else(X) :- n(X), ( fail *-> true ; ! ).
in_soft_else(no).
deep(X, Y) :- n(X), ( fail ; ( true -> ( n(Y), ( Y > 1, ! ; true ) ) ; true ) ).
deep(no, no).
after_branches(X) :- ( X = 1 ; X = 2 ), !.
after_branches(no).
late(X) :- ( n(X) ; !, X = cut ).
late(no).
qualified(X) :- user:(n(X), !).
qualified(no).

?- in_left(X).
   X = 1, det.
?- in_right(X).
   X = left ; X = 1.
?- in_then(X, Y).
   X = 1, Y = else ; X = 2, Y = 1 ; X = 2, Y = 2 ; X = 2, Y = 3.
?- in_else(X).
   X = 1 ; X = 2.
?- in_soft_then(X, Y).
   X = 1, Y = 1, det.
?- in_soft_else(X).
   X = 1, det.
?- deep(X, Y).
   X = 1, Y = 1 ; X = 1, Y = 2.
?- after_branches(X).
   X = 1, det.
?- late(X).
   X = 1 ; X = 2 ; X = 3 ; X = cut.
?- qualified(X).
   X = 1.

% Inside opaque constructs

in_condition(X, Y) :- n(X), X < 3, ( n(Y), ! -> true ; Y = else ).
in_condition(last, last).
fails_condition(R) :- ( n(X), !, X > 1 -> R = then ; R = else ).
fails_condition(last).
bare_condition(R) :- ( !, fail -> R = then ; R = else ).
bare_condition(last).
in_soft_condition(X, Y) :- ( n(X), !, n(Y) *-> true ; X = else ).
in_soft_condition(last, last).
fails_soft_condition(R) :- ( !, fail *-> R = then ; R = else ).
fails_soft_condition(last).
branch_in_condition(R) :- ( ( !, fail ; true ) -> R = then ; R = else ).
branch_in_condition(last).
in_negation(X) :- n(X), \+ ( n(Y), !, Y > 1 ).
in_negation(last).
in_call(X, Y) :- n(X), call((n(Y), !)).
in_call(last, last).
in_variable(X) :- G = !, n(X), G.
in_variable(last).
in_catch(X, Y) :- n(X), catch((n(Y), !), _, true).
in_catch(last, last).
in_recovery(X, Y) :- n(X), catch(throw(a), a, (n(Y), !)).
in_recovery(last, last).
in_findall(X, L) :- n(X), findall(Y, (n(Y), !), L).
in_findall(last, last).
in_forall(X) :- n(X), forall((n(Y), !), (Y == 1, !)).
in_forall(last).
in_once(X) :- n(X), once(!), ignore((!, fail)).
in_once(last).

?- in_condition(X, Y).
   X = 1, Y = 1 ; X = 2, Y = 1 ; X = last, Y = last.
?- fails_condition(R).
   R = else ; R = last.
?- bare_condition(R).
   R = else ; R = last.
?- in_soft_condition(X, Y).
   X = 1, Y = 1 ; X = 1, Y = 2 ; X = 1, Y = 3 ; X = last, Y = last.
?- fails_soft_condition(R).
   R = else ; R = last.
?- branch_in_condition(R).
   R = else ; R = last.
?- in_negation(X).
   X = 1 ; X = 2 ; X = 3 ; X = last.
?- in_call(X, Y).
   X = 1, Y = 1 ; X = 2, Y = 1 ; X = 3, Y = 1 ; X = last, Y = last.
?- in_variable(X).
   X = 1 ; X = 2 ; X = 3 ; X = last.
?- in_catch(X, Y).
   X = 1, Y = 1 ; X = 2, Y = 1 ; X = 3, Y = 1 ; X = last, Y = last.
?- in_recovery(X, Y).
   X = 1, Y = 1 ; X = 2, Y = 1 ; X = 3, Y = 1 ; X = last, Y = last.
?- in_findall(X, L).
   X = 1, L = [1] ; X = 2, L = [1] ; X = 3, L = [1] ; X = last, L = last.
?- in_forall(X).
   X = 1 ; X = 2 ; X = 3 ; X = last.
?- in_once(X).
   X = 1 ; X = 2 ; X = 3 ; X = last.

% In recursion, where each activation has its own barrier

each([], []).
each([_|Xs], [Y|Ys]) :- each(Xs, Ys), ( Y = a ; Y = b, ! ; Y = c ).

?- each([1, 2], L).
   L = [a, a] ; L = [b, a].
