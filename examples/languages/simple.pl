% The simply typed lambda calculus with integers: a whole checker, from its grammar and four rules.
%
%     ponens examples/languages/simple.pl -- examples/languages/simple/good/twice.lam

:- use_module(library(language)).

type ::= int                 as "Int"
       | (type -> type)      as "_ -> _" with right(1).
term ::= var(name)           as "_"
       | num(integer)        as "_"
       | lam(type, var\term) as "λ_2:_1. _3"
       | app(term, term)     as "_ _" with left(9).

:- judgement has(context(type), term, type) as "_ ⊢ _ : _".
has(_, num(_), int).
has(G, var(X), T)             :- lookup(X:T, G).
has(G, lam(A, X\E), (A -> B)) :- has([X:A|G], E, B).
has(G, app(F, E), B)          :- has(G, F, (A -> B)), has(G, E, A).

:- command(term, has([])).
