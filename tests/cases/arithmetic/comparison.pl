% Comparison of numbers, by value and in the standard order.
% differs(gprolog): this is the arithmetic of the default dialect

?- 1 =:= 1.0, 1r2 =:= 0.5, 0.0 =:= -0.0, 2**70 =:= 2.0**70.
   true.
?- 1 < 3r2, 3r2 < 1.6, 1.6 < 2**70, -(2**70) < -1, 2**70 < 2**71, 2**70 < inf.
   true.
?- nan =:= nan ; nan < 1 ; nan >= 1.
   false.
?- nan =\= nan.
   true.
% differs(swipl): it rounds the integer to a float first
?- 9007199254740993 > 9007199254740992.0.
   true.
?- msort([1, 2.0, 1.0, 0.5, 1r2, 0, 0.0, -0.0], L).
   L = [-0.0, 0.0, 0, 0.5, 1r2, 1.0, 1, 2.0].
?- _N is nan, _I is -inf, compare(O, _N, _I), _N == _N.
   O = (<).
