% Where the standard's arithmetic departs from the default dialect.
% differs(swipl): its iso flag keeps most of its own arithmetic

?- X is 4 / 2, Y is 2 ** 3, Z is 0 ** 0.
   X = 2.0, Y = 8.0, Z = 1.0.
?- X is 2 ^ 3, Y is 0 ^ 0, Z is 2.0 ^ 0, U is 1 ^ (-1), V is (-1) ^ (-1).
   X = 8, Y = 1, Z = 1.0, U = 1, V = -1.
% differs(gprolog): it rounds halves to even
?- X is round(-2.5), Y is round(2.5).
   X = -2, Y = 3.
?- X is floor(3).
   error(type_error(float, 3)).
?- X is float_integer_part(3).
   error(type_error(float, 3)).
?- compare(O, 2.0, 1).
   O = (<).
% differs(gprolog): it gives 0
?- X is 2 ^ (-1).
   error(type_error(float, 2)).
% differs(gprolog): it gives infinity
?- X is 0 ** (-1).
   error(evaluation_error(undefined)).
% differs(gprolog): it gives minus infinity
?- X is log(0).
   error(evaluation_error(undefined)).
% differs(gprolog): it gives 0.0
?- X is atan2(0, 0).
   error(evaluation_error(undefined)).
