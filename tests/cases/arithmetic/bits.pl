% Integers as bit vectors.
% differs(gprolog): this is the arithmetic of the default dialect

?- X is 12 /\ 10.
   X = 8.
?- X is 12 \/ 10.
   X = 14.
?- X is 12 xor 10.
   X = 6.
?- X is \ 5.
   X = -6.
?- X is \ (2**70).
   X = -1180591620717411303425.
?- X is -1 /\ 2**70.
   X = 1180591620717411303424.
?- X is -(2**70) \/ 1.
   X = -1180591620717411303423.
?- X is 2**70 xor (2**70 + 1).
   X = 1.
?- X is 1.0 /\ 1.
   error(type_error(integer, 1.0)).
?- X is \ 1.0.
   error(type_error(integer, 1.0)).

?- X is 1 << 62.
   X = 4611686018427387904.
?- X is 1 << 63.
   X = 9223372036854775808.
?- X is -1 << 64.
   X = -18446744073709551616.
?- X is 1 << -1.
   X = 0.
?- X is 5 >> -2.
   X = 20.
?- X is -5 >> 1.
   X = -3.
?- X is -5 >> 100.
   X = -1.
?- X is 2**70 >> 69.
   X = 2.
?- X is (-(2**70) - 1) >> 70.
   X = -2.
?- X is 1 >> 10**30.
   X = 0.
?- X is 1 << 1.0.
   error(type_error(integer, 1.0)).

?- X is msb(1000).
   X = 9.
?- X is msb(2**70).
   X = 70.
?- X is msb(0).
   error(domain_error(not_less_than_one, 0)).
?- X is lsb(12).
   X = 2.
?- X is lsb(2**70).
   X = 70.
?- X is lsb(-1).
   error(domain_error(not_less_than_one, -1)).
?- X is popcount(255).
   X = 8.
?- X is popcount(2**70 - 1).
   X = 70.
?- X is popcount(-1).
   error(domain_error(not_less_than_zero, -1)).
?- X is getbit(5, 2).
   X = 1.
?- X is getbit(5, 1).
   X = 0.
?- X is getbit(5, 10**30).
   X = 0.
?- X is getbit(1, -1).
   error(domain_error(not_less_than_zero, -1)).
