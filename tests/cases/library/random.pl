:- set_random(seed(1)).

% Set holds the values that X takes in many runs of Goal.
outcomes(X, Goal, Set) :-
    findall(X, (between(1, 300, _), call(Goal)), Xs),
    sort(Xs, Set).

?- outcomes(_X, random_between(1, 3, _X), S).
   S = [1,2,3], det.
?- outcomes(_X, random(1, 3, _X), S).
   S = [1,2], det.
?- outcomes(_N, (random(_X), _N is floor(_X * 2)), S).
   S = [0,1], det.
?- outcomes(_N, (random(1.0, 3.0, _X), _N is floor(_X)), S).
   S = [1,2], det.
?- outcomes(_X, random_member(_X, [a,b]), S).
   S = [a,b], det.
?- outcomes(_X-_R, random_select(_X, [a,b], _R), S).
   S = [a-[b],b-[a]], det.
?- outcomes(_L, random_select(a, _L, [b]), S).
   S = [[a,b],[b,a]], det.
?- outcomes(_L, random_permutation([1,2,3], _L), S).
   S = [[1,2,3],[1,3,2],[2,1,3],[2,3,1],[3,1,2],[3,2,1]], det.
?- outcomes(_L, random_subseq([a,b], _L, _), S).
   S = [[],[a],[a,b],[b]], det.
?- outcomes(_L, randset(2, 3, _L), S).
   S = [[1,2],[1,3],[2,3]], det.
?- outcomes(_L, randseq(2, 2, _L), S).
   S = [[1,2],[2,1]], det.
?- outcomes(_X, (maybe -> _X = yes ; _X = no), S).
   S = [no,yes], det.
?- maybe(1.0), \+ maybe(0, 5).
   true, det.
?- getrand(_S), random(_X), setrand(_S), random(_Y), _X == _Y.
   true, det.
?- random_between(3, 1, _).
   false.
?- random_member(_, []).
   false.
?- random_between(a, 1, _).
   error(type_error(integer, a)).
