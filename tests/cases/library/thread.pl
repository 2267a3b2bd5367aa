?- concurrent_maplist(succ, [1, 2], Ys), concurrent_maplist(plus, [1, 2], Ys, Zs).
   Ys = [2, 3], Zs = [3, 5].
?- concurrent_maplist(between(1), [2, 3], Ys).
   Ys = [1, 1].
?- concurrent_maplist(integer, [1, a]).
   false.
?- concurrent_forall(member(_X, [1, 2]), _X > 0).
   true.
?- concurrent(2, [member(X, [a, b]), Y is 1 + 1], []).
   X = a, Y = 2.
?- mutex_create(_M), mutex_lock(_M), with_mutex(_M, member(X, [a, b])), mutex_unlock(_M), mutex_destroy(_M).
   X = a.
