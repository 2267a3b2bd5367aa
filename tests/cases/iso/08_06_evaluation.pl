% ISO/IEC 13211-1, 7.9 and 8.6: arithmetic evaluation.

% 8.6.1 is/2

?- X is 3 + 11.0.
   X = 14.0.
?- X = 1+2, Y is X * 3.
   X = 1+2, Y = 9.
?- 3 is 3.
   true.
?- 3 is 3.0.
   false.
?- foo is 77.
   false.
?- 1+2 is 1+2.
   false.
?- 77 is _.
   error(instantiation_error).
?- _ is 1 + _.
   error(instantiation_error).
?- _ is foo.
   error(type_error(evaluable, foo/0)).
?- _ is 1 + foo(2, 3).
   error(type_error(evaluable, foo/2)).
?- _ is +(1, 2, 3).
   error(type_error(evaluable, (+)/3)).
?- _ is [].
   error(type_error(evaluable, []/0)).
?- _X = bar(1), _ is _X.
   error(type_error(evaluable, bar/1)).
