:- ensure_loaded('examples/clpfd/factorial.pl').

?- factorial(25, Product).
   Product = 15511210043330985984000000.
?- factorial(N, 15511210043330985984000000).
   N = 25.
?- factorial(N, 1).
   N = 0 ; N = 1.
?- factorial(_, 100).
   false.
?- factorial(N, Product).
   N = 0, Product = 1 ; N = 1, Product = 1 ; N = 2, Product = 2 ; N = 3, Product = 6 ; ... .
