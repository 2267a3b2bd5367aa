% call/N on closures, control constructs and the builtins that are usually compiled inline.

n(1).
n(2).

list(A, B, C, D, E, F, G, H, I, [A, B, C, D, E, F, G, H, I]).
run(G) :- G.
twice(G, X, Z) :- call(G, X, Y), call(G, Y, Z).
swapped(G, X, Y) :- call(G, Y, X).
loop(0) :- !.
loop(N) :- M is N - 1, call(loop, M).
conjunction(0, true) :- !.
conjunction(N, (n(1), G)) :- M is N - 1, conjunction(M, G).

?- call(list(a, b, c), d, e, f, g, h, i, L).
   L = [a, b, c, d, e, f, g, h, i].
?- call(list(a, b, c, d, e, f, g, h, i), L).
   L = [a, b, c, d, e, f, g, h, i].
?- call(call, call, call(n), X).
   X = 1 ; X = 2.
?- call(user:n, X).
   X = 1 ; X = 2.
?- twice(succ, 1, X).
   X = 3.
?- swapped(-, 1, 2).
   error(existence_error(procedure, (-)/2)).
?- swapped(is, 1 + 2, X).
   X = 3.
?- call(=, X, f(Y)), call(var, Y), call(<, 1, 2), call(==(a), a), call(\=, a, b).
   X = f(Y).
?- call(',', n(X), n(Y)).
   X = 1, Y = 1 ; X = 1, Y = 2 ; X = 2, Y = 1 ; X = 2, Y = 2.
?- call(;, X = a, X = b).
   X = a ; X = b.
?- call(;((n(X) -> true)), X = else).
   X = 1.
?- call(;((n(X) *-> true)), X = else).
   X = 1 ; X = 2.
?- call(->, n(X), n(Y)).
   X = 1, Y = 1 ; X = 1, Y = 2.
?- call(\+, n(3)).
   true.
?- call(findall(X), n(X), L).
   L = [1, 2].
?- call(catch(throw(a)), B, true).
   B = a.
?- run((n(X), !)).
   X = 1.
?- n(X), run(!).
   X = 1 ; X = 2.
?- run((n(X), (X > 1 -> ! ; true) ; X = last)).
   X = 1 ; X = 2.
?- run((!, fail ; true)).
   false.
?- run((_G = !, n(X), _G)).
   X = 1 ; X = 2.
?- _G = !, run((n(X), _G)).
   X = 1.
?- run((_G = (n(X), !), _G ; X = last)).
   X = 1 ; X = last.
?- _C = (true -> X = then), run((_C ; X = else)).
   X = then.
?- run((_C = (true -> X = then), (_C ; X = else))).
   X = then ; X = else.
?- _G = (X = 1 ; X = 2), run(_G), run(_G).
   X = 1 ; X = 2.
?- run((X = f(Y), Y = "s", Z is 2 ** 70, W = 1.5)).
   X = f("s"), Y = "s", Z = 1180591620717411303424, W = 1.5.
?- run(_).
   error(instantiation_error).
?- run(1).
   error(type_error(callable, 1)).
?- run((fail, 1)).
   error(type_error(callable, (fail, 1))).
?- run((true, _)).
   error(instantiation_error).
?- call(_, a).
   error(instantiation_error).
?- call(1, a).
   error(type_error(callable, 1)).
?- run(missing(1)).
   error(existence_error(procedure, missing/1)).
?- loop(300000).
   det.
?- conjunction(5000, _G), run(_G).
   true.
?- once(n(X)), ignore(n(3)), ignore(n(Y)), forall(n(Z), Z > 0), not(n(3)).
   X = 1, Y = 1.
?- forall(n(X), X > 1).
   false.

% A goal that was called before is found again quickly, but not in another module or after a change.
:- dynamic here:place/1, there:place/1.
here:place(here).
there:place(there).

?- findall(P, (member(M, [here, here, there, here]), call(M:place, P)), Ps).
   Ps = [here, here, there, here].
?- findall(P, (member(G, [here:place, here:there:place, here:place]), call(G, P)), Ps).
   Ps = [here, there, here].
?- call(here:place, _), retractall(here:place(_)), assertz(here:place(new)), call(here:place, P).
   P = new.
