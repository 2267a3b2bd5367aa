% Rounding.
% differs(gprolog): this is the arithmetic of the default dialect

?- X is floor(-2.5).
   X = -3.
?- X is ceiling(-2.5).
   X = -2.
?- X is ceil(2.1).
   X = 3.
?- X is truncate(-2.5).
   X = -2.
?- X is round(2.5).
   X = 3.
?- X is round(-2.5).
   X = -3.
?- X is round(0.49999999999999994).
   X = 0.
?- X is integer(2.5).
   X = 3.
?- X is floor(3).
   X = 3.
?- X is floor(-7r2).
   X = -4.
?- X is ceiling(-7r2).
   X = -3.
?- X is round(-5r2).
   X = -3.
?- X is truncate(-7r2).
   X = -3.
?- X is truncate(1.0e20).
   X = 100000000000000000000.
?- X is floor(9223372036854775808.0).
   X = 9223372036854775808.
?- X is ceiling(-9223372036854775808.0).
   X = -9223372036854775808.
?- X is floor(inf).
   X = 1.0Inf.

?- X is float_integer_part(-2.5).
   X = -2.0.
?- X is float_fractional_part(-2.5).
   X = -0.5.
?- X is float_integer_part(3).
   X = 3.
?- X is float_fractional_part(3).
   X = 0.
?- X is float_integer_part(-7r2).
   X = -3.
?- X is float_fractional_part(-7r2).
   X = -1r2.
