:- ensure_loaded('examples/zebra.pl').

?- owns(Who, zebra).
   Who = japanese.
?- drinks(Who, water).
   Who = norwegian.
