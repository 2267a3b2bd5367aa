:- use_module(library(lambda_calculus)).

?- lambda_parse("λf x. f x y", Term).
   Term = lam(f, lam(x, app(app(var(f), var(x)), var(y)))), det.
?- lambda_parse('f \\x. x y', Term).
   Term = app(var(f), lam(x, app(var(x), var(y)))).
?- lambda_parse("λx. (x", _).
   error(syntax_error(_)).
?- lambda_text("((λx.(x)) ((a b) (c d)))", Text).
   Text = "(λx. x) (a b (c d))".

?- lambda_free_variables("λx. x y", Names).
   Names = [y].
?- alpha_equivalent("λx.(λy.y) x", "λz.(λy.y) z").
   true, det.
?- alpha_equivalent("λx y. x", "λx x. x").
   false.
?- alpha_equivalent("λx. y", "λx. z").
   false.

?- lambda_substitute(y, "λz. x z", "λx. y x", _T), alpha_equivalent(_T, "λw. (λz. x z) w").
   true.
?- lambda_substitute(x, "y", "λx. x", Term).
   Term = lam(x, var(x)).
?- lambda_substitute(y, "x", "λx. λx'. y x x'", _T), alpha_equivalent(_T, "λa b. x a b").
   true.

?- eta_step("λx. f x", Term).
   Term = var(f).
?- eta_step("λx. x x", _).
   false.
?- beta_step("(λx. x) ((λy. y) z)", _T), lambda_text(_T, Text).
   Text = "(λy. y) z" ; Text = "(λx. x) z".

% Normal order finds a normal form if there is one.
?- lambda_normalise([beta], 10, "(λx. y) ((λx. x x) (λx. x x))", Result).
   Result = normal(var(y)), det.
?- lambda_normalise([beta], 50, "(λx. x x) (λx. x x)", stopped(_T)), lambda_text(_T, Text).
   Text = "(λx. x x) (λx. x x)".
?- lambda_normalise([beta], 100, "(λm n. n m) (λf x. f (f x)) (λf x. f (f (f x)))", normal(_T)),
   alpha_equivalent(_T, "λf x. f (f (f (f (f (f (f (f x)))))))").
   true.
?- show_reduction("λx. (λy. y) f x").
   output("   λx. (λy. y) f x\n→β λx. f x\n→η f\n").

?- lambda_substitute("x", "y", "x", _).
   error(type_error(atom, "x")).
