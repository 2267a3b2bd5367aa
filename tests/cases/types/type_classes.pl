:- use_module(library(types/type_classes)).

?- show_type_classes("square x = x * x").
   output("square :: Num a => a -> a\nsquare = λd1. λx. d1.mul x x\n"), det.
?- type_class_value("square x = x * x; (square 3, square 1.5)", Value).
   Value = pair(9, 2.25).
?- type_class_elaborate("square x = x * x; square 3", [_, item(it, Scheme, Term)]).
   Scheme = forall([], qualified([], 'Int')), Term = app(app(var(square), var(numInt)), int(3)).
?- show_type_classes("square x = x * x; square true").
   output("No instance of Num for Bool\n"), false.
?- show_type_classes("(λx. x) == (λx. x)").
   output("No instance of Eq for 'a -> 'a\n"), false.

% An instance may need dictionaries of its own.
?- show_type_classes("same x = (x, 1) == (x, 2)").
   output("same :: Eq a => a -> Bool\nsame = λd1. λx. (eqPair d1 eqInt).equal (x, 1) (x, 2)\n").
?- type_class_value("(((1, true), 2.5) == ((1, true), 2.5), (1, true) == (1, false))", Value).
   Value = pair(true, false).

% A local let takes its own dictionaries, and passes on those of its context.
?- type_class_value("f x = let g y = (y + y, x * x) in (g 1, g 0.5); f 3", Value).
   Value = pair(pair(2, 9), pair(1.0, 9)).
?- type_class_value("twice d1 = d1 + d1; twice 2", Value).
   Value = 4.
?- show_type_classes("f x = (λg. x) (λy. y + y)").
   output("Nothing decides which instance of Num to use\n"), false.
