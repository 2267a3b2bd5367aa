% Powers and roots.
% differs(gprolog): this is the arithmetic of the default dialect

?- X is 2 ** 3.
   X = 8.
?- X is 2 ^ 3.
   X = 8.
?- X is 2 ** 63.
   X = 9223372036854775808.
?- X is (-2) ** 63.
   X = -9223372036854775808.
?- X is 3 ^ 50.
   X = 717897987691852588770249.
?- X is 2 ** -1.
   X = 0.5.
?- X is 2 ^ -2.
   X = 0.25.
?- X is 2 ** 3.0.
   X = 8.0.
?- X is 2.0 ** 3.
   X = 8.0.
?- X is 0 ** 0.
   X = 1.
?- X is 0.0 ** 0.
   X = 1.
?- X is 1 ** 2.5.
   X = 1.
?- X is 0 ** 2.5.
   X = 0.
?- X is 0 ** -1.
   error(evaluation_error(zero_divisor)).
?- X is 0.0 ** -1.
   error(evaluation_error(zero_divisor)).
?- X is (-1) ** -3.
   X = -1.
?- X is (-1) ** (10**30).
   X = 1.
?- X is 1 ** (10**30).
   X = 1.
?- X is 0 ** (10**30).
   X = 0.
?- X is (-8) ** 0.5.
   error(evaluation_error(undefined)).
?- X is 2.0 ** 10000.
   error(evaluation_error(float_overflow)).

?- X is 2r3 ** 2.
   X = 4r9.
?- X is 2r3 ** -2.
   X = 9r4.
?- X is 8 ** 1r3.
   X = 2.
?- X is (-8) ** 1r3.
   X = -2.
?- X is (-8) ** 2r3.
   X = 4.
?- X is 1r4 ** 1r2.
   X = 1r2.
?- X is 4 ** -1r2.
   X = 1r2.
?- X is 2 ** 1r2.
   X = 1.4142135623730951.
?- X is (-2) ** 1r2.
   error(evaluation_error(undefined)).
?- X is (-8.0) ** 1r3.
   X = -2.0.

?- X is sqrt(4).
   X = 2.0.
?- X is sqrt(2).
   X = 1.4142135623730951.
?- X is sqrt(-1).
   error(evaluation_error(undefined)).
?- X is powm(2, 100, 1000007).
   X = 698635.
?- X is powm(3, 2**70, 10**30 + 57).
   X = 952381174116722506226580219754.
?- X is powm(2, 0, 1).
   X = 0.
?- X is powm(2, -1, 5).
   error(domain_error(not_less_than_zero, -1)).
?- X is powm(2, 3, 0).
   error(domain_error(not_less_than_one, 0)).
