% Robinson, Martelli-Montanari and the engine, on worked and on random problems.

:- use_module(library(unification)).
:- use_module('tests/support/seeded').

% solved(+Equations, ?Outcome): all three agree on Outcome, and a unifier is carried out.
solved(Equations, Outcome) :-
    robinson(Equations, Result1),
    martelli_montanari(Equations, Result2),
    functor(Result1, Outcome, _),
    functor(Result2, Outcome, _),
    agrees(Equations, Result1),
    agrees(Equations, Result2),
    (   Outcome == mgu
    ->  maplist(call, Equations)
    ;   true
    ).

% The engine's unifier gives the same instance of the problem, or fails too.
agrees(Equations, Result) :-
    copy_term(Equations, Copy),
    (   maplist(call, Copy)
    ->  Result = mgu(Subst),
        subst_apply(Subst, Equations, Instance),
        Instance =@= Copy,
        subst_apply(Subst, Instance, Again),
        Again == Instance
    ;   Result \= mgu(_)
    ).

?- solved([f(a,b,bar(t)) = f(a,V,X)], mgu).
   V = b, X = bar(t).
?- solved([f(top(a),a,g(top(a)),t) = f(V,a,g(V),t)], mgu).
   V = top(a).
?- solved([f(top(b),a,g(top(a)),t) = f(V,a,g(V),t)], clash).
   true.
?- solved([f(a,V,bar(D)) = f(D,k,bar(a))], mgu).
   D = a, V = k.
?- solved([f(X,Y) = f(Z,g(X))], mgu).
   X = Z, Y = g(Z).
?- solved([f(X,Y,X) = f(r,g(X),p)], clash).
   true.
?- solved([f(X,h(X),Y,g(Y)) = f(g(Z),W,Z,X)], mgu).
   X = g(Z), W = h(g(Z)), Y = Z.
?- solved([p(X,X) = p(Y,Z)], mgu).
   X = Z, Y = Z.
?- solved([p(X,Y,a) = p(Y,X,X)], mgu).
   X = a, Y = a.
?- solved([f(X1,X2) = f(c,g(X1))], mgu).
   X1 = c, X2 = g(c).
?- solved([g(X2) = X1, f(X1,h(X1),X2) = f(g(X3),X4,X3)], mgu).
   X2 = X3, X1 = g(X3), X4 = h(g(X3)).
?- solved([X = C, A = f(X,E), A = f(E,D), B = g(C,D), Y = f(A,B)], mgu).
   X = D, C = D, E = D, A = f(D,D), B = g(D,D), Y = f(f(D,D),g(D,D)).
?- solved([A = (D->E), C = (int->D), (int->int->int) = (B->C)], mgu).
   A = (int->E), B = int, C = (int->int), D = int.
?- solved([A = (B->C), B = (A->int)], occurs_check).
   true.

% The algorithms bind nothing, and give their reasons.

?- robinson(f(X,Y) = f(a,g(X)), Result).
   Result = mgu([X = a, Y = g(a)]), det.
?- martelli_montanari(f(X,X) = f(a,b), Result).
   Result = clash(a, b), det.
?- martelli_montanari(g(X) = X, Result).
   Result = occurs_check(X, g(X)).
?- robinson({f(X,Y), f(a,Z), f(W,b)}, mgu(_S)), subst_apply(_S, [X,Y,Z,W], Values).
   Values = [a,b,b,a].
?- robinson([], Result).
   Result = mgu([]).
?- robinson(f(a), _).
   error(type_error(unification_problem, f(a))).
?- martelli_montanari(_, _).
   error(instantiation_error).

?- disagreement_set([f(X,h(X,Y),Y), f(X,k(Y),Y), f(X,a,b)], Set).
   Set = [h(X,Y), k(Y), a].
?- disagreement_set([f(X), f(X)], _).
   false.

rules(Problem, Rules) :-
    martelli_montanari(Problem, _, Steps),
    maplist(arg(1), Steps, Rules).

?- rules(f(a,b,g(_X)) = f(a,_X,g(c)), Rules).
   Rules = [decompose, erase, swap, eliminate, decompose, clash].
?- rules(_X = f(_X), Rules).
   Rules = [occurs_check].
?- show_unification(martelli_montanari, "g(a) = g(X)").
   output("decompose     {g(a) = g(X)}\nswap          {a = X}\neliminate     {X = a}\nMost general unifier: {X = a}\n").
?- show_unification(robinson, _X = f(_X)).
   output("occurs_check  {X1, f(X1)} in {X1, f(X1)}\nNo unifier: X1 occurs in f(X1)\n").

% Substitutions

?- subst_apply([X1 = h(a,X2), X2 = X3], f(X1,X2,X3), T).
   T = f(h(a,X2),X3,X3).
?- subst_compose([X = f(Y), Y = Z], [X = a, Y = b, Z = Y], S).
   S = [X = f(b), Z = Y].
?- martelli_montanari(f(X,a) = f(Y,a), mgu(_S)), subst_equivalent(_S, [X = Y]), subst_equivalent(_S, [Y = X]).
   true.
?- subst_apply([X = a, Y = a], f(X,a) = f(Y,a), Equation).
   Equation = (f(a,a) = f(a,a)).
?- subst_more_general([X = Y], [X = a, Y = a]).
   true.
?- subst_more_general([X = a, Y = a], [X = Y]).
   false.
?- subst_more_general([X = Y], [X = a]).
   false.
?- subst_match(f(X,Y,X), f(g(Z),Y,g(Z)), S).
   S = [X = g(Z)].
?- subst_match(f(X,X), f(_Y,_Z), _).
   false.
?- subst_match(f(a), f(_X), _).
   false.

% Random problems

random_term(Depth, Variables, Term) :-
    pick_weighted([8-variable, 1-(a/0), 1-(b/0), 2-(f/1), 6-(g/2), 1-(g/3)], Kind),
    (   Kind = Name/Arity,
        Depth > 0
    ->  length(Arguments, Arity),
        Below is Depth - 1,
        maplist(random_term(Below, Variables), Arguments),
        Term =.. [Name|Arguments]
    ;   pick(Variables, Term)
    ).

random_outcome(Seed, Outcome) :-
    seed(Seed),
    length(Variables, 6),
    maplist(random_term(3, Variables), [A, B, C, D]),
    pick([[A = B], [A = B, C = D]], Equations),
    robinson(Equations, Result1),
    martelli_montanari(Equations, Result2),
    (   agrees(Equations, Result1),
        agrees(Equations, Result2)
    ->  functor(Result2, Outcome, _)
    ;   Outcome = disagreement(Seed)
    ).

?- setof(_O, _Seed^( between(1, 1000, _Seed), random_outcome(_Seed, _O) ), Outcomes).
   Outcomes = [clash, mgu, occurs_check].

?- subst_apply(_, f(_), _).
   error(instantiation_error).
?- subst_compose([], none, _).
   error(type_error(list, none)).
