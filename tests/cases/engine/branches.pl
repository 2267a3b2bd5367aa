% If-then-else, soft cut, disjunction and negation, and the variables that cross them.

n(1).
n(2).
n(3).

id(X, X).

% Overwrites the argument registers and the stack above the caller.
churn :- spin(a, b, c, d, e, f, g, h), spin(1, 2, 3, 4, 5, 6, 7, 8).
spin(A, B, C, D, E, F, G, H) :- id(f(A, B, C, D), X), id(g(E, F, G, H), Y), id(X-Y, _).

% Chains of tests

classify(X, R) :-
    (   var(X) -> R = var
    ;   X == [] -> R = nil
    ;   atom(X) -> R = atom
    ;   integer(X), X < 0 -> R = negative
    ;   number(X), X =:= 0 -> R = zero
    ;   X = f(Y), nonvar(Y) -> R = f(Y)
    ;   X = [_|T], T \= [] -> R = long
    ;   \+ compound(X) -> R = atomic
    ;   R = other
    ).
either(X, R) :- ( ( X < 0 ; X > 9 ) -> R = out ; R = in ).
inner(X, R) :- ( ( X > 0 -> X > 5 ; X < -5 ) -> R = far ; R = near ).
no_else(X, R) :- ( X > 0 -> R = positive ).
no_else(_, next).
negated(X, R) :- ( \+ ( X > 0, X < 5 ), \+ \+ X =\= 7 -> R = yes ; R = no ).

?- maplist(classify, [_, [], a, -1, 0.0, f(a), f(_), [1, 2], [1], "s", 7], L).
   L = [var, nil, atom, negative, zero, f(a), other, long, other, atomic, atomic], det.
?- maplist(either, [-1, 5, 10], L).
   L = [out, in, out], det.
?- maplist(inner, [-9, -1, 1, 9], L).
   L = [far, near, near, far], det.
?- no_else(1, R).
   R = positive ; R = next.
?- no_else(0, R).
   R = next.
?- maplist(negated, [1, 6, 7], L).
   L = [no, yes, no], det.
?- either(a, R).
   error(type_error(evaluable, a/0)).

% Bindings made by a condition that then fails

undone(X, Y, R) :- ( X = a, Y = b -> R = then ; R = else ).
partial(T, R) :- ( T = f(a, g(b), c) -> R = then ; R = else ).
then_test(X, R) :- ( X = 1, X > 1 -> R = then ; var(X) -> R = unbound ; R = bound ).
young(R) :- T = f(X, Y), ( X = 1, Y = 2, X > Y -> R = then ; R = T ).
local(R) :- id(_, X), ( X = 1, n(4) -> R = then ; R = else(X) ).
computed(X, R) :- ( X is 1 + 1, X > 2 -> R = then ; R = else ).
same(X, Y, R) :- ( X = Y -> R = yes ; R = no ).
differs(X, Y, R) :- ( X \= Y -> R = yes ; R = no ).
by_builtin(T, R) :- ( functor(T, f, 2), arg(1, T, a), atom(T) -> R = then ; R = else ).

?- undone(X, c, R).
   R = else, det.
?- undone(X, X, R).
   R = else, det.
?- undone(X, Y, R).
   X = a, Y = b, R = then, det.
?- partial(f(X, Y, d), R).
   R = else, det.
?- partial(f(X, g(X), Y), R).
   R = else, det.
?- then_test(X, R).
   R = unbound, det.
?- young(R).
   R = f(_, _), det.
?- local(R).
   R = else(_), det.
?- computed(X, R).
   R = else, det.
?- same(f(X, Y, a), f(1, 2, b), R).
   R = no, det.
?- differs(f(X, a), f(1, b), R).
   R = yes, det.
?- differs(f(X, a), f(1, a), R).
   R = no, det.
?- by_builtin(T, R).
   R = else, det.

% Variables that first occur in one branch

then_only(C, R) :- ( C == yes -> X = bound ; true ), churn, R = r(X).
else_only(C, R) :- ( C == yes -> true ; X = bound ), R = r(X).
in_condition(T, R) :- ( T = f(X), X > 0 -> true ; true ), R = r(X).
condition_and_else(T, R) :- ( T = f(X, 1) -> R = then(X) ; R = else(X, X) ).
one_each(R) :- ( X = 1 ; Y = 2 ; Z = 3 ; true ), R = r(X, Y, Z).
one_each_call(R) :- ( id(1, X) ; id(2, Y) ; churn ), churn, id(r(X, Y), R).
separate(R) :- ( X = 1, R = a(X) ; id(X, Y), R = b(X, Y) ; R = c(X, X) ).
nested(A, B, R) :- ( A == y -> ( B == y -> X = 1 ; Y = 2 ) ; ( B == y -> X = Y ; true ) ), R = X-Y.
in_negation(R) :- \+ ( X = 1, X > 1 ), \+ \+ ( Y = 2, Y > 1 ), R = X-Y.
successive(R) :- ( X = 1 ; true ), ( X = 2 ; Y = X ), R = X-Y.
by_arithmetic(N, R) :- ( N > 0 -> M is N * 2 ; N < 0 -> M is N / 2.0 ; true ), R = m(M).

?- then_only(yes, A), then_only(no, B).
   A = r(bound), B = r(_).
?- else_only(yes, A), else_only(no, B).
   A = r(_), B = r(bound).
?- in_condition(f(1), A), in_condition(f(0), B), in_condition(g, C).
   A = r(1), B = r(_), C = r(_).
?- condition_and_else(f(a, 1), A), condition_and_else(f(a, 2), B).
   A = then(a), B = else(V1, V1).
?- one_each(R).
   R = r(1, _, _) ; R = r(_, 2, _) ; R = r(_, _, 3) ; R = r(_, _, _).
?- one_each_call(R).
   R = r(1, _) ; R = r(_, 2) ; R = r(_, _).
?- separate(R).
   R = a(1) ; R = b(V1, V1) ; R = c(V1, V1).
?- nested(y, y, A), nested(y, n, B), nested(n, y, C), nested(n, n, D).
   A = 1-_, B = _-2, C = V1-V1, D = _-_.
?- in_negation(R).
   R = _-_.
?- successive(R).
   R = 1-1 ; R = 2-_ ; R = V1-V1.
?- by_arithmetic(2, A), by_arithmetic(-1, B), by_arithmetic(0, C).
   A = m(4), B = m(-0.5), C = m(_).

% Values that must outlive a call in another branch

call_in_then(A, B, R) :- ( A > 0 -> churn ; true ), R = A-B.
call_in_condition(A, B, R) :- ( churn, A > 0 -> R = then(B) ; R = else(A, B) ).
retried(A, B, R) :- ( R = left(A) ; R = right(B) ).
retried_late(A, R) :- B is A + 1, ( true ; true ), C is B * 2, id(B-C, R).
reused_slot(R) :- id(a, X), ( id(X, _) ; id(X, W), W == a ), id(b, Y), churn, R = Y.
last_in_branch(A, B, R) :- ( A > B -> id(A, R) ; A < B -> churn, id(B, R) ; R = same ).

?- call_in_then(1, b, X), call_in_then(0, b, Y).
   X = 1-b, Y = 0-b, det.
?- call_in_condition(1, b, X), call_in_condition(0, b, Y).
   X = then(b), Y = else(0, b), det.
?- retried(a, b, R), churn.
   R = left(a) ; R = right(b).
?- retried_late(1, R), churn.
   R = 2-4 ; R = 2-4.
?- reused_slot(R), churn.
   R = b ; R = b.
?- last_in_branch(2, 1, X), last_in_branch(1, 3, Y), last_in_branch(1, 1, Z).
   X = 2, Y = 3, Z = same, det.

% Soft cut

soft(G, X, R) :- ( call(G, X) *-> R = then ; R = else ).
soft_filter(X) :- ( n(X) *-> X > 1 ; X = else ).
soft_fails(X) :- ( n(X) *-> X > 5 ; X = else ).
soft_bare(X) :- ( n(X) *-> true ).
soft_nested(X, Y) :- ( ( n(X) *-> X < 3 ; fail ) *-> ( n(Y), Y > X *-> true ; Y = none ) ; X = no ).
soft_branches(X) :- ( ( X = a ; X = b ) *-> true ; X = c ).
soft_in_hard(X) :- ( ( n(X) *-> X > 1 ; true ) -> true ; X = else ).

?- soft(n, X, R).
   X = 1, R = then ; X = 2, R = then ; X = 3, R = then.
?- soft(n, 4, R).
   R = else, det.
?- soft(id(a), X, R).
   X = a, R = then, det.
?- soft_filter(X).
   X = 2 ; X = 3.
?- soft_fails(X).
   false.
?- soft_bare(X).
   X = 1 ; X = 2 ; X = 3.
?- soft_nested(X, Y).
   X = 1, Y = 2 ; X = 1, Y = 3 ; X = 2, Y = 3.
?- soft_branches(X).
   X = a ; X = b.
?- soft_in_hard(X).
   X = 2, det.

% Negation

absent(X) :- \+ n(X).
probe(X) :- \+ \+ ( n(X), X > 1 ).
not_less(X, Y) :- \+ X < Y.

?- absent(4).
   det.
?- absent(X).
   false.
?- probe(X).
   det.
?- not_less(2, 1).
   det.
?- _N is nan, not_less(_N, 1), not_less(1, _N).
   det.
?- not_less(_, 1).
   error(instantiation_error).
