% N rounds on numbers of hundreds to thousands of digits: a factorial, a Fibonacci number, digits
% of pi, a greatest common divisor and a conversion to text.

run(N) :-
    rounds(N, 0, Sum),
    write(Sum), nl.

rounds(0, Sum, Sum) :- !.
rounds(N, Sum0, Sum) :-
    Size is 1000 + N mod 50,
    factorial(Size, 1, Factorial),
    fibonacci(Size, 0, 1, Fibonacci),
    pi_digits(Size, Pi),
    number_codes(Factorial, Digits),
    length(Digits, Length),
    Sum1 is (Sum0 + Length + gcd(Factorial, Fibonacci) + Pi * Pi // Fibonacci) mod 1000000007,
    M is N - 1,
    rounds(M, Sum1, Sum).

factorial(0, F, F) :- !.
factorial(N, F0, F) :- F1 is F0 * N, M is N - 1, factorial(M, F1, F).

fibonacci(0, A, _, A) :- !.
fibonacci(N, A, B, F) :- C is A + B, M is N - 1, fibonacci(M, B, C, F).

% Machin's formula, in fixed point.
pi_digits(Digits, Pi) :-
    One is 10 ^ Digits,
    arccot(5, One, A),
    arccot(239, One, B),
    Pi is 16 * A - 4 * B.

arccot(X, One, Sum) :-
    Power is One // X,
    Step is -(X * X),
    series(Power, Step, 1, 0, Sum).

series(0, _, _, Sum, Sum) :- !.
series(Power, Step, K, Sum0, Sum) :-
    Sum1 is Sum0 + Power // K,
    Next is Power // Step,
    K1 is K + 2,
    series(Next, Step, K1, Sum1, Sum).
