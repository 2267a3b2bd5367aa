% Fill library(assoc) with N keys whose values are unbound, then find and bind each.

run(N) :-
    empty_assoc(Empty),
    fill(N, Empty, Assoc),
    bind(N, Assoc),
    assoc_to_values(Assoc, Values),
    sum_list(Values, Sum),
    write(Sum), nl.

key(I, Key) :- Key is I * 48271 mod 2147483647.

fill(0, Assoc, Assoc) :- !.
fill(I, Assoc0, Assoc) :-
    key(I, Key),
    put_assoc(Key, Assoc0, _, Assoc1),
    J is I - 1,
    fill(J, Assoc1, Assoc).

bind(0, _) :- !.
bind(I, Assoc) :-
    key(I, Key),
    get_assoc(Key, Assoc, I),
    J is I - 1,
    bind(J, Assoc).
