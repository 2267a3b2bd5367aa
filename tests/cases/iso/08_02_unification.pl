% ISO/IEC 13211-1, 8.2: term unification.

% The standard leaves =/2 undefined where a cycle could arise. Here it fails.

% 8.2.1 =/2

?- 1 = 1.
   true.
?- X = 1.
   X = 1.
?- X = Y.
   X = Y.
?- _ = _.
   true.
?- X = Y, X = abc.
   X = abc, Y = abc.
?- f(X, def) = f(def, Y).
   X = def, Y = def.
?- 1 = 2.
   false.
?- 1 = 1.0.
   false.
?- g(X) = f(X).
   false.
?- f(X) = f(X, _).
   false.
?- f(X, 1) = f(2, X).
   false.
% differs(gprolog): it has no occurs check
?- \+ _X = a(_X).
   true.
% differs(gprolog): it has no occurs check
?- \+ f(_X, _Y) = f(g(_Y), g(_X)).
   true.

% 8.2.2 unify_with_occurs_check/2

?- unify_with_occurs_check(X, X).
   true.
?- unify_with_occurs_check(X, Y).
   X = Y.
?- unify_with_occurs_check(f(X, def), f(def, Y)).
   X = def, Y = def.
?- unify_with_occurs_check(1, 1.0).
   false.
?- unify_with_occurs_check(X, a(X)).
   false.
?- unify_with_occurs_check([a|X], X).
   false.
?- unify_with_occurs_check(f(X, 1), f(a(X), 2)).
   false.
?- unify_with_occurs_check(f(X, Y, X), f(a(Y), a(Z), Z)).
   false.

% 8.2.3 \=/2

?- 1 \= 1.
   false.
?- X \= 1.
   false.
?- _ \= _.
   false.
?- 1 \= 2.
   true.
?- 1 \= 1.0.
   true.
?- f(X, 1) \= f(a, 2).
   true.
% differs(gprolog): it has no occurs check
?- X \= a(X).
   true.

% 8.2.4 subsumes_term/2 (Cor. 2)

?- subsumes_term(a, a).
   true.
?- subsumes_term(f(X, Y), f(Z, Z)).
   true.
?- subsumes_term(f(Z, Z), f(X, Y)).
   false.
?- subsumes_term(f(X), f(a)).
   true.
?- subsumes_term(f(a), f(X)).
   false.
?- subsumes_term(g(X), X).
   false.
?- subsumes_term(X, f(X)).
   false.
?- subsumes_term(f(X, Y), f(Y, X)).
   false.
?- subsumes_term(X, Y), subsumes_term(Y, f(X)).
   true.
