% Relations on numbers.

?- succ(3, X).
   X = 4.
?- succ(X, 4).
   X = 3.
?- succ(3, 5).
   false.
?- succ(_, 0).
   false.
?- succ(9223372036854775807, X).
   X = 9223372036854775808.
?- succ(X, 1152921504606846976).
   X = 1152921504606846975.
?- succ(1152921504606846975, X).
   X = 1152921504606846976.
?- succ(_, _).
   error(instantiation_error).
?- succ(a, _).
   error(type_error(integer, a)).
?- succ(1, a).
   error(type_error(integer, a)).
?- succ(-1, _).
   error(domain_error(not_less_than_zero, -1)).
?- plus(1, 2, X).
   X = 3.
?- plus(1, X, -3).
   X = -4.
?- plus(X, 100000000000000000000, 3).
   X = -99999999999999999997.
?- plus(1, 2, 4).
   false.
?- plus(1, _, _).
   error(instantiation_error).
?- plus(1.0, 2, _).
   error(type_error(integer, 1.0)).
?- divmod(-7, 2, Q, R).
   Q = -4, R = 1.
?- divmod(100000000000000000000, -7, Q, R).
   Q = -14285714285714285715, R = -5.
?- divmod(7, 0, _, _).
   error(evaluation_error(zero_divisor)).
?- divmod(7.0, 2, _, _).
   error(type_error(integer, 7.0)).
?- nth_integer_root_and_remainder(2, 17, Root, R).
   Root = 4, R = 1.
?- nth_integer_root_and_remainder(3, -28, Root, R).
   Root = -3, R = -1.
?- nth_integer_root_and_remainder(1, 5, Root, R).
   Root = 5, R = 0.
?- nth_integer_root_and_remainder(5, 0, Root, R).
   Root = 0, R = 0.
?- nth_integer_root_and_remainder(1000, 5, Root, R).
   Root = 1, R = 4.
?- nth_integer_root_and_remainder(7, 1000000000000000000000000000000, Root, R).
   Root = 19306, R = 354275191166257706049454464.
?- nth_integer_root_and_remainder(2, -5, _, _).
   error(evaluation_error(undefined)).
?- nth_integer_root_and_remainder(0, 5, _, _).
   error(domain_error(not_less_than_one, 0)).
?- rational(-2r6, N, D).
   N = -1, D = 3.
?- rational(3, N, D).
   N = 3, D = 1.
?- rational(0.5, _, _).
   false.
?- member(_F, [0.0, 1.0, 5.0e-324, 1.0Inf, 1.5NaN]), float_class(_F, Class).
   Class = zero ; Class = normal ; Class = subnormal ; Class = infinite ; Class = nan.
?- float_class(1, _).
   error(type_error(float, 1)).
?- float_parts(-6.0, M, B, E).
   M = -0.75, B = 2, E = 3.
?- bounded_number(L, H, 1).
   L = 0, H = 2.
?- bounded_number(L, H, 1.5).
   L = 1.4999999999999998, H = 1.5000000000000002.
?- bounded_number(0, 2, 1).
   true.
?- bounded_number(1, 2, 1).
   false.
?- bounded_number(_, _, 1.0Inf).
   false.
?- current_arithmetic_function(sin(_)).
   true.
?- current_arithmetic_function(sin(_, _)).
   false.
?- once((current_arithmetic_function(_H), functor(_H, gcd, N))).
   N = 2.
?- set_random(seed(7)), _X is random(1<<60), set_random(seed(7)), _X =:= random(1<<60).
   true.
?- set_random(seed(7)), _X is random(1<<60), set_random(seed(8)), _X =:= random(1<<60).
   false.
?- random_property(state(_S)), _X is random_float, set_random(state(_S)), _X =:= random_float.
   true.
?- set_random(seed(a)).
   error(type_error(seed, a)).
?- set_random(colour(red)).
   error(domain_error(random_option, colour(red))).
