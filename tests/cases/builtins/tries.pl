?- trie_new(_T), trie_insert(_T, f(_, a), 1), trie_lookup(_T, f(_, a), V), \+ trie_lookup(_T, f(b, a), _).
   V = 1.
?- trie_new(_T), trie_insert(_T, a), \+ trie_insert(_T, a), trie_gen(_T, K).
   K = a.
?- trie_new(_T), trie_insert(_T, a, 1), trie_insert(_T, a, 2).
   error(permission_error(modify, trie_key, a)).
?- trie_new(_T), forall(member(_K-_V, [a-1, b-2, a-3]), trie_update(_T, _K, _V)),
   setof(_A-_B, trie_gen(_T, _A, _B), Pairs).
   Pairs = [a-3, b-2].
?- trie_new(_T), trie_new(_U), trie_insert(_T, a, 1), \+ trie_gen(_U, _, _),
   trie_delete(_T, a, V), \+ trie_lookup(_T, a, _).
   V = 1.
?- trie_new(_T), is_trie(_T), trie_destroy(_T), \+ is_trie(_T).
   true.
