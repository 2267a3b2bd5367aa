:- module('$grammar', [dcg_translate_rule/2, phrase/2, phrase/3]).

/** <module> Definite clause grammars */

:- meta_predicate
    phrase(//, ?),
    phrase(//, ?, ?).

%!  dcg_translate_rule(+Rule, -Clause) is det.
%   Clause is what the grammar rule `Head --> Body` stands for.
dcg_translate_rule((Left --> Body), (Head :- Goal)) :-
    (   nonvar(Left), Left = (NonTerminal, PushBack)
    ->  non_terminal(NonTerminal, Before, After, Head),
        body(Body, Before, Between, Parse),
        terminals(PushBack, After, Between, Restore),
        Goal = (Parse, Restore)
    ;   non_terminal(Left, Before, After, Head),
        body(Body, Before, After, Goal)
    ).

body(Body, S0, S, phrase(Body, S0, S)) :- var(Body), !.
body((A, B), S0, S, (GoalA, GoalB)) :- !,
    body(A, S0, S1, GoalA),
    body(B, S1, S, GoalB).
body((A ; B), S0, S, (GoalA ; GoalB)) :- !,
    body(A, S0, S, GoalA),
    body(B, S0, S, GoalB).
body('|'(A, B), S0, S, Goal) :- !,
    body((A ; B), S0, S, Goal).
body((If -> Then), S0, S, (GoalIf -> GoalThen)) :- !,
    body((If, Then), S0, S, (GoalIf, GoalThen)).
body((If *-> Then), S0, S, (GoalIf *-> GoalThen)) :- !,
    body((If, Then), S0, S, (GoalIf, GoalThen)).
body(\+ Body, S0, S, (\+ Goal, S = S0)) :- !,
    body(Body, S0, _, Goal).
body({Goal}, S0, S, (Goal, S = S0)) :- !.
body({}, S0, S, S = S0) :- !.
body(!, S0, S, (!, S = S0)) :- !.
body(Module:Body, S0, S, Module:Goal) :- !,
    body(Body, S0, S, Goal).
body(Body, S0, S, Goal) :-
    (   ( Body == [] ; Body = [_|_] ; string(Body) )
    ->  terminals(Body, S0, S, Goal)
    ;   non_terminal(Body, S0, S, Goal)
    ).

terminals(Terminals, S0, S, S0 = List) :-
    (   string(Terminals)
    ->  string_codes(Terminals, Codes)
    ;   is_list(Terminals)
    ->  Codes = Terminals
    ;   throw(error(type_error(list, Terminals), _))
    ),
    prepend(Codes, S, List).

non_terminal(Term, _, _, _) :- var(Term), !,
    throw(error(instantiation_error, _)).
non_terminal(Module:Term, S0, S, Module:Goal) :- !,
    non_terminal(Term, S0, S, Goal).
non_terminal(Term, S0, S, Goal) :-
    (   callable(Term)
    ->  Term =.. Parts,
        prepend(Parts, [S0, S], Extended),
        Goal =.. Extended
    ;   throw(error(type_error(callable, Term), _))
    ).

prepend([], List, List).
prepend([X|Xs], Tail, [X|List]) :- prepend(Xs, Tail, List).

%!  phrase(:Body, ?List) is nondet.
%   The grammar Body matches all of List.
phrase(Body, List) :-
    phrase(Body, List, []).

%!  phrase(:Body, ?List, ?Rest) is nondet.
%   The grammar Body matches the part of List before Rest.
phrase(Qualified, List, Rest) :-
    strip_module(Qualified, Module, Body),
    (   var(Body)
    ->  throw(error(instantiation_error, _))
    ;   body(Body, S0, S, Goal),
        S0 = List,
        S = Rest,
        call(Module:Goal)
    ).
