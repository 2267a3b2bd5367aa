:- ensure_loaded('examples/clpfd/send_more.pl').

?- puzzle(Sum).
   Sum = ([9, 5, 6, 7] + [1, 0, 8, 5] = [1, 0, 6, 5, 2]).
