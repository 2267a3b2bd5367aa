:- ensure_loaded('examples/clpfd/magic_square.pl').

?- once(magic_square(4, Rows)).
   Rows = [[1, 2, 15, 16], [12, 14, 3, 5], [13, 7, 10, 4], [8, 11, 6, 9]].
?- aggregate_all(count, magic_square(3, _), Count).
   Count = 8.
