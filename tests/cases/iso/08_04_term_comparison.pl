% ISO/IEC 13211-1, 7.2 and 8.4: term order and comparison.

% 8.4.1 The six comparisons

?- 1.0 @=< 1.
   true.
?- 1.0 @< 1.
   true.
?- 2.0 @< 1.
   true.
?- 1 \== 1.
   false.
?- 1 == 1.0.
   false.
?- aardvark @=< zebra.
   true.
?- short @=< short.
   true.
?- short @< short.
   false.
?- short @>= shorter.
   false.
?- 'Z' @< a.
   true.
?- '' @< a.
   true.
?- foo(b) @> foo(a).
   true.
?- foo(a, b) @< north(a).
   false.
?- foo(a, X) @< foo(b, Y).
   true.
?- [a] @> f(a).
   true.
?- X @=< X, X @>= X, X == X.
   true.
?- X == Y.
   false.
?- _ \== _.
   true.
?- X @< 1.0, 1 @< a, z @< a(a).
   true.
?- (X @< Y -> Y @> X ; X @> Y).
   true.

% 8.4.2 compare/3 (Cor. 2)

?- compare(O, 3, 5).
   O = (<).
?- compare(O, d, d).
   O = (=).
?- compare(O, 3, 3.0).
   O = (>).
?- compare(O, O, <).
   O = (<).
?- compare(<, <, <).
   false.
?- compare(1+2, 3, 3.0).
   error(type_error(atom, 1+2)).
?- compare(>=, 3, 3.0).
   error(domain_error(order, >=)).

% 8.4.3 sort/2 (Cor. 2)

?- sort([], L).
   L = [].
?- sort([1, 1], L).
   L = [1].
?- sort([b, f(a), 2, 7.0, a, 1, g(a, a), 2, z(a), V], L).
   L = [V,7.0,1,2,a,b,f(a),z(a),g(a,a)].
?- sort([X, 1], [1, 1]).
   X = 1.
?- sort([1, 1], [1, 1]).
   false.
?- sort([b, a], [a|T]).
   T = [b].
?- sort(_, _).
   error(instantiation_error).
?- sort([a|_], _).
   error(instantiation_error).
?- sort(a, _).
   error(type_error(list, a)).
?- sort([a|b], _).
   error(type_error(list, [a|b])).
?- sort([], [a|b]).
   error(type_error(list, [a|b])).

% 8.4.4 keysort/2 (Cor. 2)

?- keysort([], L).
   L = [].
?- keysort([1-1, 1-1], L).
   L = [1-1,1-1].
?- keysort([2-z, 1-y, 2-a, 1-z, 1-a], L).
   L = [1-y,1-z,1-a,2-z,2-a].
?- keysort([X-1, 1-1], [2-1, 1-1]).
   X = 2.
?- keysort(_, _).
   error(instantiation_error).
?- keysort([a-1|_], _).
   error(instantiation_error).
?- keysort([a-1, _], _).
   error(instantiation_error).
?- keysort([a-1|b], _).
   error(type_error(list, [a-1|b])).
?- keysort([], a).
   error(type_error(list, a)).
?- keysort([a], _).
   error(type_error(pair, a)).
?- keysort([a-1], [a]).
   error(type_error(pair, a)).
