% ISO/IEC 13211-1, 9.3: the other arithmetic functors.

near(Expression, Expected) :- X is Expression, float(X), abs(X - Expected) < 1.0e-9.

% 9.3.1 **/2

?- X is 5 ** 3.
   X = 125.0.
?- X is -5.0 ** 3.
   X = -125.0.
?- X is 2 ** -1.
   X = 0.5.
?- X is 4 ** 0.5.
   X = 2.0.
?- X is 0.0 ** 0.
   X = 1.0.
% differs(gprolog): it returns an infinity, a NaN or zero in place of an evaluation error
?- _ is -8 ** 0.5.
   error(evaluation_error(undefined)).
% differs(gprolog): it returns an infinity, a NaN or zero in place of an evaluation error
?- _ is 0.0 ** -1.
   error(evaluation_error(_)).
% differs(gprolog): it returns an infinity, a NaN or zero in place of an evaluation error
?- _ is 10.0 ** 400.
   error(evaluation_error(float_overflow)).

% 9.3.2 to 9.3.7 sin/1, cos/1, atan/1, exp/1, log/1 and sqrt/1

?- A is sin(0), B is cos(0), C is atan(0), D is exp(0), E is log(1), F is sqrt(0).
   A = 0.0, B = 1.0, C = 0.0, D = 1.0, E = 0.0, F = 0.0.
?- near(sin(1.0), 0.8414709848), near(cos(1.0), 0.5403023059), near(atan(1.0), 0.7853981634).
   true.
?- near(exp(1.0), 2.7182818285), near(log(10), 2.302585093), near(sqrt(1.21), 1.1).
   true.
% differs(gprolog): it returns an infinity, a NaN or zero in place of an evaluation error
?- _ is exp(1000).
   error(evaluation_error(float_overflow)).
% differs(gprolog): it returns an infinity, a NaN or zero in place of an evaluation error
?- _ is log(0).
   error(evaluation_error(undefined)).
% differs(gprolog): it returns an infinity, a NaN or zero in place of an evaluation error
?- _ is log(0.0).
   error(evaluation_error(undefined)).
% differs(gprolog): it returns an infinity, a NaN or zero in place of an evaluation error
?- _ is log(-1).
   error(evaluation_error(undefined)).
% differs(gprolog): it returns an infinity, a NaN or zero in place of an evaluation error
?- _ is sqrt(-1.0).
   error(evaluation_error(undefined)).

% 9.3.8 max/2 and 9.3.9 min/2 (Cor. 2)

?- A is max(2, 3), B is max(2.0, 3), C is max(2, 3.0).
   A = 3, B = 3, C = 3.0.
?- A is min(2, 3), B is min(2.0, 3), C is min(2, 3.0).
   A = 2, B = 2.0, C = 2.
?- max(0, 0.0) =:= 0, min(0, 0.0) =:= 0.
   true.

% 9.3.10 ^/2 (Cor. 2)

?- A is 3 ^ 3, B is 3 ^ 3.0, C is 3.0 ^ 3, D is 2 ^ 3 ^ 2.
   A = 27, B = 27.0, C = 27.0, D = 512.
?- A is 0 ^ 0, B is 0.0 ^ 0, C is -2 ^ 3.
   A = 1, B = 1.0, C = -8.
?- A is 1 ^ -5, B is -1 ^ -5, C is -1 ^ -4.
   A = 1, B = -1, C = 1.
?- X is 2.0 ^ -1.
   X = 0.5.
% differs(gprolog): its integers are bounded
?- _X is 2 ^ 100, write(_X).
   output("1267650600228229401496703205376").
% differs(gprolog): it raises no error for an integer to a negative power
?- _ is 2 ^ -1.
   error(type_error(float, 2)).
% differs(gprolog): it raises no error for an integer to a negative power
?- _ is 0 ^ -1.
   error(evaluation_error(_)).
% differs(gprolog): it returns an infinity, a NaN or zero in place of an evaluation error
?- _ is -8 ^ 0.5.
   error(evaluation_error(undefined)).

% 9.3.11 to 9.3.15 asin/1, acos/1, atan2/2, tan/1 and pi/0 (Cor. 2)

?- A is asin(0), B is acos(1), C is tan(0), D is atan2(0, 1).
   A = 0.0, B = 0.0, C = 0.0, D = 0.0.
?- near(pi, 3.1415926536), near(asin(1), pi / 2), near(acos(-1), pi), near(tan(0.5), 0.5463024898).
   true.
?- near(atan2(1, 0), pi / 2), near(atan2(0, -1), pi), near(atan2(-1.0, -1.0), -3 * pi / 4).
   true.
% differs(gprolog): it returns an infinity, a NaN or zero in place of an evaluation error
?- _ is asin(2).
   error(evaluation_error(undefined)).
% differs(gprolog): it returns an infinity, a NaN or zero in place of an evaluation error
?- _ is acos(-1.5).
   error(evaluation_error(undefined)).
% differs(gprolog): it returns an infinity, a NaN or zero in place of an evaluation error
?- _ is atan2(0, 0).
   error(evaluation_error(undefined)).
% differs(gprolog): it returns an infinity, a NaN or zero in place of an evaluation error
?- _ is atan2(0.0, 0.0).
   error(evaluation_error(undefined)).

% Arguments that have no value

?- _ is sin(_).
   error(instantiation_error).
?- _ is sin(foo).
   error(type_error(evaluable, foo/0)).
?- _ is cos(_).
   error(instantiation_error).
?- _ is cos(foo).
   error(type_error(evaluable, foo/0)).
?- _ is atan(_).
   error(instantiation_error).
?- _ is atan(foo).
   error(type_error(evaluable, foo/0)).
?- _ is exp(_).
   error(instantiation_error).
?- _ is exp(foo).
   error(type_error(evaluable, foo/0)).
?- _ is log(_).
   error(instantiation_error).
?- _ is log(foo).
   error(type_error(evaluable, foo/0)).
?- _ is sqrt(_).
   error(instantiation_error).
?- _ is sqrt(foo).
   error(type_error(evaluable, foo/0)).
?- _ is asin(_).
   error(instantiation_error).
?- _ is asin(foo).
   error(type_error(evaluable, foo/0)).
?- _ is acos(_).
   error(instantiation_error).
?- _ is acos(foo).
   error(type_error(evaluable, foo/0)).
?- _ is tan(_).
   error(instantiation_error).
?- _ is tan(foo).
   error(type_error(evaluable, foo/0)).
?- _ is 7 ** _.
   error(instantiation_error).
?- _ is foo ** 7.
   error(type_error(evaluable, foo/0)).
?- _ is 7 ^ _.
   error(instantiation_error).
?- _ is foo ^ 7.
   error(type_error(evaluable, foo/0)).
?- _ is max(7, _).
   error(instantiation_error).
?- _ is max(foo, 7).
   error(type_error(evaluable, foo/0)).
?- _ is min(7, _).
   error(instantiation_error).
?- _ is min(foo, 7).
   error(type_error(evaluable, foo/0)).
?- _ is atan2(7, _).
   error(instantiation_error).
?- _ is atan2(foo, 7).
   error(type_error(evaluable, foo/0)).
