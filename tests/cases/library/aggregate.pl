age(ann, 30).
age(bob, 25).
age(cy, 30).

?- aggregate_all(count, age(_, _), N).
   N = 3, det.
?- aggregate_all(count, fail, N).
   N = 0, det.
?- aggregate_all(sum(A), age(_, A), S).
   S = 85, det.
?- aggregate_all(max(A), age(_, A), M).
   M = 30, det.
?- aggregate_all(min(A * 2), age(_, A), M).
   M = 50, det.
?- aggregate_all(max(A, P), age(P, A), M).
   M = max(30,ann), det.
?- aggregate_all(min(A, P), age(P, A), M).
   M = min(25,bob), det.
?- aggregate_all(max(_), fail, _).
   false.
?- aggregate_all(bag(A), age(_, A), B), aggregate_all(set(A), age(_, A), S).
   B = [30,25,30], S = [25,30], det.
?- aggregate_all(r(count, sum(A), max(A)), age(_, A), R).
   R = r(3,85,30), det.
?- aggregate_all(r(count, bag(_)), fail, R).
   R = r(0,[]), det.
?- aggregate_all(count, A, age(_, A), N).
   N = 2, det.
?- aggregate_all(sum(A), P, age(P, A), S).
   S = 85, det.
?- aggregate(count, P^age(P, A), N).
   A = 25, N = 1 ; A = 30, N = 2, det.
?- aggregate(bag(P), age(P, A), Ps).
   A = 25, Ps = [bob] ; A = 30, Ps = [ann,cy], det.
?- aggregate(max(A, P), age(P, A), M).
   M = max(30,ann), det.
?- aggregate(sum(A), P, age(P, A), S).
   S = 85, det.
?- aggregate(count, fail, _).
   false.
?- aggregate_all(_, true, _).
   error(instantiation_error).
?- aggregate_all(most, true, _).
   error(domain_error(aggregate_template, most)).
?- foreach(member(X, [1,2]), memberchk(X, L)).
   L = [1,2|_], det.
?- foreach(member(X, [1,2]), _ = X).
   false.
?- foreach(member(X, [1,2]), dif(X, Y)), member(Y, [1,2,3]).
   Y = 3, det.
?- free_variables((p(X, Y), \+ q(_), Z^r(Z, W)), X, [], Vs).
   Vs = [Y,W], det.
