% Rational numbers.
% differs(gprolog): this is the arithmetic of the default dialect

?- X is 2 rdiv 4.
   X = 1r2.
?- X is 4 rdiv 2.
   X = 2.
?- X is 1 rdiv -3.
   X = -1r3.
?- X is 1r2 rdiv 3.
   X = 1r6.
?- X is 1 rdiv 0.
   error(evaluation_error(zero_divisor)).
?- X is 1.0 rdiv 2.
   error(type_error(rational, 1.0)).
?- X is 1r2 + 1r3.
   X = 5r6.
?- X is 1r2 + 1r2.
   X = 1.
?- X is 1r2 - 1.
   X = -1r2.
?- X is 2r3 * 3.
   X = 2.
?- X is 1r2 / 2.
   X = 1r4.
?- X is 2 / 1r3.
   X = 6.
?- X is 1r2 / 0.
   error(evaluation_error(zero_divisor)).
?- X is abs(-1r2).
   X = 1r2.
?- X is sign(-1r2).
   X = -1.
?- X is numerator(-6r4).
   X = -3.
?- X is denominator(-6r4).
   X = 2.
?- X is denominator(3).
   X = 1.
?- X is numerator(1.0).
   error(type_error(rational, 1.0)).

?- X is rational(0.25).
   X = 1r4.
?- X is rational(0.1).
   X = 3602879701896397r36028797018963968.
?- X is rationalize(0.1).
   X = 1r10.
?- X is rationalize(pi).
   X = 245850922r78256779.
?- X is rationalize(-1 / 3.0).
   X = -1r3.
?- X is rationalize(1.0e23).
   X = 99999999999999991611392.
?- X is rational(inf).
   error(evaluation_error(rational_overflow)).
?- X is rationalize(nan).
   error(evaluation_error(undefined)).
