% ISO/IEC 13211-1, 8.15: logic and control.

n(1).
n(2).

seven(A, B, C, D, E, F, [A, B, C, D, E, F]).

:- dynamic(count/1).
count(0).

next(N) :- retract(count(M)), N is M + 1, assertz(count(N)).

% 8.15.1 \+/1

?- \+ true.
   false.
?- \+ !.
   false.
?- \+ (!, fail).
   true.
?- \+ 4 = 5.
   true.
?- \+ \+ X = 1.
   true.
?- n(X), \+ (!, fail).
   X = 1 ; X = 2.
?- _G = 3, \+ _G.
   error(type_error(callable, 3)).
?- _G = (fail, 3), \+ _G.
   error(type_error(callable, (fail,3))).
?- \+ _.
   error(instantiation_error).

% 8.15.2 once/1

?- once(n(X)).
   X = 1.
?- once(!), n(X).
   X = 1 ; X = 2.
?- once(repeat).
   true.
?- once(fail).
   false.
?- once(_).
   error(instantiation_error).
?- _G = 3, once(_G).
   error(type_error(callable, 3)).

% 8.15.3 repeat/0

?- repeat.
   true ; true ; true ; ... .
?- repeat, !, fail.
   false.
?- repeat, next(N), N >= 3, !.
   N = 3.

% 8.15.4 call/2 to call/8 (Cor. 2)

?- call(integer, 3).
   true.
?- call(functor(F, c), 0).
   F = c.
?- call(call(call(atom_concat, pro), log), A).
   A = prolog.
?- call(;, X = 1, X = 2).
   X = 1 ; X = 2.
?- call(;, (true -> fail), true).
   false.
?- call(',', n(X), !).
   X = 1.
?- call(seven(1, 2, 3, 4), 5, 6, L).
   L = [1,2,3,4,5,6].
?- call(seven(1, 2, 3), 4, 5, 6, L).
   L = [1,2,3,4,5,6].
?- call(seven(1, 2), 3, 4, 5, 6, L).
   L = [1,2,3,4,5,6].
?- call(seven(1), 2, 3, 4, 5, 6, L).
   L = [1,2,3,4,5,6].
?- call(seven, 1, 2, 3, 4, 5, 6, L).
   L = [1,2,3,4,5,6].
?- call(_, a).
   error(instantiation_error).
?- call(3, a).
   error(type_error(callable, 3)).
?- call(',', fail, 3).
   error(type_error(callable, (fail,3))).
?- call(n, 1, 2).
   error(existence_error(procedure, n/2)).

% 8.15.5 false/0 (Cor. 2)

?- false.
   false.
