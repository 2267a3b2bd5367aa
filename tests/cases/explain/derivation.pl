% derivation/2 keeps the meaning of a goal, and records the proof of each answer.

n(1).
n(2).
n(3).

first(X) :- n(X), !.
pick(X, Y) :- ( n(X), X > 1 -> Y = big ; Y = none ).
every(X) :- ( n(X) *-> true ; X = none ).
either(X) :- ( X = a, ! ; X = b ).
local(X) :- n(X), call(!).
absent(X) :- \+ n(X).
caught(X) :- catch(( n(X), X > 1, throw(found(X)) ), found(_), n(X)).
all(Xs) :- maplist(n, Xs).
each(Xs) :- forall(member(X, Xs), n(X)).
grouped(X, Ys) :- bagof(Y, ( n(X), n(Y), Y > X ), Ys).
doubled(Xs, Ys) :- maplist([X, Y]>>( n(X), Y is 2 * X ), Xs, Ys).
noisy(X) :- n(X), write(X), X > 1.

greeting --> [hello], name.
name --> [world].

sign(0, S) => S = zero.
sign(N, S), N > 0 => S = positive.

:- meta_predicate module_of(:, -).
module_of(Module:_, Module).

:- table path/2, fib/2.
path(X, Y) :- path(X, Z), edge(Z, Y).
path(X, Y) :- edge(X, Y).
edge(a, b).
edge(b, a).

fib(N, F) :- ( N < 2 -> F = N ; A is N - 1, B is N - 2, fib(A, X), fib(B, Y), F is X + Y ).

count(0) :- !.
count(N) :- M is N - 1, count(M).

% The proof without its origins, with `Goal` for a leaf and `Goal-Premises` for the rest.
shape(Goal, Shape) :-
    derivation(Goal, Proof),
    bare(Proof, Shape).

bare(proof(Goal, _, Premises), Shape) :-
    ( Premises == [] -> Shape = Goal ; maplist(bare, Premises, Shapes), Shape = Goal-Shapes ).

?- derivation(first(X), proof(_, _:Line, [proof(Premise, _:Other, [])])).
   X = 1, Line = 7, Premise = n(1), Other = 3, det.
?- shape(pick(_, _), S).
   S = pick(2, big)-[n(2), 2 > 1, big = big].
?- derivation(every(X), _).
   X = 1 ; X = 2 ; X = 3.
?- derivation(either(X), _).
   X = a.
?- derivation(local(X), _).
   X = 1 ; X = 2 ; X = 3.
?- derivation(( n(X), ! ), _).
   X = 1.
?- shape(absent(4), S).
   S = absent(4)-[\+ n(4)].
?- shape(caught(_), S).
   S = caught(1)-[n(1)] ; S = caught(2)-[n(2)] ; S = caught(3)-[n(3)].
?- shape(all([1, 2]), S).
   S = all([1, 2])-[maplist(n, [1, 2])-[n(1), n(2)]].
?- shape(each([3, 1]), _-[_-S]).
   S = [n(3), n(1)].
?- derivation(each([3, 4]), _).
   false.
?- derivation(grouped(X, Ys), _).
   X = 1, Ys = [2, 3] ; X = 2, Ys = [3].
?- shape(doubled([2], Ys), _-[_-S]).
   Ys = [4], S = [n(2), 4 is 2 * 2].
?- derivation(noisy(X), _).
   output("12"), X = 2 ; output("3"), X = 3.
?- shape(phrase(greeting, _), S).
   S = greeting([hello, world], [])-[name([world], [])].
?- shape(sign(5, _), S).
   S = sign(5, positive)-[5 > 0, positive = positive].
?- derivation(sign(_, _), _).
   error(instantiation_error).
?- derivation(sign(-1, _), _).
   error(existence_error(matching_rule, _)).
?- derivation(elsewhere:module_of(x, M), _).
   M = elsewhere.
?- derivation(( dif(X, 1), n(X) ), proof(_, Origin, [proof(_, Kind, _), _])).
   X = 2, Origin = query, Kind = library ; X = 3, Origin = query, Kind = library.
?- assertz(kept(1)), derivation(kept(_), Proof).
   Proof = proof(kept(1), asserted, []).
?- derivation(_, _).
   error(instantiation_error).
?- derivation(( write(no), 1 ), _).
   error(type_error(callable, _)).
?- derivation(undefined_here, _).
   error(existence_error(procedure, undefined_here/0)).

% A tabled answer has a proof that does not go round the cycle.
?- shape(path(a, a), S).
   S = path(a, a)-[path(a, b)-[edge(a, b)], edge(b, a)].
?- findall(Y, path(a, Y), _Called), findall(Y, derivation(path(a, Y), _), _Called).
   true.

% As a tree this proof would have 10^20 nodes.
?- with_output_to(string(_Text), why(fib(100, F))), split_string(_Text, "\n", "", _Lines),
   length(_Lines, _Count), _Count < 1000.
   F = 354224848179261915075.
?- with_output_to(string(_Text), why(count(20000))), string_length(_Text, _Length), _Length < 100000.
   true.

?- why(n(1), [format(braille)]).
   error(domain_error(derivation_format, braille)).
?- print_derivation(proof(p(X, Y, X), query, [proof(q(Y), builtin, [])])).
   output("p(A, B, A)\n└─ q(B)\n").
?- print_derivation(proof(p, query, [proof(q, builtin, []), proof(r, table, [])]), [format(rules)]).
   output("    ─ table\nq   r\n─────\n  p\n").
?- print_derivation(nonsense).
   error(type_error(derivation, nonsense)).
