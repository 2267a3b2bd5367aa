:- module('$grammar', [dcg_translate_rule/2, dcg_translate_rule/4, phrase/2, phrase/3, call_dcg/3]).

/** <module> Definite clause grammars

Terminals become a unification where they stand. Those that start a rule thus start the body of its
clause, where the engine indexes on them.
*/

:- meta_predicate
    phrase(//, ?),
    phrase(//, ?, ?),
    call_dcg(//, ?, ?).

%!  dcg_translate_rule(+Rule, -Clause) is semidet.
%!  dcg_translate_rule(+Rule, ?Layout, -Clause, ?NewLayout) is semidet.
%   Clause is what the grammar rule `Head --> Body` stands for.
dcg_translate_rule(Rule, Clause) :-
    (   nonvar(Rule), Rule = Module:Inner
    ->  Clause = Module:Translated,
        dcg_translate_rule(Inner, Translated)
    ;   Rule = (Left --> Body),
        (   nonvar(Left), Left = (NonTerminal, PushBack)
        ->  head(NonTerminal, S0, S, Head),
            body(Body, S0, S1, Parse),
            body(PushBack, S, S1, Restore),
            Goal = (Parse, Restore)
        ;   head(Left, S0, S, Head),
            body(Body, S0, S, Goal)
        ),
        Clause = (Head :- Goal)
    ).

dcg_translate_rule(Rule, _, Clause, _) :-
    dcg_translate_rule(Rule, Clause).

head(Term, S0, S, Head) :-
    (   nonvar(Term), Term = Module:Inner
    ->  Head = Module:Extended,
        head(Inner, S0, S, Extended)
    ;   nonvar(Term), is_construct(Term)
    ->  throw(error(permission_error(define, dcg_nonterminal, Term), _))
    ;   non_terminal(Term, S0, S, Head)
    ).

is_construct((_, _)).
is_construct((_ ; _)).
is_construct('|'(_, _)).
is_construct((_ -> _)).
is_construct((_ *-> _)).
is_construct(\+ _).
is_construct({_}).
is_construct({}).
is_construct(!).
is_construct([]).
is_construct([_|_]).
is_construct(_:_).
is_construct((_ --> _)).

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
body([], S0, S, S0 = S) :- !.
body([Terminal|Terminals], S0, S, Goal) :- !,
    terminals([Terminal|Terminals], S0, S, Goal).
body(Body, S0, S, Goal) :-
    (   string(Body)
    ->  string_codes(Body, Codes),
        terminals(Codes, S0, S, Goal)
    ;   non_terminal(Body, S0, S, Goal)
    ).

terminals(Terminals, S0, S, Goal) :-
    '$skip_list'(_, Terminals, Tail),
    (   Tail == []
    ->  prepend(Terminals, S, List),
        Goal = (S0 = List)
    ;   var(Tail)
    ->  Goal = '$grammar':prepend(Terminals, S, S0)
    ;   throw(error(type_error(list_or_partial_list, Terminals), _))
    ).

non_terminal(Term, S0, S, Goal) :-
    (   callable(Term)
    ->  Term =.. Parts,
        prepend(Parts, [S0, S], Extended),
        Goal =.. Extended
    ;   var(Term)
    ->  throw(error(instantiation_error, _))
    ;   throw(error(type_error(callable, Term), _))
    ).

prepend([], List, List).
prepend([X|Xs], Tail, [X|List]) :- prepend(Xs, Tail, List).

%!  phrase(:Body, ?List) is nondet.
%   The grammar Body matches all of List.
phrase(Body, List) :-
    phrase(Body, List, []).

%!  phrase(:Body, ?List, ?Rest) is nondet.
%   The grammar Body matches the part of List before Rest. A string stands for its codes, or for its
%   characters if the flag `double_quotes` is `chars`.
phrase(Body, List, Rest) :-
    input(List, S0),
    input(Rest, S),
    call_dcg(Body, S0, S).

input(Given, List) :-
    (   ( var(Given) ; Given = [_|_] ; Given == [] )
    ->  List = Given
    ;   \+ string(Given)
    ->  throw(error(type_error(list, Given), context(system:phrase/3, _)))
    ;   '$machine_flag'(double_quotes, user, chars)
    ->  string_chars(Given, List)
    ;   string_codes(Given, List)
    ).

%!  call_dcg(:Body, ?Before, ?After) is nondet.
%   Like phrase/3, for a state that need not be a list.
call_dcg(Qualified, Before, After) :-
    strip_module(Qualified, Module, Body),
    (   callable(Body), \+ is_construct(Body)
    ->  call(Qualified, Before, After)
    ;   var(Body)
    ->  throw(error(instantiation_error, context(system:phrase/3, _)))
    ;   body(Body, S0, S, Goal),
        S0 = Before,
        S = After,
        call(Module:Goal)
    ).
