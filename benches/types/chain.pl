:- module(chain, [write_chain/3]).

/** <module> ML programs in which each definition uses the ones before it

    ponens benches/types/chain.pl -g 'write_chain(user_output, top, 20000)' -t halt

Every definition is polymorphic, so each costs a generalisation and a few
instantiations, in an environment that keeps growing. The types stay small.
*/

%!  write_chain(+Stream, +Shape, +Count) is det.
%
%   Writes Count definitions. Shape is `top` for the top level, or `nested` for
%   one expression of nested lets.

write_chain(Out, top, Count) :-
    definitions(Out, Count, "").
write_chain(Out, nested, Count) :-
    format(Out, "let chain =~n", []),
    definitions(Out, Count, " in"),
    format(Out, "f~d~n", [Count]).

definitions(Out, Count, End) :-
    format(Out, "let f1 x = x~w~n", [End]),
    forall(between(2, Count, N), definition(Out, N, End)).

definition(Out, N, End) :-
    Previous is N - 1,
    Far is N // 2,
    Kind is N mod 3,
    body(Kind, Body),
    format(Out, "let f~d x = ", [N]),
    format(Out, Body, [Previous, Far]),
    format(Out, "~w~n", [End]).

body(0, "f~d (f~d x)").
body(1, "if f~d true then f~d x else x").
body(2, "fst (f~d x, f~d 1)").
