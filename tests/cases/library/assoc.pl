sample(Assoc) :- list_to_assoc([b-2,a-1,c-3], Assoc).

% Toggles random keys, and compares the tree with an ordered set after each step.
churn(0, _, _) :- !.
churn(Steps, Assoc0, Keys0) :-
    random_between(1, 60, Key),
    (   del_assoc(Key, Assoc0, Key, Assoc)
    ->  ord_selectchk(Key, Keys0, Keys)
    ;   put_assoc(Key, Assoc0, Key, Assoc),
        ord_add_element(Keys0, Key, Keys)
    ),
    is_assoc(Assoc),
    assoc_to_keys(Assoc, Keys),
    Left is Steps - 1,
    churn(Left, Assoc, Keys).

?- sample(_A), get_assoc(b, _A, V).
   V = 2, det.
?- sample(_A), get_assoc(z, _A, _).
   false.
?- sample(_A), put_assoc(b, _A, X, _B), put_assoc(d, _B, 4, _C), assoc_to_list(_C, L).
   L = [a-1,b-X,c-3,d-4], det.
?- sample(_A), assoc_to_keys(_A, Ks), assoc_to_values(_A, Vs).
   Ks = [a,b,c], Vs = [1,2,3], det.
?- sample(_A), gen_assoc(K, _A, V).
   K = a, V = 1 ; K = b, V = 2 ; K = c, V = 3.
?- sample(_A), get_assoc(a, _A, Old, _B, new), assoc_to_values(_B, Vs).
   Old = 1, Vs = [new,2,3], det.
?- sample(_A), min_assoc(_A, Min, _), max_assoc(_A, Max, _).
   Min = a, Max = c, det.
?- sample(_A), del_min_assoc(_A, K, V, _B), del_max_assoc(_B, L, W, _C), assoc_to_list(_C, Rest).
   K = a, V = 1, L = c, W = 3, Rest = [b-2], det.
?- sample(_A), map_assoc(integer, _A), map_assoc(succ, _A, _B), assoc_to_values(_B, Vs).
   Vs = [2,3,4], det.
?- empty_assoc(_A), max_assoc(_A, _, _).
   false.
?- list_to_assoc([a-1,b-2,c-3,d-4], A).
   A = t(c,3,<,t(b,2,<,t(a,1,-,t,t),t),t(d,4,-,t,t)), det.
?- list_to_assoc([a-1,a-2], _).
   error(domain_error(unique_key_pairs, [a-1, a-2])).
?- ord_list_to_assoc([b-1,a-2], _).
   error(domain_error(key_ordered_pairs, [b-1, a-2])).
?- get_assoc(a, _, _).
   error(instantiation_error).
?- get_assoc(a, foo, _).
   error(type_error(btree, foo)).
?- is_assoc(t(a,1,-,t(b,2,-,t,t),t)).
   false.
?- set_random(seed(1)), empty_assoc(_A), churn(500, _A, []).
   true, det.
