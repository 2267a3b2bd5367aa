:- use_module(library(error)).
:- multifile error:has_type/2.
error:has_type(even, X) :- integer(X), X mod 2 =:= 0.

?- must_be(integer, 1), must_be(list(atom), [a]), must_be(between(0.0, 1.0), 1), must_be(text, `a`).
   true, det.
?- must_be(integer, _).
   error(instantiation_error).
?- must_be(integer, a).
   error(type_error(integer, a)).
?- must_be(positive_integer, 0).
   error(type_error(positive_integer, 0)).
?- must_be(between(1, 3), 5).
   error(type_error(between(1, 3), 5)).
?- must_be(oneof([a]), b).
   error(type_error(oneof([a]), b)).
?- must_be(list, [a|_]).
   error(instantiation_error).
?- must_be(list, [a|b]).
   error(type_error(list, [a|b])).
?- must_be(list(integer), [1,a]).
   error(type_error(integer, a)).
?- must_be(list_or_partial_list, a).
   error(type_error(list, a)).
?- must_be(chars, [1]).
   error(type_error(char, 1)).
?- must_be(var, a).
   error(uninstantiation_error(a)).
?- must_be(ground, f(_)).
   error(instantiation_error).
?- must_be(boolean, maybe).
   error(type_error(boolean, maybe)).
?- must_be(no_such_type, a).
   error(existence_error(type, no_such_type)).
?- must_be(even, 2).
   true, det.
?- must_be(even, 3).
   error(type_error(even, 3)).
?- is_of_type(pair, a-b).
   true, det.
?- is_of_type(nonneg, -1).
   false.
?- is_of_type(_, a).
   error(instantiation_error).
?- type_error(integer, a).
   error(type_error(integer, a)).
?- domain_error(colour, a).
   error(domain_error(colour, a)).
?- existence_error(key, a, [b]).
   error(existence_error(key, a, [b])).
?- permission_error(open, door, a).
   error(permission_error(open, door, a)).
?- instantiation_error(_).
   error(instantiation_error).
?- resource_error(time).
   error(resource_error(time)).
