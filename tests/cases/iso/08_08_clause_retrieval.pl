% ISO/IEC 13211-1, 8.8: clause retrieval and information.

:- dynamic(cat/0).
cat.

:- dynamic(legs/2).
legs(A, 6) :- insect(A).
legs(A, 7) :- A, call(A).

:- dynamic(insect/1).
insect(ant).
insect(bee).

:- dynamic(body/1).
body(nested) :- (cat, cat), cat.
body(control) :- ( cat -> ! ; \+ cat ).
body(inline(X, Y)) :- X = f(Y), Y is 1 + 2, true.

:- dynamic(empty/0).

elk(X) :- insect(X).
elk(_, _).

% 8.8.1 clause/2

?- clause(cat, true).
   true.
?- clause(legs(I, 6), B).
   B = insect(I).
?- clause(legs(C, 7), B).
   B = (call(C),call(C)).
?- clause(insect(I), B).
   I = ant, B = true ; I = bee, B = true.
?- clause(body(nested), B).
   B = ((cat,cat),cat).
?- clause(body(control), B).
   B = (cat -> ! ; \+ cat).
?- clause(body(inline(X, Y)), B).
   B = (X = f(Y), Y is 1+2, true).
?- clause(empty, _).
   false.
?- clause(undefined, _).
   false.
% differs(gprolog): it has no occurs check
?- \+ clause(legs(_A, 6), insect(f(_A))).
   true.
?- clause(_, _).
   error(instantiation_error).
?- clause(4, _).
   error(type_error(callable, 4)).
?- clause(insect(_), 5).
   error(type_error(callable, 5)).
?- clause(elk(_), _).
   error(permission_error(access, private_procedure, elk/1)).
?- clause(atom(_), _).
   error(permission_error(access, private_procedure, atom/1)).
?- clause((_, _), _).
   error(permission_error(access, private_procedure, (',')/2)).

% 8.8.2 current_predicate/1

?- current_predicate(cat/0).
   true.
?- current_predicate(legs/A).
   A = 2.
?- setof(A, current_predicate(elk/A), L).
   L = [1,2].
?- current_predicate(N/1), N == insect.
   N = insect.
?- current_predicate(P), P == legs/2.
   P = legs/2.
?- current_predicate(undefined/_).
   false.
?- current_predicate(current_predicate/_).
   false.
?- current_predicate(atom_length/2).
   false.
?- current_predicate(4).
   error(type_error(predicate_indicator, 4)).
?- current_predicate(cat).
   error(type_error(predicate_indicator, cat)).
% differs(gprolog): it blames the name or the arity, not the predicate indicator
?- current_predicate(0/0).
   error(type_error(predicate_indicator, 0/0)).
% differs(gprolog): it blames the name or the arity, not the predicate indicator
?- current_predicate(cat/a).
   error(type_error(predicate_indicator, cat/a)).
