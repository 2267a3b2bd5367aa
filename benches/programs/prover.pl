% A resolution prover for Horn clauses by iterative deepening, and a sequent prover for
% propositions, each given N problems. The checksum adds proof depths and counts tautologies.

run(N) :-
    solve_all(N, 0, Depths, 0, Theorems),
    write(Depths-Theorems), nl.

solve_all(0, Depths, Depths, Theorems, Theorems) :- !.
solve_all(N, Depths0, Depths, Theorems0, Theorems) :-
    Which is N mod 4,
    conjecture(Which, Goal),
    deepen(Goal, 1, Depth),
    Depths1 is Depths0 + Depth,
    formula(5, N, Seed, A),
    formula(5, Seed, _, B),
    (   valid([], [imp(and(imp(A, B), A), B)], [], []),
        valid([A], [B], [], [])
    ->  Theorems1 is Theorems0 + 1
    ;   Theorems1 = Theorems0
    ),
    M is N - 1,
    solve_all(M, Depths1, Depths, Theorems1, Theorems).

% Horn clauses. The bound counts inference steps.

deepen(Goal, Bound, Bound) :- prove([Goal], Bound), !.
deepen(Goal, Bound, Depth) :- Next is Bound + 1, deepen(Goal, Next, Depth).

prove([], _).
prove([Goal|Goals], Bound) :-
    Bound > 0,
    Left is Bound - 1,
    axiom(Goal, Subgoals, Goals),
    prove(Subgoals, Left).

axiom(sum(z, Y, Y), Gs, Gs).
axiom(sum(s(X), Y, s(Z)), [sum(X, Y, Z)|Gs], Gs).
axiom(product(z, _, z), Gs, Gs).
axiom(product(s(X), Y, Z), [product(X, Y, W), sum(Y, W, Z)|Gs], Gs).
axiom(below(X, Z), [below(X, Y), below(Y, Z)|Gs], Gs).
axiom(below(a, b), Gs, Gs).
axiom(below(b, c), Gs, Gs).
axiom(below(c, d), Gs, Gs).
axiom(below(d, e), Gs, Gs).
axiom(below(box(X), box(Y)), [below(X, Y)|Gs], Gs).

conjecture(0, product(X, X, s(s(s(s(s(s(s(s(s(z))))))))))).
conjecture(1, below(a, e)).
conjecture(2, product(s(s(_)), s(s(_)), s(s(s(s(s(s(z)))))))).
conjecture(3, below(box(a), box(e))).

% valid(Left, Right, LeftAtoms, RightAtoms): the sequent Left |- Right holds.

valid([F|Ls], Rs, LAs, RAs) :- left(F, Ls, Rs, LAs, RAs).
valid([], [F|Rs], LAs, RAs) :- right(F, Rs, LAs, RAs).

left(p(I), Ls, Rs, LAs, RAs) :- ( among(I, RAs) -> true ; valid(Ls, Rs, [I|LAs], RAs) ).
left(neg(A), Ls, Rs, LAs, RAs) :- valid(Ls, [A|Rs], LAs, RAs).
left(and(A, B), Ls, Rs, LAs, RAs) :- valid([A, B|Ls], Rs, LAs, RAs).
left(or(A, B), Ls, Rs, LAs, RAs) :- valid([A|Ls], Rs, LAs, RAs), valid([B|Ls], Rs, LAs, RAs).
left(imp(A, B), Ls, Rs, LAs, RAs) :- valid(Ls, [A|Rs], LAs, RAs), valid([B|Ls], Rs, LAs, RAs).

right(p(I), Rs, LAs, RAs) :- ( among(I, LAs) -> true ; valid([], Rs, LAs, [I|RAs]) ).
right(neg(A), Rs, LAs, RAs) :- valid([A], Rs, LAs, RAs).
right(and(A, B), Rs, LAs, RAs) :- valid([], [A|Rs], LAs, RAs), valid([], [B|Rs], LAs, RAs).
right(or(A, B), Rs, LAs, RAs) :- valid([], [A, B|Rs], LAs, RAs).
right(imp(A, B), Rs, LAs, RAs) :- valid([A], [B|Rs], LAs, RAs).

among(X, [Y|Ys]) :- ( X == Y -> true ; among(X, Ys) ).

formula(Depth, Seed0, Seed, Formula) :-
    Seed1 is Seed0 * 48271 mod 2147483647,
    (   Depth =:= 0
    ->  I is Seed1 mod 5, Formula = p(I), Seed = Seed1
    ;   Kind is Seed1 mod 4,
        Less is Depth - 1,
        formula(Less, Seed1, Seed2, A),
        formula(Less, Seed2, Seed, B),
        connective(Kind, A, B, Formula)
    ).

connective(0, A, _, neg(A)).
connective(1, A, B, and(A, B)).
connective(2, A, B, or(A, B)).
connective(3, A, B, imp(A, B)).
