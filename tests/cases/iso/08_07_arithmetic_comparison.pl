% ISO/IEC 13211-1, 8.7: arithmetic comparison.

holds(X, Y, Tests) :- findall(Test, (test(Test), call(Test, X, Y)), Tests).

raises(X, Y, Errors) :-
    setof(E, T^C^(test(T), catch(call(T, X, Y), error(E, C), true)), Errors).

test(=:=).
test(=\=).
test(<).
test(=<).
test(>).
test(>=).

% 8.7.1

?- holds(0, 1, L).
   L = [=\=,<,=<].
?- holds(1, 0, L).
   L = [=\=,>,>=].
?- holds(1.0, 1, L).
   L = [=:=,=<,>=].
?- holds(3*2, 7-1, L).
   L = [=:=,=<,>=].
?- holds(-1.5, -1, L).
   L = [=\=,<,=<].
?- holds(0.0, -0.0, L).
   L = [=:=,=<,>=].
?- holds(2^100, 2^100 - 1, L).
   L = [=\=,>,>=].
?- raises(_, 5, L).
   L = [instantiation_error].
?- raises(5, _, L).
   L = [instantiation_error].
?- raises(a, 5, L).
   L = [type_error(evaluable,a/0)].
?- raises(5, 1//0, L).
   L = [evaluation_error(zero_divisor)].
?- 1 < 2, 2 =< 2, 3 > 2, 2 >= 2, 2 =:= 2.0, 1 =\= 2.
   true.
