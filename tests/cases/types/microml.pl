:- use_module(library(types/microml)).

?- microml_type("foo f g x = if f(x == 1) then g(x) else 20", Type).
   Type = "((Bool -> Bool), (Int -> Int), Int) -> Int", det.
?- microml_type("foo f g x = if f(x) then g(x) else 20", Type).
   Type = "((a -> Bool), (a -> Int), a) -> Int".
?- microml_type("foo f x = if x then lambda t -> f(t) else lambda j -> f(x)", Type).
   Type = "((Bool -> a), Bool) -> (Bool -> a)".
?- microml_type("fact n = if n < 1 then 1 else n * fact(n - 1)", Type).
   Type = "Int -> Int".
?- microml_type("foo f = f(1) + f(1, 2)", _).
   false.
?- microml_type("foo x = x(x)", _).
   false.
?- microml_type("foo x = y", _).
   error(source_error(unbound(variable, y), 8-9)).

?- microml_stages("f x = x(1)", Names, Equations, mgu(_)).
   Names = [(0-10)-F, (6-10)-Call, (6-7)-X, (8-9)-One],
   Equations = [(8-9)-(One = 'Int'), (6-10)-(X = ([One] -> Call)), (0-10)-(F = ([X] -> Call))].
?- show_microml("one = 1").
   output("Type names\n    t0                          1\n\c
           Equations\n    t0 = Int                    1\n\c
           Solution\n    t0 = Int\nType: Int\n").
