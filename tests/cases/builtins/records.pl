% The recorded database, and counters.

:- dynamic fact/1.

?- recordz(k, b), recorda(k, a), recordz(k, c(_)), recorded(k, X).
   X = a ; X = b ; X = c(_).
?- recordz(f(1), one), recorded(f(2), X).
   X = one.
?- current_key(f(X)).
   true.
?- recordz(gone, x, _Ref), erase(_Ref), recorded(gone, _).
   false.
?- current_key(gone).
   false.
?- recordz(named, x, _Ref), recorded(Key, Value, _Ref), instance(_Ref, Term).
   Key = named, Value = x, Term = x.
?- put_attr(_V, colour, red), recordz(attributed, _V), recorded(attributed, _W), get_attr(_W, colour, C).
   C = red.
?- assertz(fact(1), _Ref), instance(_Ref, Clause), erase(_Ref), \+ fact(_).
   Clause = (fact(1) :- true).
?- recorda(_, x).
   error(instantiation_error).
?- recorda(1.5, x).
   error(type_error(key, 1.5)).
?- erase(foo).
   error(type_error(db_reference, foo)).

?- flag(n, Old, Old + 2), flag(n, New, New).
   Old = 0, New = 2.
?- ( flag(n, _, ready), fail ; get_flag(n, Value) ).
   Value = ready.
?- set_flag(n, 1 + 2).
   error(type_error(flag_value, 1 + 2)).
