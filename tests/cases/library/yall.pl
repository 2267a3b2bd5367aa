pair(1, a).
pair(2, b).

?- maplist([X,Y]>>(Y is X * X), [1,2,3], L).
   L = [1,4,9], det.
?- foldl([X,S0,S]>>(S is S0 + X), [1,2,3], 0, Sum).
   Sum = 6, det.
?- call([X]>>plus(X), 1, 2, Y).
   Y = 3, det.
?- call([X]>>(Y = X), 1).
   true, det.
?- call({Y}/[X]>>(Y = X), 1).
   Y = 1, det.
?- N = 10, maplist([X,Y]>>(Y is X + N), [1,2], L).
   N = 10, L = [11,12], det.
?- {X}/pair(X, Y).
   X = 1 ; X = 2, det.
?- call({X}/pair(X), Y).
   X = 1, Y = a ; X = 2, Y = b, det.
?- call([A-_]>>([B]>>(B = A)), 1-2, Y).
   Y = 1, det.
?- call([X]>>(X = 1 ; X = 2), Y).
   Y = 1 ; Y = 2, det.
?- call([A,B,C,D,E]>>(E = [A,B,C,D]), 1, 2, 3, 4, L).
   L = [1,2,3,4], det.
?- catch(call([_,_]>>true, 1), error(domain_error(Domain, _), _), true).
   Domain = lambda_parameters, det.
?- _Lambda = (a>>true), call(_Lambda, 1).
   error(type_error(list, a)).
?- _Lambda = (a/[_]>>true), call(_Lambda, 1).
   error(type_error(lambda_free, a)).
?- is_lambda([X]>>p(X)).
   true, det.
?- is_lambda(1/2).
   false.
?- lambda_calls([_]>>p, [1,2], Goal).
   Goal = p(2), det.
