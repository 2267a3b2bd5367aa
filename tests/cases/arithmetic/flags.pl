% The flags that change arithmetic.
% differs(gprolog): this is the arithmetic of the default dialect

with_flag(Flag, Value, Goal) :-
    current_prolog_flag(Flag, Old),
    setup_call_cleanup(set_prolog_flag(Flag, Value), once(Goal), set_prolog_flag(Flag, Old)).

?- with_flag(prefer_rationals, true, (X is 1 / 2, Y is 2 ** -2, Z is 4 / 2)).
   X = 1r2, Y = 1r4, Z = 2.
?- with_flag(float_overflow, infinity, (X is 1.0e308 * 10, Y is float(-(10**400)))).
   X = 1.0Inf, Y = -1.0Inf.
?- with_flag(float_zero_div, infinity, (X is 1 / 0.0, Y is -1 / 0, Z is 0.0 ** -1)).
   X = 1.0Inf, Y = -1.0Inf, Z = 1.0Inf.
?- with_flag(float_zero_div, infinity, _ is 1 // 0).
   error(evaluation_error(zero_divisor)).
?- with_flag(float_undefined, nan, (_X is 0 / 0.0, _Y is sqrt(-1))), _X =\= _X, _Y =\= _Y.
   true.
