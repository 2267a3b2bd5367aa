?- sub_term(X, f(a,g(b))).
   X = f(a,g(b)) ; X = a ; X = g(b) ; X = b.
?- contains_term(g(X), f(a,g(b))).
   X = b, det.
?- contains_var(X, f(g(X))), free_of_var(Y, f(X)).
   true, det.
?- free_of_term(g(_), f(a)).
   true, det.
?- free_of_term(a, f(_)).
   false.
?- occurrences_of_term(f(_), g(f(a),_,f(b)), N).
   N = 3, det.
?- occurrences_of_var(X, g(X,f(X),_), N).
   N = 2, det.
?- sub_term_shared_variables(f(X,Y), g(f(X,Y),Y), Vs).
   Vs = [Y], det.
