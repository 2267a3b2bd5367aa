% ISO/IEC 13211-1, 7.8: control constructs.

n(1).
n(2).

twice(!) :- write('C ').
twice(true) :- write('Moss ').

goal((twice(_), !)).
goal(write('Three ')).

run(Goal) :- Goal.
run(_) :- write(second).

unbound_cut(X) :- Cut = !, n(X), Cut.

doubled(X) :- Y is X * 2, throw(test(Y)).

% 7.8.1 true/0 and 7.8.2 fail/0

?- true.
   true.
?- fail.
   false.

% 7.8.3 call/1

?- call(!).
   true.
?- call(fail).
   false.
?- call((fail, _)).
   false.
?- call((fail, call(1))).
   false.
?- call((n(X), !)).
   X = 1.
?- n(X), call(!).
   X = 1 ; X = 2.
?- _Z = !, call((_Z = !, n(X), _Z)).
   X = 1.
?- call((_Z = !, n(X), _Z)).
   X = 1 ; X = 2.
?- call((write(3), _)).
   output("3"), error(instantiation_error).
?- call((write(3), call(1))).
   output("3"), error(type_error(callable, 1)).
?- call(_).
   error(instantiation_error).
?- call(1).
   error(type_error(callable, 1)).
?- call((fail, 1)).
   error(type_error(callable, (fail,1))).
?- call((write(3), 1)).
   error(type_error(callable, (write(3),1))).
?- call((1 ; true)).
   error(type_error(callable, (1;true))).
?- call((true ; 1)).
   error(type_error(callable, (true;1))).
?- call((fail -> 1.5)).
   error(type_error(callable, (fail->1.5))).
?- call(undefined(1)).
   error(existence_error(procedure, undefined/1)).
?- run(!).
   true ; output("second").
?- unbound_cut(X).
   X = 1 ; X = 2.

% 7.8.4 !/0

?- (!).
   true.
?- (!, fail ; true).
   false.
?- (call(!), fail ; true).
   true.
?- twice(_), !, write('Forwards '), fail.
   output("C Forwards "), false.
?- (! ; write('No ')), write('Cut '), fail.
   output("Cut "), false.
?- twice(_), (write('No ') ; !), write('Cut '), fail.
   output("C No Cut Cut "), false.
?- twice(_), (!, fail ; write('No ')).
   output("C "), false.
?- twice(_X), call(_X), write('On '), fail.
   output("C On Moss On "), false.
?- goal(_X), call(_X), write('On '), fail.
   output("C On Three On "), false.
?- twice(_), \+ \+ !, write('On '), fail.
   output("C On Moss On "), false.
?- twice(_), once(!), write('On '), fail.
   output("C On Moss On "), false.

% 7.8.5 Conjunction

?- X = 1, var(X).
   false.
?- var(X), X = 1.
   X = 1.
?- X = true, call(X).
   X = true.
?- n(X), n(Y).
   X = 1, Y = 1 ; X = 1, Y = 2 ; X = 2, Y = 1 ; X = 2, Y = 2.

% 7.8.6 Disjunction

?- true ; fail.
   true.
?- true ; true.
   true ; true.
?- (! ; call(3)).
   true.
?- (X = 1, ! ; X = 2).
   X = 1.
?- (X = 1 ; X = 2), (true ; !).
   X = 1 ; X = 1.

% 7.8.7 If-then

?- (true -> true).
   true.
?- (true -> fail).
   false.
?- (fail -> true).
   false.
?- (n(X) -> true).
   X = 1.
?- (true -> n(X)).
   X = 1 ; X = 2.
?- n(X), (! -> true).
   X = 1 ; X = 2.
?- n(X), (true -> !).
   X = 1.

% 7.8.8 If-then-else

?- (true -> X = 1 ; X = 2).
   X = 1.
?- (fail -> X = 1 ; X = 2).
   X = 2.
?- (true -> fail ; true).
   false.
?- (n(X) -> true ; X = 3).
   X = 1.
?- (fail -> true ; n(X)).
   X = 1 ; X = 2.
?- ((X = 1, fail) -> true ; true).
   true.
?- ((!, fail) -> X = 1 ; X = 2).
   X = 2.
?- n(X), (fail -> true ; !).
   X = 1.
?- (call((true -> X = 1)) ; X = 2).
   X = 1 ; X = 2.

% 7.8.9 catch/3 and 7.8.10 throw/1

?- catch(doubled(5), test(Y), true).
   Y = 10.
?- catch(true, _, 3).
   true.
?- catch(n(X), _, true).
   X = 1 ; X = 2.
?- catch(throw(a), _, n(X)).
   X = 1 ; X = 2.
?- catch((X = 1, throw(f(X))), f(Y), true).
   Y = 1.
?- catch(throw(f(X)), f(Y), true), Y = 1.
   Y = 1.
?- catch(catch(throw(b), a, write(inner)), b, write(outer)).
   output("outer").
?- catch(catch(throw(a), _, throw(b)), B, true).
   B = b.
?- catch(true, _, write(caught)), throw(late).
   throws(late).
?- catch(throw(a), b, true).
   throws(a).
?- n(X), catch(!, _, true).
   X = 1 ; X = 2.
?- catch(_, error(E, _), true).
   E = instantiation_error.
?- catch(call(1), error(E, _), true).
   E = type_error(callable,1).
?- _G = 1, catch(_G, error(E, _), true).
   E = type_error(callable,1).
?- catch(throw(a), a, _).
   error(instantiation_error).
?- _G = 3, catch(throw(a), a, _G).
   error(type_error(callable, 3)).
?- throw(_).
   error(instantiation_error).
?- throw(1).
   throws(1).
