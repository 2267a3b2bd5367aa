:- ensure_loaded('examples/queens.pl').

?- queens(3, Queens).
   false.
?- queens(4, Queens).
   Queens = [3, 1, 4, 2] ; Queens = [2, 4, 1, 3].
?- aggregate_all(count, queens(8, _), Count).
   Count = 92.
?- show([3, 1, 4, 2]).
   output(" . . Q .\n Q . . .\n . . . Q\n . Q . .\n").
