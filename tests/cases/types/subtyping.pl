:- use_module(library(types/subtyping)).
:- use_module('tests/support/seeded').

% both(+Sub, +Super, -Answer): the algorithm and the declarative rules agree.
both(S, T, Answer) :-
    ( is_subtype(S, T) -> Answer = yes ; Answer = no ),
    ( derivable_subtype(S, T) -> Answer == yes ; Answer == no ).

?- both("int", "real", A).
   A = yes.
?- both("real", "int", A).
   A = no.
?- both("nat", "real", A).
   A = yes.
?- both("real -> int", "int -> real", A).
   A = yes.
?- both("int -> int", "real -> int", A).
   A = no.
?- both("{x : int, y : bool}", "{y : bool}", A).
   A = yes.
?- both("{y : bool}", "{x : int, y : bool}", A).
   A = no.
?- both("{p : {x : nat, y : int}}", "{p : {x : real}}", A).
   A = yes.
?- both("top -> bottom", "{} -> int * int", A).
   A = yes.

random_type(Depth, Type) :-
    (   Depth =:= 0
    ->  pick([nat, int, real, real, bool, top], Type)
    ;   Below is Depth - 1,
        maplist(random_type(Below), [A, B]),
        pick([A, (A -> B), (A -> B), A * B, record([x-A]), record([y-B, x-A])], Type)
    ).

random_answer(Seed, Answer) :-
    seed(Seed),
    maplist(random_type(1), [S, T]),
    (   both(S, T, Answer)
    ->  true
    ;   Answer = disagreement(S, T)
    ).

?- setof(_A, _Seed^( between(1, 150, _Seed), random_answer(_Seed, _A) ), Answers).
   Answers = [no, yes].

% Inference

?- coercion_type("λf x. f (f x)", Type, Coercions).
   Type = ((A -> B) -> A -> B), Coercions = [B =< A], det.
?- coercion_type("if true then 1 else 1.5", Type, Coercions).
   Type = real, Coercions = [].
?- coercion_type("(λr. sqrt r.x) {x = 1, y = true}", Type, Coercions).
   Type = real, Coercions = [].
?- coercion_type("(λf. f 1) sqrt", Type, Coercions).
   Type = real, Coercions = [].
?- show_coercions("λr. r.x + r.y").
   output("'a -> int  where 'a <: {x : int}, 'a <: {y : int}\n").
?- show_coercions("(λf. f 1.5) (λx. x + 1)").
   output("real is not a subtype of int\n"), false.
?- coercion_type("(λr. r.y) {x = 1}", _, _).
   false.
