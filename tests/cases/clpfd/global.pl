:- use_module(library(clpfd)).

?- [_X, _Y] ins 1..2, Z in 1..3, all_distinct([_X, _Y, Z]).
   Z = 3, det.
% differs(swipl): it waits until every domain is finite.
?- [_X, _Y] ins 1..2, all_distinct([_X, _Y, _Z]), fd_dom(_Z, D).
   D = inf..0 \/ 3..sup.
?- length(Xs, 4), Xs ins 1..3, all_distinct(Xs).
   false.
?- length(_Xs, 4), _Xs ins 1..3, all_different(_Xs).
   true.
?- all_different([a]).
   error(type_error(integer, a)).
?- all_different([_|_]).
   error(instantiation_error).

?- [_X, _Y] ins 0..sup, sum([_X, _Y, 10], #=, 100), fd_dom(_X, D).
   D = 0..90.
?- scalar_product([2, 3], [X, 4], #=, 20).
   X = 4, det.
?- [X, Y, Z] ins 1..3, chain([X, Y, Z], #>).
   X = 3, Y = 2, Z = 1.
?- element(_I, [10, 20, 30], _V), _V #> 15, fd_dom(_I, Is), fd_dom(_V, Vs).
   Is = 2..3, Vs = 20 \/ 30.
?- tuples_in([[X, _Y]], [[1, 2], [1, 5], [4, 0], [4, 3]]), X = 4, fd_dom(_Y, D).
   X = 4, D = 0 \/ 3.
?- length(Xs, 3), global_cardinality(Xs, [1-2, 3-N]), label(Xs).
   Xs = [1, 1, 3], N = 1 ; Xs = [1, 3, 1], N = 1 ; Xs = [3, 1, 1], N = 1.
?- global_cardinality([X, Y], [1-1, 2-1], [cost(Cost, [[5, 1], [2, 7]])]), label([X, Y]).
   X = 1, Y = 2, Cost = 12 ; X = 2, Y = 1, Cost = 3.
?- global_cardinality([_], [1-1, 1-1]).
   error(domain_error(gcc_unique_key_pairs, _)).
?- between(0, 3, _N), length(Xs, _N), circuit(Xs), label(Xs).
   Xs = [] ; Xs = [1] ; Xs = [2, 1] ; Xs = [2, 3, 1] ; Xs = [3, 1, 2].
?- [X, Y] ins 0..1, lex_chain([[1, X], [Y, 0]]).
   X = 0, Y = 1.
?- length(Xs, 3), Xs ins 0..3, serialized(Xs, [1, 2, 3]), label(Xs).
   Xs = [0, 1, 3] ; Xs = [2, 0, 3].
?- Xs = [_A, _B, _C], Xs ins 0..10,
   cumulative([task(_A, 3, _, 1, _), task(_B, 2, _, 1, _), task(_C, 2, _, 1, _)], [limit(2)]),
   once(label(Xs)).
   Xs = [0, 0, 2].
?- X in 0..2, disjoint2([r(0, 2, 0, 2), r(X, 1, 1, 1)]), label([X]).
   X = 2.

% Count is the number of runs of ones in Bits, and Weight adds up the Weights at their starts.
runs(Bits, Weights, Count, Weight) :-
    automaton(Weights, W, Bits, [source(out), sink(out), sink(within)],
              [ arc(out, 0, out), arc(out, 1, within, [C + 1, T + W]),
                arc(within, 1, within), arc(within, 0, out)
              ],
              [C, T], [0, 0], [Count, Weight]).

?- runs([1, 1, 0, 1], [5, 6, 7, 8], Count, Weight).
   Count = 2, Weight = 13.
?- length(Bits, 3), runs(Bits, [1, 1, 1], 2, _), label(Bits).
   Bits = [1, 0, 1].

?- transpose([[1, 2, 3], [4, 5, 6]], Columns).
   Columns = [[1, 4], [2, 5], [3, 6]], det.
?- transpose([[1, 2], [3]], _).
   false.
?- transpose([[]], Columns).
   Columns = [].
?- transpose(_, _).
   error(instantiation_error).

% Reflection.
?- _X in 1..3 \/ 100, fd_var(_X), fd_inf(_X, Min), fd_sup(_X, Max), fd_size(_X, Size).
   Min = 1, Max = 100, Size = 4.
?- fd_dom(_, Any), fd_size(_, Size), fd_dom(3, Known).
   Any = inf..sup, Size = sup, Known = 3..3.
?- fd_var(_).
   false.
?- _X #\= _, _X #< _, fd_degree(_X, Degree).
   Degree = 2.

% Sets.
?- list_to_fdset([3, 1, 2, 7], _S), _X in_set _S, fd_dom(_X, D), fdset_size(_S, Size).
   D = 1..3 \/ 7, Size = 4.
?- range_to_fdset(1..5, _A), range_to_fdset(4..sup, _B),
   fdset_union(_A, _B, _U), fdset_intersection(_A, _B, _I), fdset_subtract(_A, _B, _S),
   fdset_complement(_A, _C), maplist(fdset_to_range, [_U, _I, _S, _C], Domains).
   Domains = [1..sup, 4..5, 1..3, inf..0 \/ 6..sup].
?- fdset_singleton(_A, 2), fdset_add_element(_A, 5, _B), fdset_del_element(_B, 2, _C),
   fdset_to_list(_B, List), fdset_min(_B, Min), fdset_max(_B, Max),
   fdset_subset(_A, _B), fdset_disjoint(_A, _C), fdset_intersect(_B, _C), \+ fdset_eq(_A, _B).
   List = [2, 5], Min = 2, Max = 5.
?- _X in 1..2 \/ 9, fd_set(_X, _S), is_fdset(_S), fdset_parts(_S, Min, Max, _R), fdset_interval(_R, N, N).
   Min = 1, Max = 2, N = 9.
?- empty_fdset(_S), \+ fdset_member(_, _S), empty_interval(2, 1), \+ is_fdset(foo).
   true.
