% ISO/IEC 13211-1, 9.4: the bitwise functors.

% The standard leaves negative operands open. Here they are in two's complement.

% Results

?- A is 16 >> 2, B is 19 >> 2, C is -16 >> 2, D is -1 >> 1.
   A = 4, B = 4, C = -4, D = -1.
?- A is 16 << 2, B is 19 << 0, C is -16 << 2.
   A = 64, B = 19, C = -64.
?- A is 10 /\ 12, B is (17 * 256 + 125) /\ 255, C is -10 /\ 12.
   A = 8, B = 125, C = 4.
?- A is 10 \/ 12, B is 125 \/ 255, C is -10 \/ 12.
   A = 14, B = 255, C = -2.
?- A is \ 10, B is \ \ 10, C is \ -1.
   A = -11, B = 10, C = 0.
?- A is xor(10, 12), B is xor(125, 255), C is xor(-10, 12).
   A = 6, B = 130, C = -6.
?- X is (1 << 100) >> 98.
   X = 4.
% differs(gprolog): it shifts modulo the word size
?- X is 1 >> 64.
   X = 0.

% Errors

?- _ is 7.5 >> 2.
   error(type_error(integer, 7.5)).
?- _ is 7 >> 2.0.
   error(type_error(integer, 2.0)).
?- _ is 7.5 << 2.
   error(type_error(integer, 7.5)).
?- _ is 7 << 2.0.
   error(type_error(integer, 2.0)).
?- _ is 7.5 /\ 2.
   error(type_error(integer, 7.5)).
?- _ is 7 /\ 2.0.
   error(type_error(integer, 2.0)).
?- _ is 7.5 \/ 2.
   error(type_error(integer, 7.5)).
?- _ is 7 \/ 2.0.
   error(type_error(integer, 2.0)).
?- _ is xor(7.5, 2).
   error(type_error(integer, 7.5)).
?- _ is xor(7, 2.0).
   error(type_error(integer, 2.0)).
?- _ is \ 2.5.
   error(type_error(integer, 2.5)).
?- _ is \(_).
   error(instantiation_error).
?- _ is \(foo).
   error(type_error(evaluable, foo/0)).
?- _ is 7 >> _.
   error(instantiation_error).
?- _ is foo >> 7.
   error(type_error(evaluable, foo/0)).
?- _ is 7 << _.
   error(instantiation_error).
?- _ is foo << 7.
   error(type_error(evaluable, foo/0)).
?- _ is 7 /\ _.
   error(instantiation_error).
?- _ is foo /\ 7.
   error(type_error(evaluable, foo/0)).
?- _ is 7 \/ _.
   error(instantiation_error).
?- _ is foo \/ 7.
   error(type_error(evaluable, foo/0)).
?- _ is xor(7, _).
   error(instantiation_error).
?- _ is xor(foo, 7).
   error(type_error(evaluable, foo/0)).
