% ponens examples/clpfd/factorial.pl -e "factorial(N, 3628800)"
%
% With constraints in place of is/2, one definition runs forwards and backwards.

:- use_module(library(clpfd)).

%!  factorial(?N, ?Product) is nondet.
%   Product is the product of the numbers from 1 to N.
factorial(0, 1).
factorial(N, Product) :-
    N #> 0,
    Before #= N - 1,
    Product #= N * Rest,
    factorial(Before, Rest).
