:- use_module(library(types/hm_light)).

?- hm_light_type([f-(_A -> _A)], "f (f 2 = 2)", _).
   false.
?- hm_light_constraints([f-(_A -> _A)], "f (f 2 = 2)", _T, _C), copy_term_nat(_T-_C, Type-Constraints).
   Constraints = [(A -> A) = (int -> B), B = int, (A -> A) = (bool -> Type)].
?- hm_light_type([f-forall([_A], (_A -> _A))], "f (f 2 = 2)", Type).
   Type = bool, det.
?- hm_light_type([], "let f = fun x -> x in let y = f 2 in f true", _).
   false.
?- hm_light_type([], "let f = fun x -> x; let y = f 2; f true", Type).
   Type = bool.
?- hm_light_type([], "fun f x -> if f x then x + 1 else 0", Type).
   Type = ((int -> bool) -> int -> int).
?- hm_light_type([], "fun x -> x x", _).
   false.
?- show_hm_light("fun x -> x + 1").
   output("⊢ λx. x + 1 : 'a -> int ⊣\n    'a = int\n    int = int\n- : int -> int\n").
?- show_hm_light("(1, 2)").
   output("This system has no rule for (1, 2)\n"), false.
