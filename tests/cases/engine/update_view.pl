% The logical update view: a call sees the clauses that existed when it started.

:- dynamic p/1, q/2, self/1, counter/1, queue/1, later/0.

reset :- retractall(p(_)), forall(member(X, [1, 2, 3]), assertz(p(X))).
all(L) :- findall(X, p(X), L).

?- reset, findall(X, (p(X), Y is X + 10, assertz(p(Y))), Seen), all(L).
   Seen = [1, 2, 3], L = [1, 2, 3, 11, 12, 13].
?- reset, findall(X, (p(X), asserta(p(0))), Seen), all(L).
   Seen = [1, 2, 3], L = [0, 0, 0, 1, 2, 3].
?- reset, findall(X, (p(X), retractall(p(_))), Seen), all(L).
   Seen = [1, 2, 3], L = [].
?- reset, findall(X, (p(X), ignore(retract(p(2)))), Seen), all(L).
   Seen = [1, 2, 3], L = [1, 3].
?- reset, findall(X, (retract(p(X)), assertz(p(X))), Seen), all(L).
   Seen = [1, 2, 3], L = [1, 2, 3].
?- reset, findall(X, (clause(p(X), true), assertz(p(4))), Seen), all(L).
   Seen = [1, 2, 3], L = [1, 2, 3, 4, 4, 4].
?- reset, findall(X, (clause(p(X), true), retractall(p(_))), Seen).
   Seen = [1, 2, 3].
?- reset, findall(X-Y, (p(X), once(retract(p(_))), p(Y)), Seen).
   Seen = [1-2, 1-3, 2-3].
?- reset, findall(X-Y, (retract(p(X)), retract(p(Y))), Seen), all(L).
   Seen = [1-2, 1-3], L = [].
?- reset, p(X), X == 1, assertz(p(4)), all(L).
   X = 1, L = [1, 2, 3, 4].
?- reset, (assertz(p(4)), fail ; all(L)).
   L = [1, 2, 3, 4].
?- reset, catch((retract(p(1)), throw(a)), a, all(L)).
   L = [2, 3].
?- retractall(p(_)), assertz(p(1)), p(X), assertz(p(2)).
   X = 1.
?- \+ later, assertz(later), later.
   true.

% While an index is being followed, or is first built

fill :- retractall(q(_, _)), forall(between(1, 30, I), ( K is I mod 10, assertz(q(I, K)) )).

?- fill, findall(I, (q(I, 3), assertz(q(new, 3))), Seen), findall(I, q(I, 3), L).
   Seen = [3, 13, 23], L = [3, 13, 23, new, new, new].
?- fill, findall(I, (q(I, 3), retractall(q(_, _))), Seen).
   Seen = [3, 13, 23].
?- fill, findall(I, (q(I, 3), assertz(q(any, _))), Seen), findall(I, q(I, 4), L).
   Seen = [3, 13, 23], L = [4, 14, 24, any, any, any].
?- fill, findall(I, (q(I, 3), forall(between(1, 500, J), assertz(q(J, J)))), Seen).
   Seen = [3, 13, 23].
?- fill, findall(I, (q(I, 3), fill, q(5, _)), Seen).
   Seen = [3, 13, 23].

% A clause that is removed while it runs

garbage :- forall(between(1, 3000, I), ( assertz(p(f(I))), retract(p(f(I))) )).

self(X) :- retractall(self(_)), garbage, member(X, [f("one", 1.5), g(100000000000000000000)]), garbage.
self(second).

?- self(X).
   X = f("one", 1.5) ; X = g(100000000000000000000) ; X = second.
?- self(X).
   false.
?- assertz(p(big("text", [1.5, 2.5]))), retract(p(big(S, L))), garbage.
   S = "text", L = [1.5, 2.5].

% State in loops

counter(0).

tick :- retract(counter(N)), M is N + 1, assertz(counter(M)).
drain(S0, S) :- ( retract(queue(X)) -> S1 is S0 + X, drain(S1, S) ; S = S0 ).

?- forall(between(1, 20000, _), tick), counter(N).
   N = 20000.
?- forall(between(1, 20000, _I), assertz(queue(_I))), drain(0, S).
   S = 200010000.

% A caller compiled before its callee exists

caller(X) :- callee(X).

?- caller(X).
   error(existence_error(procedure, callee/1)).
?- assertz(callee(1)), caller(X).
   X = 1.
?- retract(callee(1)), caller(X).
   false.
?- assertz((callee(X) :- X = 2, ! ; X = 3)), assertz(callee(4)), caller(Y).
   Y = 2.

% A large clause gives its memory back as soon as it is erased, even in a predicate that has few.
:- dynamic large/1.

growth(Goal, Bytes) :-
    statistics(program_space, Before),
    \+ \+ Goal,
    statistics(program_space, After),
    Bytes is After - Before.

?- length(_L, 100000), growth(( assertz(large(_L)), retract(large(_)) ), _Bytes), _Bytes < 100000.
   true.
