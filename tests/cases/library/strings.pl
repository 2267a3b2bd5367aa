:- use_module(library(strings)).

?- string_lines("a\n\nb\n", Lines).
   Lines = ["a","","b"], det.
?- string_lines(S, ["a",b]).
   S = "a\nb\n", det.
?- dedent_lines("  a\n \n    b\n", S, []).
   S = "a\n\n  b\n", det.
?- indent_lines("> ", "a\n\nb\n", S).
   S = "> a\n\n> b\n", det.
?- interpolate_string("{A} and {B,none}", S, ['A'=1], []).
   S = "1 and none".
