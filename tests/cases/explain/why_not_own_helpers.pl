% A program with its own member/2, contexts that are no lists, and type schemes.

:- ensure_loaded('tests/support/blame.pl').
:- op(800, xfx, ⊢).

member(X, [X|_]).
member(X, [_|Xs]) :- member(X, Xs).

reverse(_, _) :- throw(not_the_librarys).

type(Env, var(X), T) :- member(X-T, Env).
type(Env, poly(X), T) :- member(X-Scheme, Env), instance(Scheme, T).
type(Env, not(E), bool) :- type(Env, E, bool).
type(Env, op(Op, L, R), T) :- type(Env, L, TL), type(Env, R, TR), signature(Op, TL, TR, T).

instance(forall(Kept, General), T) :- copy_term(Kept-General, Kept-T).

signature(+, int, int, int).
signature(+, text, text, text).
signature(<, int, int, bool).

Γ ⊢ X : T :- atom(X), bound(X : T, Γ).
Γ ⊢ λ(X, A, E) : (A -> B) :- (Γ, X : A) ⊢ E : B.
Γ ⊢ ap(F, E) : B :- Γ ⊢ F : (A -> B), Γ ⊢ E : A.

bound(X : T, (_, X : T)).
bound(X : T, (Γ, Y : _)) :- X \== Y, bound(X : T, Γ).

?- blamed(type([y-bool, x-int], not(var(x)), _), Premise, Cause).
   Premise = 'type(Env,E,bool)', Cause = bool/int.
?- blamed(type([y-bool], not(var(x)), _), Premise, Cause).
   Premise = 'member(X-T,Env)', Cause = not_found(x, [y-bool]).
?- blamed(type([x-forall([], int)], not(poly(x)), _), Premise, Cause).
   Premise = 'type(Env,E,bool)', Cause = bool/int.
?- blamed(type([x-int, y-bool], op(<, var(x), var(y)), _), Premise, Cause).
   Premise = 'signature(Op,TL,TR,T)', Cause = bool/int.
?- blamed((nil ⊢ λ(f, (a -> a), λ(x, b, ap(f, x))) : _), Premise, Cause).
   Premise = 'Γ⊢E:A', Cause = a/b.
?- blamed((nil ⊢ λ(x, b, y) : _), Premise, Cause).
   Premise = 'bound(X:T,Γ)', Cause = not_found(y, (nil, x : b)).
