:- use_module(library(types/rows)).

?- row_type("fun p -> (p.name, p.age + 1)", Type).
   Type = (record([name-A, age-int|_]) -> A * int), det.
?- row_type("(fun p -> (p.name, p.age + 1)) {age = 7, tall = true, name = \"Ada\"}", Type).
   Type = string * int.
?- show_rows("(fun p -> (p.name, p.age + 1)) {name = \"Ada\"}").
   output("A record lacks the field age\n"), false.
?- show_rows("{age = true}.age + 1").
   output("Cannot unify int with bool\n"), false.

?- row_type("if true then {x = 1, y = true} else {y = false, x = 2}", Type).
   Type = record([x-int, y-bool]).
?- row_type("if true then {x = 1} else {x = 1, y = 2}", _).
   false.
?- row_type("let get r = r.x in (get {x = 1}, get {y = 2, x = true})", Type).
   Type = int * bool.
?- show_rows("fun r -> {x = 1 | r}").
   output("{| 'a} -> {x : int | 'a}\n").
?- row_type("{x = true | {x = 1}}.x", Type).
   Type = bool.

% Two rows with one tail and different fields would grow for ever.
?- row_type("fun r -> if true then {x = 1 | r} else {y = 1 | r}", _).
   false.
?- row_type("fun r -> r.f r", _).
   false.
