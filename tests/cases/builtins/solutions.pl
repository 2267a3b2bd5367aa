% Grouping and chunking solutions.

age(ann, 7).
age(bob, 9).
age(cy, 7).

shape(1, f(_, _)).
shape(2, f(X, X)).
shape(3, f(_, _)).

?- bagof(Name, age(Name, Age), Names).
   Age = 7, Names = [ann,cy] ; Age = 9, Names = [bob], det.
?- setof(Age, Name^age(Name, Age), Ages).
   Ages = [7,9], det.
?- setof(Age, user:(Name^age(Name, Age)), Ages).
   Ages = [7,9].
?- findall(_L, bagof(_X, shape(_X, _), _L), _Ls), msort(_Ls, Groups).
   Groups = [[1,3],[2]].
?- findall(_L, bagof(_X, (between(1, 20000, _X), _K is _X mod 5000), _L), _Ls), length(_Ls, N).
   N = 5000.

?- findnsols(2, X, member(X, [a,b,c,d]), L).
   L = [a,b] ; L = [c,d], det.
?- findnsols(2, X, (member(X, [1,2,3]), X < 3), L).
   L = [1,2] ; L = [].
?- findnsols(2, X, fail, L).
   L = [].
?- findnsols(0, X, member(X, [a]), L).
   L = [].
?- findnsols(10, X, between(1, inf, X), L, T).
   L = [1,2,3,4,5,6,7,8,9,10|T] ; L = [11,12,13,14,15,16,17,18,19,20|T] ; ... .
?- _Size = count(1), findnsols(_Size, X, between(1, 4, X), L), nb_setarg(1, _Size, 3).
   L = [1] ; L = [2,3,4].
?- findnsols(-1, X, member(X, [a]), _).
   error(domain_error(not_less_than_zero, -1)).

% Outside --iso, a result that cannot be a list is no error.
?- findall(X, member(X, [1]), none).
   false.
?- bagof(X, member(X, [1]), none).
   false.
?- setof(X, member(X, [1]), [1|none]).
   false.
?- sort([1], none).
   false.
?- keysort([1-a], none).
   false.
?- term_variables(f(_), none).
   false.
