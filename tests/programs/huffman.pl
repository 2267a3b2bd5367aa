% Huffman coding and run lengths, with red-black trees, difference lists and options.

:- use_module(library(rbtrees)).
:- use_module(library(option)).
:- set_prolog_flag(double_quotes, chars).

count(Char, Tree0, Tree) :-
    (   rb_update(Tree0, Char, Old, New, Tree)
    ->  New is Old + 1
    ;   rb_insert_new(Tree0, Char, 1, Tree)
    ).

tree(Chars, Tree) :-
    rb_empty(Empty),
    foldl(count, Chars, Empty, Counts),
    rb_visit(Counts, Pairs),
    findall(N-leaf(C), member(C-N, Pairs), Leaves),
    merge_lightest(Leaves, Tree).

merge_lightest([_-Tree], Tree) :- !.
merge_lightest(Trees, Tree) :-
    keysort(Trees, [M-Left, N-Right|Rest]),
    Weight is M + N,
    merge_lightest([Weight-node(Left, Right)|Rest], Tree).

% The same relation encodes and decodes.
code(leaf(Char), Char, Bits-Bits).
code(node(Left, _), Char, [0|Bits]-Rest) :- code(Left, Char, Bits-Rest).
code(node(_, Right), Char, [1|Bits]-Rest) :- code(Right, Char, Bits-Rest).

codes(_, [], []).
codes(Tree, [Char|Chars], Bits) :- code(Tree, Char, Bits-Rest), codes(Tree, Chars, Rest).

runs([], []).
runs([X|Xs], [N*X|Runs]) :- run(X, Xs, 1, N, Rest), runs(Rest, Runs).

run(X, [X|Xs], N0, N, Rest) :- !, N1 is N0 + 1, run(X, Xs, N1, N, Rest).
run(_, Rest, N, N, Rest).

report(Chars, Options) :-
    option(width(Width), Options, 8),
    tree(Chars, Tree),
    (   option(table(true), Options)
    ->  forall(code(Tree, Char, Code-[]), format('~q~t~5|~w~n', [Char, Code]))
    ;   true
    ),
    once(codes(Tree, Chars, Bits)),
    once(codes(Tree, Decoded, Bits)),
    assertion(Decoded == Chars),
    length(Bits, Packed),
    length(Chars, Length),
    Plain is Width * Length,
    format('~s: ~d bits, from ~d~n', [Decoded, Packed, Plain]).

main :-
    report("a banana bandana", [table(true)]),
    report("mississippi river", [width(7)]),
    runs("aaabccdddd", Runs),
    writeln(Runs).
