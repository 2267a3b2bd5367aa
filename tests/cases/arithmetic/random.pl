% Random numbers and clocks.
% differs(gprolog): this is the arithmetic of the default dialect

?- forall(between(1, 100, _), (_X is random(3), memberchk(_X, [0, 1, 2]))).
   true.
?- forall(between(1, 100, _), (_X is random(10**30), _X >= 0, _X < 10**30)).
   true.
?- forall(between(1, 100, _), (_X is random_float, _X > 0.0, _X < 1.0)).
   true.
?- set_random(seed(7)), _X is random(10**9), set_random(seed(7)), _X =:= random(10**9).
   true.
?- X is random(0).
   error(domain_error(not_less_than_one, 0)).
?- _T is cputime, float(_T), _T =< cputime.
   true.
