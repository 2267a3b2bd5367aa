:- ensure_loaded('examples/calculator.pl').

?- calculate('2 * (3 + 4) - 5', Value).
   Value = 9.
?- calculate(" -7 / 2 ", Value).
   Value = -3.5.
?- parse('8 - 2 - 1 * 30', Tree).
   Tree = (8 - 2) - (1 * 30).
?- calculate('1 +', Value).
   false.
