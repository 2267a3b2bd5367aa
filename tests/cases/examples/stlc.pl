:- ensure_loaded('examples/stlc.pl').

?- infer(lam(f, lam(x, app(var(f), var(x))))).
   output("(A->B)->A->B\n").
?- type([], lam(f, lam(g, lam(x, app(var(f), app(var(g), var(x)))))), T).
   T = ((_B->_C)->(_A->_B)->_A->_C).
?- type([], lam(x, app(var(x), var(x))), _).
   false.
?- type([], lam(x, lam(x, var(x))), T).
   T = (_A->_B->_B).
?- type([], lam(x, if(var(x), int(1), int(0))), T).
   T = (bool->int).
?- type([], if(true, int(1), false), _).
   false.
?- type([], var(x), _).
   false.
% differs(swipl): it leaves choice points in these rules
?- type([], lam(f, lam(x, if(var(x), app(var(f), int(1)), int(0)))), T).
   T = ((int->int)->bool->int), det.
