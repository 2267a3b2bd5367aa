sample(Tree) :- list_to_rbtree([b-2,a-1,c-3], Tree).

% Toggles random keys, and compares the tree with an ordered set after each step.
churn(0, _, _) :- !.
churn(Steps, Tree0, Keys0) :-
    random_between(1, 60, Key),
    (   rb_delete(Tree0, Key, Tree)
    ->  ord_selectchk(Key, Keys0, Keys)
    ;   rb_insert_new(Tree0, Key, Key, Tree),
        ord_add_element(Keys0, Key, Keys)
    ),
    is_rbtree(Tree),
    rb_keys(Tree, Keys),
    Left is Steps - 1,
    churn(Left, Tree, Keys).

builds(Size) :-
    findall(N-N, between(1, Size, N), Pairs),
    ord_list_to_rbtree(Pairs, Tree),
    is_rbtree(Tree),
    rb_visit(Tree, Pairs).

?- sample(_T), rb_lookup(b, V, _T), rb_size(_T, N).
   V = 2, N = 3, det.
?- sample(_T), rb_lookup(z, _, _T).
   false.
?- sample(_T), rb_insert(_T, b, new, _U), rb_visit(_U, L).
   L = [a-1,b-new,c-3], det.
?- sample(_T), rb_insert_new(_T, b, new, _).
   false.
?- sample(_T), rb_in(K, V, _T).
   K = a, V = 1 ; K = b, V = 2 ; K = c, V = 3.
?- sample(_T), rb_min(_T, Min, _), rb_max(_T, Max, _).
   Min = a, Max = c, det.
?- sample(_T), rb_next(_T, a, Next, _), rb_previous(_T, c, Previous, _).
   Next = b, Previous = b, det.
?- sample(_T), rb_next(_T, c, _, _).
   false.
?- sample(_T), rb_update(_T, a, Old, new, _U), rb_apply(_U, c, succ, _V), rb_visit(_V, L).
   Old = 1, L = [a-new,b-2,c-4], det.
?- sample(_T), rb_del_min(_T, K, _, _U), rb_del_max(_U, L, _, _V), rb_keys(_V, Rest).
   K = a, L = c, Rest = [b], det.
?- sample(_T), rb_map(_T, integer), rb_map(_T, succ, _U), rb_visit(_U, L).
   L = [a-2,b-3,c-4], det.
?- sample(_T), rb_partial_map(_T, [a,c], succ, _U), rb_visit(_U, L).
   L = [a-2,b-2,c-4], det.
?- sample(_T), rb_fold([K-_,Ks,[K|Ks]]>>true, _T, [], L).
   L = [c,b,a], det.
?- sample(_T), rb_clone(_T, _, L).
   L = [a-_,b-_,c-_], det.
?- rb_new(_T), rb_empty(_T), \+ rb_min(_T, _, _).
   true, det.
?- forall(between(0, 40, _Size), builds(_Size)).
   true, det.
?- set_random(seed(1)), rb_new(_T), churn(500, _T, []).
   true, det.
