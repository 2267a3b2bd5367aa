% Dijkstra's algorithm with a heap and an AVL tree, and ordering tasks with ugraphs.

:- use_module(library(assoc)).
:- use_module(library(heaps)).
:- use_module(library(ugraphs)).

road(ash, birch, 7).     road(ash, cedar, 9).    road(ash, fir, 14).
road(birch, cedar, 10).  road(birch, dale, 15).  road(cedar, dale, 11).
road(cedar, fir, 2).     road(dale, elm, 6).     road(elm, fir, 10).

link(A, B, Cost) :- road(A, B, Cost) ; road(B, A, Cost).

%!  dijkstra(+Start, -Best) is det.
%   Best maps each town to its distance and its route, reversed.
dijkstra(Start, Best) :-
    singleton_heap(Heap, 0, [Start]),
    empty_assoc(Empty),
    settle(Heap, Empty, Best).

settle(Heap0, Best0, Best) :-
    (   get_from_heap(Heap0, Distance, [Town|Route], Heap1)
    ->  (   get_assoc(Town, Best0, _)
        ->  settle(Heap1, Best0, Best)
        ;   put_assoc(Town, Best0, Distance-[Town|Route], Best1),
            findall(Next-Cost, link(Town, Next, Cost), Links),
            foldl(push(Distance, [Town|Route]), Links, Heap1, Heap2),
            settle(Heap2, Best1, Best)
        )
    ;   Best = Best0
    ).

push(Distance, Route, Next-Cost, Heap0, Heap) :-
    Total is Distance + Cost,
    add_to_heap(Heap0, Total, [Next|Route], Heap).

layers([], _, []) :- !.
layers(Frontier, Seen0, [Frontier|Layers]) :-
    findall(B, ( member(A, Frontier), link(A, B, _) ), Bs),
    list_to_ord_set(Bs, Reached),
    ord_union(Seen0, Frontier, Seen),
    ord_subtract(Reached, Seen, Next),
    layers(Next, Seen, Layers).

main :-
    dijkstra(ash, Best),
    forall(gen_assoc(Town, Best, Distance-Reversed),
           (   reverse(Reversed, Route),
               atomic_list_concat(Route, ' > ', Text),
               format("~w~t~7|~t~d~3+  ~w~n", [Town, Distance, Text])
           )),
    layers([ash], [], Layers),
    writeln(Layers),
    vertices_edges_to_ugraph([], [wake-wash, wash-dress, dress-leave, wake-dress], Tasks),
    top_sort(Tasks, Order),
    transitive_closure(Tasks, Closure),
    writeln(Order),
    writeln(Closure).
