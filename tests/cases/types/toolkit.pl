% Environments, schemes and printing.

:- use_module(library(types/environment)).
:- use_module(library(types/notation)).
:- use_module(library(types/printing)).

% quantified(+Env, +Type, -Count)
quantified(Env, Type, Count) :-
    generalise(Env, Type, forall(Variables, _)),
    length(Variables, Count).

?- env_from_pairs([x-int, y-bool, x-char], _Env), env_lookup(_Env, x, Type).
   Type = char, det.
?- env_empty(_Env), env_lookup(_Env, x, _).
   false.

?- env_from_pairs([x-_A], _Env), generalise(_Env, (_A -> _B), forall([_V], _)), _V == _B.
   true, det.
% A variable becomes free in the environment by unification, in either direction.
?- env_from_pairs([x-_A], _Env), _A = list(_B), _C = _B, quantified(_Env, _B * _C * _D, N).
   N = 1.
?- env_from_pairs([x-_A], _Outer), env_bind(y, _B, _Outer, _), quantified(_Outer, _B, N).
   N = 1.
?- env_from_pairs([x-_A], _Outer), env_bind(y, _B, _Outer, _), _A = _B, quantified(_Outer, _B, N).
   N = 0.
?- env_from_pairs([x-_A], _Env), ( _A = list(_B), fail ; quantified(_Env, _B, N) ).
   N = 1.
?- env_from_pairs([f-forall([_A], (_A -> _B))], _Env), quantified(_Env, _A * _B, N).
   N = 1.
?- env_from_pairs([x-_A], _), _A = list(_A).
   false.

?- instantiate(forall([A], (A -> A -> Free)), Type).
   Type = (B -> B -> Free), det.
?- instantiate(list(A), Type).
   Type = list(A).

?- instantiate_rigid(forall([_A, _B], _A * _B), _, _X * _X).
   false.
?- scheme_subsumes(forall([_A, _B], (_A -> _B)), forall([_C], (_C -> _C))).
   true.
?- scheme_subsumes(forall([_C], (_C -> _C)), forall([_A, _B], (_A -> _B))).
   false.
?- scheme_subsumes(forall([_A], (_A -> _A)), (int -> int)).
   true.
?- scheme_subsumes((_Free -> _Free), forall([_A], (_A -> _A))).
   false.

?- type_text(((A -> B) -> A -> list(B)), Text).
   Text = "('a -> 'b) -> 'a -> 'b list", det.
?- type_text(*(int * int, (a -> b), list(a * b)), Text).
   Text = "(int * int) * (a -> b) * (a * b) list".
?- type_text((int * int -> map((a -> b), option(list(_)))), Text).
   Text = "int * int -> (a -> b, 'a list option) map".
?- type_text((forall([_A], (_A -> _A)) -> record([x-int|_])), Text).
   Text = "(forall 'a. 'a -> 'a) -> {x : int | 'b}".
?- types_text([(_A -> _B), _B, rigid(9) * rigid(4), rigid(4)], Texts).
   Texts = ["'a -> 'b", "'b", "a * b", "b"].
?- length(_Vs, 28), types_text(_Vs, _Texts), last(_Texts, Last).
   Last = "'b1".

round_trip(Source) :-
    notation_term(Source, Term),
    notation_text(Term, Source).

?- notation_term("fun f x:int -> f x + 1 * 2", Term).
   Term = lam(f, lam(x, int, op(+, app(var(f), var(x)), op(*, int(1), int(2))))), det.
?- maplist(round_trip, [ "Λa. λx:a -> a. f [a * a] (g x)", "(1 - 2) * 3 - (4 - 5)",
                         "let r = {x = 1, y = \"s\"} in {z = r.x | r}",
                         "if (a as top array).(0) then ([|1; 2.5|], true) else (b : {})" ]).
   true.
?- notation_term("fun x -> (x", _).
   error(source_error(syntax(_, _), 11-11)).
