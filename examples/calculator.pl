% ponens examples/calculator.pl -e "calculate('2 * (3 + 4) - 5', Value)"
%
% A grammar that reads arithmetic into a tree, with the usual precedence.

:- use_module(library(dcg/basics), [blanks//0, digit//1, digits//1]).

%!  calculate(+Text, -Value) is semidet.
%   Value is the value of the expression in Text.
calculate(Text, Value) :-
    parse(Text, Tree),
    Value is Tree.

%!  parse(+Text, -Tree) is semidet.
%   Tree is the expression in Text, as a term.
parse(Text, Tree) :-
    atom_codes(Text, Codes),
    once(phrase((blanks, sum(Tree)), Codes)).

% The tree so far is passed along, so that 8 - 2 - 1 groups to the left.
sum(Tree) --> product(First), sum(First, Tree).

sum(Left, Tree) --> token(`+`), product(Right), sum(Left + Right, Tree).
sum(Left, Tree) --> token(`-`), product(Right), sum(Left - Right, Tree).
sum(Tree, Tree) --> [].

product(Tree) --> factor(First), product(First, Tree).

product(Left, Tree) --> token(`*`), factor(Right), product(Left * Right, Tree).
product(Left, Tree) --> token(`/`), factor(Right), product(Left / Right, Tree).
product(Tree, Tree) --> [].

factor(Number) --> digit(D), digits(Ds), blanks, { number_codes(Number, [D|Ds]) }.
factor(-Tree)  --> token(`-`), factor(Tree).
factor(Tree)   --> token(`(`), sum(Tree), token(`)`).

token([Code]) --> [Code], blanks.
