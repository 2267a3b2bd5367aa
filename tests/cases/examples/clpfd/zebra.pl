:- ensure_loaded('examples/clpfd/zebra.pl').

?- owners(Zebra, Water).
   Zebra = japanese, Water = norwegian.
