% Transfers that check their arguments, throw, and roll back.

:- use_module(library(error)).
:- dynamic balance/2.

balance(current, 100).
balance(savings, 20).

change(Account, Amount) :-
    (   retract(balance(Account, Old))
    ->  true
    ;   existence_error(account, Account)
    ),
    New is Old + Amount,
    (   New < 0
    ->  throw(overdrawn(Account, New))
    ;   assertz(balance(Account, New))
    ).

atomically(Goal) :-
    findall(balance(A, B), balance(A, B), Saved),
    catch(Goal, Error,
          ( retractall(balance(_, _)), maplist(assertz, Saved), throw(Error) )).

transfer(From, To, Amount) :-
    must_be(positive_integer, Amount),
    must_be(atom, To),
    ( From == To -> domain_error(another_account, To) ; true ),
    atomically(( change(To, Amount), change(From, -Amount) )).

explain(error(Formal, _)) :- !, format("error ~q", [Formal]).
explain(overdrawn(Account, By)) :- format("~w would be at ~d", [Account, By]).

attempt(Goal) :-
    setup_call_cleanup(
        write('['),
        catch(( Goal -> write(ok) ; write(failed) ), Error, explain(Error)),
        write(']')),
    setof(A=B, balance(A, B), Balances),
    format(" ~w~n", [Balances]).

main :-
    maplist(attempt,
            [ transfer(current, savings, 30),
              transfer(savings, current, 500),
              transfer(current, offshore, 1),
              transfer(current, current, 1),
              transfer(current, savings, -5),
              transfer(current, savings, ten),
              transfer(current, _, 1),
              balance(current, 0),
              audit(current),
              ( balance(current, B), _ is B / 0 ),
              atom_length(_, _)
            ]).
