:- use_module(library(types/erasure)).

outcomes(Source, Erased, Reified) :-
    erased_outcome(Source, Erased),
    reified_outcome(Source, Reified).

?- erase_types("λx:top. ((x : top) as int)", Term).
   Term = lam(x, var(x)), det.

% A typed term and its erasure have the same value.
?- outcomes("let twice = λf:int -> int. λx:int. f (f x) in twice (λn:int. n * 3) 2", V, V).
   V = value("18").
?- outcomes("((1 : top) as int) + 1", V, V).
   V = value("2").
?- outcomes("let a = [|(1 : top); 2|] in let u = a.(1) <- 1 < 2 in a", V, V).
   V = value("[|1; true|]").
?- outcomes("(((λx:top. 1) : top) as int -> top) 5", V, V).
   V = value("1").
?- outcomes("[|1|].(1)", V, V).
   V = stopped("The index 1 is out of bounds").

?- outcomes("((true : top) as int)", Erased, Reified).
   Erased = value("true"), Reified = stopped("Bad cast from bool to int").
?- outcomes("let a = [|1|] in let u = (a : top array).(0) <- true in a.(0)", Erased, Reified).
   Erased = value("true"), Reified = stopped("Bad store of bool into an array of int").
?- erased_outcome("((true : top) as int) + 1", Erased).
   Erased = stopped("Evaluation is stuck at true + 1").

?- show_erasure("(true as int)").
   output("int is not a subtype of bool\n"), false.
?- show_erasure("[|1|].(0) <- true").
   output("bool is not a subtype of int\n"), false.
