:- ensure_loaded('examples/clpfd/queens.pl').

?- queens(4, Queens).
   Queens = [2, 4, 1, 3] ; Queens = [3, 1, 4, 2].
?- aggregate_all(count, queens(8, _), Count).
   Count = 92.
?- once(queens(20, Queens)).
   Queens = [1, 3, 5, 14, 17, 4, 16, 7, 12, 18, 15, 19, 6, 10, 20, 11, 8, 2, 13, 9].
