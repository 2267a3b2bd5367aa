% Functions from other releases and other systems.
% differs(swipl): the packaged release lacks them
% differs(gprolog): it lacks most of them

?- X is trunc(-2.5), Y is succ(1), Z is plus(1, 2).
   X = -2, Y = 2, Z = 3.
?- X is log2(8), Y is log(2, 8).
   X = 3.0, Y = 3.0.
?- abs(cot(pi / 4) - 1) < 1.0e-15, acot(1) =:= pi / 4, acoth(2) =:= atanh(0.5).
   true.
?- X is cot(0).
   error(evaluation_error(undefined)).
?- X is maxr(1, 1.0), Y is minr(nan, 2), Z is cmpr(1r3, 0.5).
   X = 1, Y = 2, Z = -1.
?- max_integer =:= 2**63 - 1, min_integer =:= -(2**63), max_tagged_integer > 2**32.
   true.
?- _T is realtime, integer(_T).
   true.
