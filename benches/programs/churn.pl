% N transfers between a thousand accounts that live in the database, with a counter and a journal
% of the last hundred transfers.

:- dynamic(account/2).
:- dynamic(journal/2).
:- dynamic(refused/1).

run(N) :-
    forall(between(0, 999, Id), assertz(account(Id, 100))),
    assertz(refused(0)),
    forall(between(1, N, I), step(I)),
    findall(Share, ( account(Id, Balance), Share is Id * Balance ), Shares),
    sum_list(Shares, Sum),
    findall(I, journal(I, _), Kept),
    length(Kept, Count),
    refused(Refused),
    write(Sum-Count-Refused), nl.

step(I) :-
    Hash is I * I mod 1000003,
    From is Hash mod 1000,
    To is Hash // 1000 mod 1000,
    Amount is I mod 37,
    (   transfer(From, To, Amount)
    ->  assertz(journal(I, transfer(From, To, Amount)))
    ;   retract(refused(Count0)),
        Count is Count0 + 1,
        asserta(refused(Count))
    ),
    Old is I - 100,
    retractall(journal(Old, _)).

transfer(From, To, Amount) :-
    account(From, Balance),
    Balance >= Amount,
    Debit is -Amount,
    credit(From, Debit),
    credit(To, Amount).

credit(Id, Amount) :-
    retract(account(Id, Old)),
    !,
    New is Old + Amount,
    assertz(account(Id, New)).
