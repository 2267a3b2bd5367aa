% Integer operations, on both sides of the sizes at which the representation changes.
% differs(gprolog): this is the arithmetic of the default dialect

?- X is 1 + 2 * 3 - 4.
   X = 3.
?- X is 9223372036854775807 + 1.
   X = 9223372036854775808.
?- X is -9223372036854775808 - 1.
   X = -9223372036854775809.
?- X is 1152921504606846975 + 1.
   X = 1152921504606846976.
?- X is -1152921504606846976 - 1.
   X = -1152921504606846977.
?- X is 4294967296 * 4294967296.
   X = 18446744073709551616.
?- X is 2**64 - (2**64 - 1).
   X = 1.
?- X is -(-9223372036854775808).
   X = 9223372036854775808.
?- X is abs(-9223372036854775808).
   X = 9223372036854775808.
?- X is sign(-(2**70)).
   X = -1.
?- X is sign(0).
   X = 0.
?- X is +(3).
   X = 3.
?- X is eval(1 + 1).
   X = 2.

?- X is 4 / 2.
   X = 2.
?- X is 7 / 2.
   X = 3.5.
% differs(swipl): it traps on this overflow
?- X is -9223372036854775808 / -1.
   X = 9223372036854775808.
?- X is 10**30 / 10**28.
   X = 100.
?- X is 10**30 / 7.
   X = 1.4285714285714285e+29.
?- X is 1 / 0.
   error(evaluation_error(zero_divisor)).
?- X is 0 / 0.
   error(evaluation_error(zero_divisor)).

?- X is -7 // 2.
   X = -3.
?- X is 7 // -2.
   X = -3.
?- X is -7 rem 2.
   X = -1.
?- X is 7 rem -2.
   X = 1.
?- X is -7 div 2.
   X = -4.
?- X is 7 div -2.
   X = -4.
?- X is -7 mod 2.
   X = 1.
?- X is 7 mod -2.
   X = -1.
?- X is -6 mod 2.
   X = 0.
?- X is -9223372036854775808 // -1.
   X = 9223372036854775808.
?- X is -9223372036854775808 mod -1.
   X = 0.
?- X is -(10**30) div 7.
   X = -142857142857142857142857142858.
?- X is -(10**30) mod 7.
   X = 6.
?- X is 10**30 rem -7.
   X = 1.
?- X is 5 mod -(10**30).
   X = -999999999999999999999999999995.
?- X is 1 // 0.
   error(evaluation_error(zero_divisor)).
?- X is 1 mod 0.
   error(evaluation_error(zero_divisor)).
?- X is 1 rem 0.
   error(evaluation_error(zero_divisor)).
?- X is 1 div 0.
   error(evaluation_error(zero_divisor)).
?- X is 1.0 // 2.
   error(type_error(integer, 1.0)).
?- X is 1 mod 2.0.
   error(type_error(integer, 2.0)).
?- X is 1r2 mod 2.
   error(type_error(integer, 1r2)).

?- X is gcd(-4, 6).
   X = 2.
?- X is gcd(0, 0).
   X = 0.
?- X is gcd(0, -5).
   X = 5.
?- X is gcd(2**70, 6**30).
   X = 1073741824.
?- X is lcm(-4, 6).
   X = 12.
?- X is lcm(0, 3).
   X = 0.
?- X is lcm(2**62, 3).
   X = 13835058055282163712.
?- X is gcd(2.0, 4).
   error(type_error(integer, 2.0)).
