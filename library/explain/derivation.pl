:- module(explain_derivation, [derive/3]).

:- use_module(library(explain/interpreter)).
:- use_module(library(explain/plan)).
:- use_module(library(explain/tables)).

/** <module> Building the derivation of an answer

The state is the list of proofs that the body has so far, latest first. The setting is
`setting(Tables, Grammar, Loops)`: whether tabled goals are justified `now` or `later`, whether a
grammar is running, and how many calls of forall/2 are open.
*/

% A proof is copied out of each forall/2 that it is in, so only this much of them is kept.
most_nested_loops(16).
most_rounds(1000).

%!  derive(+Goal, +Module, -Proof) is nondet.
%   Solves Goal. If that takes several goals or none, the root of Proof has the origin `query`.
derive(Goal, Module, Proof) :-
    query_site(Site),
    interpret(Goal, Module, Site, step(setting(now, false, 0)), [], Reversed),
    (   Reversed = [Only]
    ->  Proof = Only
    ;   proof(Goal, Module, query, Reversed, Proof)
    ).

proof(Goal, Module, Origin, Reversed, proof(Shown, Origin, Premises)) :-
    qualified(Goal, Module, Shown),
    reverse(Reversed, Premises).

step(Setting, Kind, Goal, Module, Site, Proofs0, Proofs) :-
    solve(Kind, Goal, Module, Site, Setting, Proofs0, Proofs).

solve(program(Definition), Goal, Module, _, Setting, Proofs, [Proof|Proofs]) :-
    by_clause(Setting, Definition, Origin, Premises),
    qualified(Goal, Module, Shown),
    Proof = proof(Shown, Origin, Premises).
solve(tabled(Definition), Goal, Module, _, setting(When, Grammar, Loops), Proofs0, Proofs) :-
    call(Module:Goal),
    qualified(Goal, Module, Shown),
    (   When == now
    ->  justify(Shown, Definition, by_clause(setting(later, Grammar, Loops)), Proof)
    ;   Proof = answer(Shown, Definition)
    ),
    Proofs = [Proof|Proofs0].
solve(leaf(Origin), Goal, Module, _, Setting, Proofs0, Proofs) :-
    call(Module:Goal),
    (   arg(2, Setting, true), is_threading(Goal)
    ->  Proofs = Proofs0
    ;   proof(Goal, Module, Origin, [], Proof),
        Proofs = [Proof|Proofs0]
    ).
solve(negation(_), Goal, Module, Site, Setting, Proofs0, Proofs) :-
    solve(leaf(builtin), Goal, Module, Site, Setting, Proofs0, Proofs).
solve(grammar(Body, _), _, Module, Site, setting(When, _, Loops), Proofs0, Proofs) :-
    interpret(Body, Module, Site, step(setting(When, true, Loops)), Proofs0, Proofs).
solve(higher(Nature, Positions), Goal, Module, Site, Setting, Proofs0, Proofs) :-
    (   Nature == through
    ->  see_into(Positions, Goal, Module, Site, step(Setting), Proofs0, Proofs)
    ;   ( Nature == each ; Nature == filter )
    ->  see_into(Positions, Goal, Module, Site, step(Setting), [], Reversed),
        proof(Goal, Module, library, Reversed, Proof),
        Proofs = [Proof|Proofs0]
    ;   ( '$predicate_attribute'(Module:Goal, built_in, true) -> Origin = builtin ; Origin = library ),
        solve(leaf(Origin), Goal, Module, Site, Setting, Proofs0, Proofs)
    ).
solve(forall(Condition, Action), Goal, Module, Site, Setting, Proofs0, Proofs) :-
    Setting = setting(When, Grammar, Loops),
    (   most_nested_loops(Loops)
    ->  solve(leaf(builtin), Goal, Module, Site, Setting, Proofs0, Proofs)
    ;   Deeper is Loops + 1,
        findall(Round, round(Condition, Action, Module, Site, setting(When, Grammar, Deeper), Round),
                Rounds),
        \+ memberchk(failed, Rounds),
        append(Rounds, Premises),
        qualified(Goal, Module, Shown),
        Proofs = [proof(Shown, builtin, Premises)|Proofs0]
    ).

by_clause(Setting, Definition, Origin, Premises) :-
    prove(Definition, Clause, step(Setting), [], Reversed),
    clause_place(Clause, Place),
    ( Place == none -> Origin = asserted ; Origin = Place ),
    reverse(Reversed, Premises).

% The equations that pass a grammar's input along are not among the goals that a person wrote.
is_threading(Before = _) :-
    nonvar(Before),
    ( Before == [] -> true ; Before = [_|_] ).

round(Condition, Action, Module, Site, Setting, Round) :-
    most_rounds(Most),
    call_nth(Module:Condition, Count),
    (   Count > Most
    ->  \+ Module:Action,
        !,
        Round = failed
    ;   interpret(Action, Module, Site, step(Setting), [], Reversed)
    ->  reverse(Reversed, Round)
    ;   !,
        Round = failed
    ).
