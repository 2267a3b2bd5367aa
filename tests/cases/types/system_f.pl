:- use_module(library(types/system_f)).

?- system_f_synthesise("Λa. λx:a. x", Type).
   Type = forall([A], (A -> A)), det.
?- system_f_check("λf. (f 1, f true)", "(∀a. a→a) → int×bool").
   true, det.
?- system_f_synthesise("λf. (f 1, f true)", _).
   false.
?- system_f_check("λx. 1", "∀a. a→a").
   false.
?- system_f_check("λx. x", "forall a. a -> a").
   true.
?- system_f_check("λx y. y", "∀a. ∀b. a → b → a").
   false.

% Explicit type application may be impredicative.
?- show_system_f("λx:∀a. a→a. x [∀a. a→a] x").
   output("(forall a. a -> a) -> forall b. b -> b\n").
?- show_system_f("let id = Λa. λx:a. x in (id [int] 1, id true)").
   output("int * bool\n").
?- show_system_f("Λb. (Λa. Λb. λx:a. λy:b. x) [b]").
   output("forall a. forall b. a -> b -> a\n").

% An argument must be polymorphic enough, and no type variable leaves its scope.
?- system_f_synthesise("(λf:∀a. a→a. f 1) (λx. x)", Type).
   Type = int.
?- system_f_synthesise("(λf:∀a. a→a. f 1) (λx:int. x)", _).
   false.
?- system_f_check("λg:int → int. 1", "(∀a. a→a) → int").
   true.
?- system_f_check("λg:∀a. a→a. 1", "(int → int) → int").
   false.
?- show_system_f("λk:∀b. b → int. k (λy. (λx. y : ∀a. a→a))").
   output("The type variable a would escape its scope\n"), false.
?- show_system_f("λx:a. x").
   output("Unbound type a\n"), false.
