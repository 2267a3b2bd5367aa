sample(Heap) :- list_to_heap([2-b,1-a,3-c], Heap).

?- sample(_H), heap_to_list(_H, L), heap_size(_H, N).
   L = [1-a,2-b,3-c], N = 3, det.
?- sample(_H), get_from_heap(_H, P, K, _R), heap_to_list(_R, L).
   P = 1, K = a, L = [2-b,3-c], det.
?- sample(_H), add_to_heap(_H, 0, z, _G), min_of_heap(_G, P, K).
   P = 0, K = z, det.
?- sample(_H), min_of_heap(_H, P1, K1, P2, K2).
   P1 = 1, K1 = a, P2 = 2, K2 = b, det.
?- sample(_H), delete_from_heap(_H, P, b, _R), heap_to_list(_R, L).
   P = 2, L = [1-a,3-c], det.
?- sample(_H), delete_from_heap(_H, _, z, _).
   false.
?- sample(_H), singleton_heap(_S, 2.5, x), merge_heaps(_H, _S, _M), is_heap(_M), heap_to_list(_M, L).
   L = [1-a,2-b,2.5-x,3-c], det.
?- list_to_heap([1-a,2-b,1-c,0-d,1-e,2-f], _H), heap_to_list(_H, L).
   L = [0-d,1-c,1-a,1-e,2-f,2-b], det.
?- empty_heap(_H), get_from_heap(_H, _, _, _).
   false.
?- is_heap(foo).
   false.
