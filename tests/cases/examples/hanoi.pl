:- ensure_loaded('examples/hanoi.pl').

?- hanoi(2).
   output("disc 1: left to middle\ndisc 2: left to right\ndisc 1: middle to right\n").
?- phrase(moves(10, a, b, c), _Moves), length(_Moves, Count).
   Count = 1023.
