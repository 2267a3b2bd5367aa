% Every expectation here is wrong, and the harness must notice each.

colour(red).
colour(green).

?- colour(X).
   X = red.
?- colour(X).
   X = green ; X = red.
?- colour(X).
   X = red ; X = green ; X = blue.
?- colour(X).
   X = red, det ; X = green.
?- colour(X).
   true ; true.
?- colour(red).
   false.
?- colour(blue).
   true.
?- colour(blue).
   false ; true.
?- colour(red).
   Unknown = red.
?- colour(red).
   maybe.
?- colour(red).
   ... .
?- colour(red).
   true.
   true.
?- X = f(_, _).
   X = f(_A, _A).
?- X = f(_A, _A).
   X = f(_, _).
?- X = f(_).
   X = f(a).
?- X = f(a).
   X = f(_).
?- X = Y.
   true.
?- X = 1.
   X = 1.0.
?- X = 1.
   X = 1, false.
?- X = 1, Y = 2.
   X = 1, Y = 3.
?- atom_length(_, _).
   error(type_error(_, _)).
?- atom_length(_, _).
   false.
?- throw(ball(_)).
   throws(ball(a)).
?- true ; throw(late).
   true.
?- write(a).
   true.
?- write(a).
   output("b").
?- true ; write(a), fail.
   true.
?- foo(.
   false.
