row(1, b).
row(2, a).
row(1, a).

?- distinct(member(X, [a,b,a,c,b])).
   X = a ; X = b ; X = c.
?- distinct(X, row(X, Y)).
   X = 1, Y = b ; X = 2, Y = a.
?- distinct(X, member(X, [f(_),f(_),1,1.0])).
   X = f(_) ; X = 1 ; X = 1.0, det.
?- findall(_R, distinct(_R, (between(1, 1000, _N), _R is _N mod 97)), _L), length(_L, N).
   N = 97, det.
?- reduced(member(X, [a,a,b])).
   X = a ; X = b, det.
?- limit(2, between(1, inf, X)).
   X = 1 ; X = 2, det.
?- limit(0, true).
   false.
?- limit(infinite, member(X, [a,b])).
   X = a ; X = b, det.
?- offset(1, member(X, [a,b,c])).
   X = b ; X = c, det.
?- offset(-1, true).
   error(domain_error(not_less_than_zero, -1)).
?- call_nth(member(X, [a,b]), N).
   X = a, N = 1 ; X = b, N = 2, det.
?- call_nth(between(5, inf, X), 3).
   X = 7, det.
?- call_nth(true, 0).
   error(domain_error(not_less_than_one, 0)).
?- order_by([desc(X)], row(X, Y)).
   X = 2, Y = a ; X = 1, Y = b ; X = 1, Y = a, det.
?- order_by([asc(X), asc(Y)], row(X, Y)).
   X = 1, Y = a ; X = 1, Y = b ; X = 2, Y = a, det.
?- order_by([up], true).
   error(domain_error(order_specifier, up)).
?- group_by(X, Y, row(X, Y), Ys).
   X = 1, Ys = [b,a] ; X = 2, Ys = [a], det.
