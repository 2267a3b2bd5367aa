?- member(X, [a,b,c]).
   X = a ; X = b ; X = c, det.
?- member(a, L).
   L = [a|_] ; L = [_,a|_] ; L = [_,_,a|_] ; ... .
?- append(X, Y, [1,2]).
   X = [], Y = [1,2] ; X = [1], Y = [2] ; X = [1,2], Y = [].
?- append([[1],[],[2,3]], L).
   L = [1,2,3], det.
?- append(_, _).
   error(instantiation_error).
?- prefix(P, [1,2]).
   P = [] ; P = [1] ; P = [1,2].
?- select(X, [a,b], Rest).
   X = a, Rest = [b] ; X = b, Rest = [a], det.
?- select(a, L, [b]).
   L = [a,b] ; L = [b,a].
?- selectchk(a, [a,b,a], Rest).
   Rest = [b,a], det.
?- select(a, [a,b,a], x, L).
   L = [x,b,a] ; L = [a,b,x].
?- selectchk(a, [a,b,a], x, L).
   L = [x,b,a], det.
?- nextto(X, Y, [1,2,3]).
   X = 1, Y = 2 ; X = 2, Y = 3.
?- delete([f(1),g,X,f(2)], f(_), L).
   L = [g], det.
?- nth0(I, [a,b], X).
   I = 0, X = a ; I = 1, X = b, det.
?- nth0(5, [a,b,c,d,e,f,g], X).
   X = f, det.
?- nth1(2, L, x).
   L = [_,x|_], det.
?- nth1(0, [a], _).
   false.
?- nth0(a, [a], _).
   error(type_error(integer, a)).
?- nth1(2, [a,b,c], X, Rest).
   X = b, Rest = [a,c], det.
?- nth0(I, L, x, [a]).
   I = 0, L = [x,a] ; I = 1, L = [a,x].
?- nth0(-1, [a], _, _).
   error(type_error(nonneg, -1)).
?- last([a,b], X).
   X = b, det.
?- last([], _).
   false.
?- same_length(L, [a,b]).
   L = [_,_], det.
?- proper_length([a|_], _).
   false.
?- reverse([1,2,3], L).
   L = [3,2,1], det.
?- reverse(L, [1,2,3]).
   L = [3,2,1], det.
?- permutation([1,2,3], P).
   P = [1,2,3] ; P = [1,3,2] ; P = [2,1,3] ; P = [2,3,1] ; P = [3,1,2] ; P = [3,2,1].
?- permutation(P, [1,2,3]).
   P = [1,2,3] ; P = [1,3,2] ; P = [2,1,3] ; P = [3,1,2] ; P = [2,3,1] ; P = [3,2,1].
?- permutation(a, _).
   error(type_error(list, a)).
?- flatten([a,[b,[X,[]],c]|Y], L).
   L = [a,b,X,c,Y], det.
?- clumped([a,a,b,a], L).
   L = [a-2,b-1,a-1], det.
?- max_member(X, [1,a,f(x),2.0]), min_member(Y, [a,1,1.0]).
   X = f(x), Y = 1.0, det.
?- max_member(=<, X, [1,3,2]), min_member(>=, Y, [1,3,2]).
   X = 3, Y = 3, det.
?- max_member(_, []).
   false.
?- sum_list([1,2.5], S), max_list([1,3,2], Max), min_list([2,1,3], Min).
   S = 3.5, Max = 3, Min = 1, det.
?- sum_list([a], _).
   error(type_error(evaluable, a/0)).
?- max_list([], _).
   false.
?- numlist(1, 4, L).
   L = [1,2,3,4], det.
?- numlist(3, 1, _).
   false.
?- numlist(a, 1, _).
   error(type_error(integer, a)).
?- is_set([a,X,Y]).
   true, det.
?- is_set([a,b,a]).
   false.
?- list_to_set([b,X,a,1,b,1.0,X], S).
   S = [b,X,a,1,1.0], det.
?- intersection([c,a,b], [b,c], I), union([c,a], [b,c], U), subtract([c,a,b], [a], S).
   I = [c,b], U = [a,b,c], S = [c,b], det.
?- subset([a,b], [b,c,a]).
   true, det.
?- subset([a,d], [b,c,a]).
   false.
% differs(swipl): subseq/3 came after version 9.0.
?- findall(_Chosen-_Others, subseq([a,b], _Chosen, _Others), _L), msort(_L, Splits).
   Splits = [[]-[a,b],[a]-[b],[a,b]-[],[b]-[a]].
% differs(swipl): it reports that no rule matches.
?- sum_list([1|_], _).
   error(instantiation_error).
