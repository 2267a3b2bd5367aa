% Arithmetic compiled inline, at the edges of tagged and of machine integers.

add(X, Y, Z) :- Z is X + Y.
sub(X, Y, Z) :- Z is X - Y.
mul(X, Y, Z) :- Z is X * Y.
inc(X, Z) :- Z is X + 1.
dec(X, Z) :- Z is X - 1.
neg(X, Z, A) :- Z is -X, A is abs(X).
divide(X, Y, [Q, R, D, M]) :- Q is X // Y, R is X rem Y, D is X div Y, M is X mod Y.
halve(X, [Q, D, M, S]) :- Q is X // 2, D is X div 2, M is X mod 2, S is X >> 1.
slash(X, Y, Z) :- Z is X / Y.
shift(X, Y, L, R) :- L is X << Y, R is X >> Y.
bits(X, Y, [A, O, E, N]) :- A is X /\ Y, O is X \/ Y, E is X xor Y, N is \X.
extremes(X, Y, Min, Max) :- Min is min(X, Y), Max is max(X, Y).
through(X, Z) :- Z is (X * X * X + 1) - X * X * X.
order(X, Y, R) :- ( X < Y -> R = less ; X > Y -> R = greater ; X =:= Y -> R = equal ; R = none ).

% The neighbours of a power of two, and whether each result is the same term as its literal form.
around(Bits, [Up, Down]) :-
    Max is (1 << Bits) - 1,
    Min is -(1 << Bits),
    inc(Max, Up), dec(Up, Max),
    dec(Min, Down), inc(Down, Min),
    add(Max, Max, Twice), sub(Twice, Max, Max),
    neg(Min, Up, Up),
    mul(Min, -1, Up),
    divide(Min, -1, [Up, 0, Up, 0]),
    slash(Min, -1, Up),
    order(Max, Up, less), order(Down, Min, less),
    forall(member(N, [Max, Min, Up, Down]), ( number_codes(N, Cs), number_codes(M, Cs), M == N )).

?- around(31, L).
   L = [2147483648, -2147483649].
?- around(32, L).
   L = [4294967296, -4294967297].
?- around(59, L).
   L = [576460752303423488, -576460752303423489].
?- around(60, L).
   L = [1152921504606846976, -1152921504606846977].
?- around(61, L).
   L = [2305843009213693952, -2305843009213693953].
?- around(62, L).
   L = [4611686018427387904, -4611686018427387905].
% differs(swipl): it traps on dividing the least 64-bit integer by -1
?- around(63, L).
   L = [9223372036854775808, -9223372036854775809].
?- around(64, L).
   L = [18446744073709551616, -18446744073709551617].
?- forall((between(1, 130, _Bits), _Bits =\= 63), around(_Bits, _)).
   true.
?- mul(1073741824, 1073741824, X).
   X = 1152921504606846976.
?- mul(3037000500, 3037000500, X).
   X = 9223372037000250000.
?- mul(-4294967296, 2147483648, X).
   X = -9223372036854775808.
?- mul(4294967296, 4294967296, X).
   X = 18446744073709551616.
?- mul(576460752303423487, 576460752303423487, X).
   X = 332306998946228967073030260463239169.
?- mul(100000000000000000000, 0, X), X == 0.
   X = 0.
?- through(1000000000, X), X == 1.
   X = 1.
?- divide(-7, 2, A), divide(7, -2, B), divide(-7, -2, C).
   A = [-3, -1, -4, 1], B = [-3, 1, -4, -1], C = [3, -1, 3, -1].
?- divide(-100000000000000000001, 10, L).
   L = [-10000000000000000000, -1, -10000000000000000001, 9].
?- divide(-5, 100000000000000000000, L).
   L = [0, -5, -1, 99999999999999999995].
?- halve(-7, A), halve(7, B).
   A = [-3, -4, 1, -4], B = [3, 3, 1, 3].
?- slash(4, 2, A), slash(7, 2, B), slash(4.0, 2, C).
   A = 2, B = 3.5, C = 2.0.
?- shift(1, 59, A, _), shift(1, 60, B, _), shift(1, 63, C, _), shift(3, 64, D, E).
   A = 576460752303423488, B = 1152921504606846976, C = 9223372036854775808, D = 55340232221128654848, E = 0.
?- shift(-1, 63, A, B), shift(-5, 100, C, D).
   A = -9223372036854775808, B = -1, C = -6338253001141147007483516026880, D = -1.
?- shift(8, -2, L, R).
   L = 2, R = 32.
?- bits(-6, 11, L).
   L = [10, -5, -15, 5].
?- bits(18446744073709551615, -256, L).
   L = [18446744073709551360, -1, -18446744073709551361, -18446744073709551616].
?- extremes(1, 2.0, A, B), extremes(100000000000000000000, 3, C, D).
   A = 1, B = 2.0, C = 3, D = 100000000000000000000.

% Operands that are not small integers

?- add(1, 0.5, A), sub(0.5, 1, B), mul(2, 0.25, C), inc(1.5, D).
   A = 1.5, B = -0.5, C = 0.5, D = 2.5.
?- add(100000000000000000000, 1.0, X).
   X = 1.0e+20.
?- add(1r2, 1r2, X), inc(1r2, Y).
   X = 1, Y = 3r2.
?- add(1 + 2, 3 * 4, X), inc(max(1, 2), Y).
   X = 15, Y = 3.
?- order(1, 1.0, A), order(1.5, 2, B), order(2 ** 64, 1.0e19, C), order(1 + 1, 2, D).
   A = equal, B = less, C = greater, D = equal.
?- _N is nan, order(_N, 1, R).
   R = none.
?- inc(_, X).
   error(instantiation_error).
?- inc(a, X).
   error(type_error(evaluable, a/0)).
?- add(1, f(2), X).
   error(type_error(evaluable, f/1)).
?- order(1, _, R).
   error(instantiation_error).
?- divide(1, 0, L).
   error(evaluation_error(zero_divisor)).
?- divide(1.0, 2, L).
   error(type_error(integer, 1.0)).
?- slash(1, 0, X).
   error(evaluation_error(zero_divisor)).
?- mul(1.0e308, 10, X).
   error(evaluation_error(float_overflow)).
?- bits(1.0, 1, L).
   error(type_error(integer, 1.0)).

% The left side of is/2, and expressions that a compiler can work out early

constant(X) :- X is 2 ** 62 + 2 ** 62.
literal(X) :- 4 is X * 2.
literal_float(X) :- 4.0 is X * 2.
twice(X, Y) :- Z is X + 1, Z is Y - 1.
itself(X) :- X is X + 0.
unreached(X) :- ( X > 0 -> true ; _ is 1 // 0 ).
unused(X) :- _ is 1 // X.
late(Z) :- E = X + 1, X = 2, Z is E * E.
sum(0, S, S) :- !.
sum(N, S0, S) :- S1 is S0 + N * 1000000000000000, M is N - 1, sum(M, S1, S).
factorial(0, 1) :- !.
factorial(N, F) :- M is N - 1, factorial(M, G), F is N * G.

?- add(1, 2, 3), \+ add(1, 2, 3.0), \+ add(1, 2, a), add(0.5, 1, 1.5).
   true.
?- constant(X), constant(9223372036854775808).
   X = 9223372036854775808.
?- literal(2), \+ literal(2.0), literal_float(2.0), \+ literal_float(2).
   true.
?- twice(1, 3), \+ twice(1, 4).
   true.
?- itself(1), \+ itself(1 + 1).
   true.
?- itself(_).
   error(instantiation_error).
?- unreached(1).
   true.
?- unreached(0).
   error(evaluation_error(zero_divisor)).
?- unused(0).
   error(evaluation_error(zero_divisor)).
?- late(Z).
   Z = 9.
?- sum(1000, 0, S).
   S = 500500000000000000000, det.
?- factorial(25, F).
   F = 15511210043330985984000000, det.

% Division by a constant is a multiplication.
by_constants(X, [A, B, C, D, E, F]) :-
    A is X // 1, B is X // 7, C is X mod 7, D is X // 1024, E is X mod 1000000007,
    F is X // 1152921504606846975.

?- forall(( member(_Base, [0, 7, -7, 1024, 1000000007, 1152921504606846974, 2305843009213693952]),
            between(-1, 1, _Step), _X is _Base + _Step ),
          ( by_constants(_X, _Compiled),
            maplist(is, _Compiled, [_X//1, _X//7, _X mod 7, _X//1024, _X mod 1000000007, _X//1152921504606846975]) )).
   true.

% These take one pass over the digits of a big integer.
one_pass(X, Y, [A, B, C, D]) :- A is X + Y, B is X - Y, C is X * Y, D is X // Y.

?- forall(( member(_M, [3, 2**60, 2**64 - 1, 2**64, 2**128 - 1, 2**128, 7**90]), member(_S, [1, -1]),
            member(_N, [1, 5, 2**60, 2**64 - 1, 2**128 - 1, 2**128]), member(_T, [1, -1]),
            _X is _S * _M, _Y is _T * _N ),
          ( one_pass(_X, _Y, _Compiled), maplist(is, _Compiled, [_X+_Y, _X-_Y, _X*_Y, _X//_Y]) )).
   true.
