% ISO/IEC 13211-1, 9.1: the simple arithmetic functors.

% Addition, subtraction, multiplication and negation

?- X is 7 + 35.
   X = 42.
?- X is 0 + 3.5.
   X = 3.5.
?- X is 7 - 35.
   X = -28.
?- X is 1.5 - 2.
   X = -0.5.
?- X is 7 * -6.
   X = -42.
?- X is 1.5 * 2.
   X = 3.0.
?- X is -(3 - 11).
   X = 8.
?- X is -(1.5).
   X = -1.5.
?- X is +(7).
   X = 7.
?- X is +(1.5).
   X = 1.5.
% differs(gprolog): it returns an infinity, a NaN or zero in place of an evaluation error
?- _ is 1.0e308 * 10.
   error(evaluation_error(float_overflow)).
% differs(gprolog): it returns an infinity, a NaN or zero in place of an evaluation error
?- _ is 1.0e308 + 1.0e308.
   error(evaluation_error(float_overflow)).
% differs(gprolog): it returns an infinity, a NaN or zero in place of an evaluation error
?- _ is -1.0e308 - 1.0e308.
   error(evaluation_error(float_overflow)).
?- _ is 7 + _.
   error(instantiation_error).
?- _ is foo + 7.
   error(type_error(evaluable, foo/0)).
?- _ is 7 - _.
   error(instantiation_error).
?- _ is foo - 7.
   error(type_error(evaluable, foo/0)).
?- _ is 7 * _.
   error(instantiation_error).
?- _ is foo * 7.
   error(type_error(evaluable, foo/0)).
?- _ is 7 / _.
   error(instantiation_error).
?- _ is foo / 7.
   error(type_error(evaluable, foo/0)).
?- _ is 7 // _.
   error(instantiation_error).
?- _ is foo // 7.
   error(type_error(evaluable, foo/0)).
?- _ is 7 rem _.
   error(instantiation_error).
?- _ is foo rem 7.
   error(type_error(evaluable, foo/0)).
?- _ is 7 mod _.
   error(instantiation_error).
?- _ is foo mod 7.
   error(type_error(evaluable, foo/0)).
?- _ is 7 div _.
   error(instantiation_error).
?- _ is foo div 7.
   error(type_error(evaluable, foo/0)).

% Division

?- X is 7 / 2.
   X = 3.5.
?- X is 4 / 2.
   X = 2.0.
?- X is -5 / 2.0.
   X = -2.5.
?- X is 0 / 14.
   X = 0.0.
?- _ is 1 / 0.
   error(evaluation_error(zero_divisor)).
?- _ is 1.0 / 0.0.
   error(evaluation_error(zero_divisor)).
% differs(gprolog): it returns an infinity, a NaN or zero in place of an evaluation error
?- _ is 1.0e308 / 0.1.
   error(evaluation_error(float_overflow)).
?- A is 7 // 2, B is -7 // 2, C is 7 // -2, D is -7 // -2.
   A = 3, B = -3, C = -3, D = 3.
?- A is 7 rem 2, B is -7 rem 2, C is 7 rem -2, D is -7 rem -2.
   A = 1, B = -1, C = 1, D = -1.
?- A is 7 div 2, B is -7 div 2, C is 7 div -2, D is -7 div -2.
   A = 3, B = -4, C = -4, D = 3.
?- A is 7 mod 2, B is -7 mod 2, C is 7 mod -2, D is -7 mod -2.
   A = 1, B = 1, C = -1, D = -1.
?- A is 6 mod -3, B is -6 div 3.
   A = 0, B = -2.
?- _ is 1 // 0.
   error(evaluation_error(zero_divisor)).
?- _ is 1 rem 0.
   error(evaluation_error(zero_divisor)).
?- _ is 1 div 0.
   error(evaluation_error(zero_divisor)).
?- _ is 1 mod 0.
   error(evaluation_error(zero_divisor)).
?- _ is 7.5 // 2.
   error(type_error(integer, 7.5)).
?- _ is 7 // 2.0.
   error(type_error(integer, 2.0)).
?- _ is 7.5 rem 2.
   error(type_error(integer, 7.5)).
?- _ is 7 rem 2.0.
   error(type_error(integer, 2.0)).
?- _ is 7.5 div 2.
   error(type_error(integer, 7.5)).
?- _ is 7 div 2.0.
   error(type_error(integer, 2.0)).
?- _ is 7.5 mod 2.
   error(type_error(integer, 7.5)).
?- _ is 7 mod 2.0.
   error(type_error(integer, 2.0)).

% abs/1 and sign/1

?- A is abs(7), B is abs(3 - 11), C is abs(-1.5).
   A = 7, B = 8, C = 1.5.
?- A is sign(7), B is sign(0), C is sign(-7).
   A = 1, B = 0, C = -1.
?- A is sign(2.5), B is sign(0.0), C is sign(-2.5).
   A = 1.0, B = 0.0, C = -1.0.

% Conversions

?- A is float(7), B is float(7.5), C is float(7 // 3).
   A = 7.0, B = 7.5, C = 2.0.
?- A is floor(7.4), B is floor(-0.4), C is floor(2.0).
   A = 7, B = -1, C = 2.
?- A is ceiling(7.4), B is ceiling(-0.5).
   A = 8, B = 0.
?- A is truncate(7.6), B is truncate(-7.6).
   A = 7, B = -7.
% differs(gprolog): it rounds halves to even, where the standard has floor(X + 1/2)
?- A is round(7.5), B is round(7.4), C is round(-0.6), D is round(2.5).
   A = 8, B = 7, C = -1, D = 3.
?- X is round(-2.5).
   X = -2.
?- A is float_integer_part(2.5), B is float_integer_part(-2.5).
   A = 2.0, B = -2.0.
?- A is float_fractional_part(2.5), B is float_fractional_part(-2.5).
   A = 0.5, B = -0.5.
?- _ is floor(7).
   error(type_error(float, 7)).
?- _ is ceiling(7).
   error(type_error(float, 7)).
?- _ is truncate(7).
   error(type_error(float, 7)).
?- _ is round(7).
   error(type_error(float, 7)).
?- _ is float_integer_part(7).
   error(type_error(float, 7)).
?- _ is float_fractional_part(7).
   error(type_error(float, 7)).
?- _ is -(_).
   error(instantiation_error).
?- _ is -(foo).
   error(type_error(evaluable, foo/0)).
?- _ is +(_).
   error(instantiation_error).
?- _ is +(foo).
   error(type_error(evaluable, foo/0)).
?- _ is abs(_).
   error(instantiation_error).
?- _ is abs(foo).
   error(type_error(evaluable, foo/0)).
?- _ is sign(_).
   error(instantiation_error).
?- _ is sign(foo).
   error(type_error(evaluable, foo/0)).
?- _ is float(_).
   error(instantiation_error).
?- _ is float(foo).
   error(type_error(evaluable, foo/0)).
?- _ is floor(_).
   error(instantiation_error).
?- _ is floor(foo).
   error(type_error(evaluable, foo/0)).
?- _ is ceiling(_).
   error(instantiation_error).
?- _ is ceiling(foo).
   error(type_error(evaluable, foo/0)).
?- _ is truncate(_).
   error(instantiation_error).
?- _ is truncate(foo).
   error(type_error(evaluable, foo/0)).
?- _ is round(_).
   error(instantiation_error).
?- _ is round(foo).
   error(type_error(evaluable, foo/0)).
?- _ is float_integer_part(_).
   error(instantiation_error).
?- _ is float_integer_part(foo).
   error(type_error(evaluable, foo/0)).
?- _ is float_fractional_part(_).
   error(instantiation_error).
?- _ is float_fractional_part(foo).
   error(type_error(evaluable, foo/0)).

% Integers are unbounded

% differs(gprolog): its integers are bounded
?- _X is 4294967296 * 4294967296, write(_X).
   output("18446744073709551616").
% differs(gprolog): its integers are bounded
?- _X is -(1 << 64) - 1, write(_X).
   output("-18446744073709551617").
% differs(gprolog): its integers are bounded
?- _X is truncate(1.0e20), write(_X).
   output("100000000000000000000").
% differs(gprolog): its integers are bounded
?- X is 10^30 // 10^28.
   X = 100.
% differs(gprolog): its integers are bounded
?- _ is float(10^400).
   error(evaluation_error(float_overflow)).
