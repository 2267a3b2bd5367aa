% Each form that a case can take.

:- op(700, xfx, ===>).

colour(red).
colour(green).

?- colour(X).
   X = red ; X = green.
?- colour(green).
   true, det.
?- colour(blue).
   false.
?- colour(_Hidden).
   true ; true ; false.
?- repeat.
   true ; true ; ... .
?- X = f(Y, Z, _), Y = Z.
   X = f(Y, Y, _), Z = Y.
?- atom_length(X, _).
   error(instantiation_error).
?- X = 1 ; throw(ball(a, b)).
   X = 1 ; throws(ball(_, b)).
?- write(a+b), X = f(_).
   output("a+b"), X = f(_).
?- colour(_C), write(user_output, _C), nl, fail.
   output("red\ngreen\n"), false.
?- colour(_C), write(_C).
   output("red") ; output("green").
?- write(before), throw(ball).
   output("before"), throws(ball).
?- X = (a ===> b),   % A query may go on. Over lines.
   Y = 'full. stop',
   Z = 0'. .
   X = ===>(a, b),
   Y = 'full. stop', Z = 46.
?- foo(.
   error(syntax_error(_)).
?- X = 'unclosed.
   error(syntax_error(_)).
% differs(gprolog): it has no occurs check
?- X = f(X).
   false.
