% Primes, big integers, rationals and floats, as in programming-puzzle solutions.

% The sieve is a compound term used as an array.
primes(Limit, Primes) :-
    functor(Sieve, sieve, Limit),
    Root is truncate(sqrt(Limit)),
    forall(( between(2, Root, I), arg(I, Sieve, Mark), var(Mark),
             Last is Limit // I, between(I, Last, J), K is I * J ),
           nb_setarg(K, Sieve, composite)),
    findall(P, ( arg(P, Sieve, Mark), P > 1, var(Mark) ), Primes).

factors(1, _, []) :- !.
factors(N, D, [N]) :- D * D > N, !.
factors(N, D, [D|Ds]) :- N mod D =:= 0, !, M is N // D, factors(M, D, Ds).
factors(N, D, Ds) :- E is D + 1, factors(N, E, Ds).

digit_sum(N, Sum) :-
    atom_chars(N, Chars),
    maplist(atom_number, Chars, Digits),
    sum_list(Digits, Sum).

harmonic(0, 0) :- !.
harmonic(N, H) :- succ(M, N), harmonic(M, G), H is G + 1 rdiv N.

newton(X, Guess, Root) :-
    Next is (Guess + X / Guess) / 2,
    ( abs(Next - Guess) < 1.0e-12 -> Root = Next ; newton(X, Next, Root) ).

roman(0, '') :- !.
roman(N, Roman) :-
    member(Value-Sign, [1000-'M', 900-'CM', 500-'D', 400-'CD', 100-'C', 90-'XC',
                        50-'L', 40-'XL', 10-'X', 9-'IX', 5-'V', 4-'IV', 1-'I']),
    N >= Value, !,
    Rest is N - Value,
    roman(Rest, Tail),
    atom_concat(Sign, Tail, Roman).

main :-
    primes(10000, Primes), length(Primes, Count), last(Primes, Largest),
    format("~d primes, up to ~D~n", [Count, Largest]),
    factors(9876543210, 2, Factors), writeln(Factors),
    Big is 2 ** 1000, digit_sum(Big, Sum), Bits is msb(Big), writeln(Sum/Bits),
    Secret is powm(42, 65537, 2 ^ 127 - 1), Gcd is gcd(2 ^ 64 - 1, 2 ^ 48 - 1),
    writeln(Secret-Gcd),
    harmonic(20, H), rational(H, Top, Bottom),
    format("~w = ~d/~d = ~10f~n", [H, Top, Bottom, H]),
    newton(2, 1.0, Root), writeln(Root),
    forall(member(E, [7 / 2, 8 / 2, 2 ** -1, 10.0 ** 15, 1.0e-7, integer(2.5)]),
           ( V is E, writeln(E = V) )),
    roman(1994, Roman), writeln(Roman),
    format("~2r ~8r ~16R~n", [10, 64, 48879]).
