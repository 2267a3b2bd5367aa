% Floats, and their mixtures with exact numbers.
% differs(gprolog): this is the arithmetic of the default dialect

?- X is 0.1 + 0.2.
   X = 0.30000000000000004.
?- X is 1 + 0.5.
   X = 1.5.
?- X is 1r2 * 3.0.
   X = 1.5.
?- X is 2**70 - 0.5.
   X = 1.1805916207174113e+21.
?- X is 1 / 4.0.
   X = 0.25.
?- X is 1 / 0.0.
   error(evaluation_error(zero_divisor)).
?- X is 0 / 0.0.
   error(evaluation_error(undefined)).
?- X is 1.0e308 * 10.
   error(evaluation_error(float_overflow)).
?- X is 1.0e-320 / 1.0e10.
   X = 0.0.
?- X is 10**400 + 1.0.
   error(evaluation_error(float_overflow)).
?- X is float(7).
   X = 7.0.
?- X is float(1r3).
   X = 0.3333333333333333.
?- X is float(2**64 + 2049).
   X = 1.8446744073709556e+19.
?- X is float(10**400).
   error(evaluation_error(float_overflow)).
?- X is inf - inf.
   error(evaluation_error(undefined)).
?- X is inf + 1.
   error(evaluation_error(float_overflow)).
?- X is -(0.0).
   X = -0.0.
?- X is abs(-0.0).
   X = 0.0.
?- X is sign(-0.0).
   X = 0.0.
?- X is sign(-2.5).
   X = -1.0.
?- X is copysign(2.5, -0.0).
   X = -2.5.
?- X is copysign(2, -1).
   X = -2.
?- X is nexttoward(1, 2).
   X = 1.0000000000000002.
?- X is nexttoward(0, 1).
   X = 5.0e-324.

?- X is max(1, 2.0).
   X = 2.0.
?- X is max(2.5, 3).
   X = 3.
?- X is max(1, 1.0).
   X = 1.0.
?- X is min(1.0, 1).
   X = 1.0.
?- X is max(0, -0.0).
   X = 0.
?- X is min(0.0, -0.0).
   X = -0.0.
?- X is max(1, nan).
   X = 1.
?- X is min(inf, 1).
   X = 1.
?- X is max(2**70, 1r2).
   X = 1180591620717411303424.

?- X is pi.
   X = 3.141592653589793.
?- X is e.
   X = 2.718281828459045.
?- X is epsilon.
   X = 2.220446049250313e-16.
?- X is inf.
   X = 1.0Inf.
?- X is -inf.
   X = -1.0Inf.
?- abs(exp(1) - 2.718281828459045) < 1.0e-15.
   true.
?- X is exp(1000).
   error(evaluation_error(float_overflow)).
?- X is log(e).
   X = 1.0.
?- X is log(0).
   error(evaluation_error(float_overflow)).
?- X is log(-1).
   error(evaluation_error(undefined)).
?- X is log10(1000).
   X = 3.0.
?- X is sin(pi / 2).
   X = 1.0.
?- X is cos(0).
   X = 1.0.
?- X is tan(0).
   X = 0.0.
?- X is asin(1).
   X = 1.5707963267948966.
?- X is acos(1).
   X = 0.0.
?- X is asin(2).
   error(evaluation_error(undefined)).
?- X is atan(1).
   X = 0.7853981633974483.
?- X is atan2(1, -1).
   X = 2.356194490192345.
?- X is atan(1, 1).
   X = 0.7853981633974483.
?- X is atan2(0, 0).
   X = 0.0.
?- X is sinh(0).
   X = 0.0.
?- X is cosh(0).
   X = 1.0.
?- X is tanh(100).
   X = 1.0.
?- X is asinh(0).
   X = 0.0.
?- X is acosh(1).
   X = 0.0.
?- X is acosh(0).
   error(evaluation_error(undefined)).
?- X is atanh(0).
   X = 0.0.
?- X is atanh(2).
   error(evaluation_error(undefined)).
?- X is lgamma(1).
   X = 0.0.
?- X is erf(0).
   X = 0.0.
?- X is erfc(0).
   X = 1.0.
?- X is round(1.0e6 * lgamma(10)).
   X = 12801827.
?- X is round(1.0e6 * erf(1)).
   X = 842701.
