add(N, Sum0, Sum) :- integer(N), Sum is Sum0 + N.
label(x, x(N), N, Next) :- Next is N + 1.
swap(a, b).

?- variant(f(X,Y), f(Y,X)).
   true, det.
?- subsumes(f(X), f(a)).
   X = a, det.
?- subsumes_chk(f(a), f(_)).
   false.
?- term_subsumer(f(a,a,b,d), f(c,c,b,e), G).
   G = f(_A,_A,b,_), det.
?- term_factorized(f(g(h(a)),g(h(a)),h(a),k(b)), S, Bs).
   S = f(_A,_A,_B,k(b)), Bs = [_A=g(_B),_B=h(a)], det.
?- same_functor(f(a,b), T, Name, Arity).
   T = f(_,_), Name = f, Arity = 2, det.
?- mapargs(succ, f(1,2), T).
   T = f(2,3), det.
?- mapsubterms(swap, f(a,[a,c|X],g(a)), T).
   T = f(b,[b,c|X],g(b)), det.
?- mapsubterms_var(swap, f(X), T).
   X = a, T = f(b), det.
?- foldsubterms(add, f(1,[2,x],g(3)), 0, Sum).
   Sum = 6, det.
?- foldsubterms(label, f(x,g(x)), T, 0, N).
   T = f(x(0),g(x(1))), N = 2, det.
