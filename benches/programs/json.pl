% Write at least N bytes of JSON with one grammar, and parse them with another.

run(N) :-
    Count is N // 100,
    phrase(records(Count), Text),
    length(Text, Length),
    phrase(json(Tree), Text),
    !,
    weight(Tree, 0, Weight),
    write(Length-Weight), nl.

% Writing

records(Count) --> "[", record(Count), more_records(Count), "]".

more_records(1) --> !.
more_records(Count) --> { Next is Count - 1 }, ",\n ", record(Next), more_records(Next).

record(I) -->
    { Key is I mod 997, Score is I * I mod 10007 },
    "{\"id\": ", decimal(I), ", \"name\": \"item number ", decimal(Key),
    "\", \"scores\": [", decimal(Score), ", -", decimal(Key),
    ", null], \"flags\": {\"open\": true, \"sold\": false}}".

decimal(I) --> { number_codes(I, Codes) }, codes(Codes).

codes([]) --> [].
codes([C|Cs]) --> [C], codes(Cs).

% Parsing

json(Value) --> layout, value(Value), layout.

value(object(Fields)) --> "{", !, fields(Fields), "}".
value(array(Items)) --> "[", !, items(Items), "]".
value(text(Atom)) --> quoted(Atom), !.
value(int(I)) --> "-", !, unsigned(N), { I is -N }.
value(int(I)) --> unsigned(I), !.
value(true) --> "true".
value(false) --> "false".
value(null) --> "null".

fields([Key-Value|Fields]) -->
    layout, quoted(Key), ":", json(Value),
    ( "," -> fields(Fields) ; { Fields = [] } ).

items([Item|Items]) --> json(Item), ( "," -> items(Items) ; { Items = [] } ).

quoted(Atom) --> "\"", until_quote(Codes), { atom_codes(Atom, Codes) }.

until_quote([]) --> "\"", !.
until_quote([C|Cs]) --> [C], until_quote(Cs).

unsigned(N) --> decimal_digit(D), decimal_digits(Ds), { number_codes(N, [D|Ds]) }.

decimal_digits([D|Ds]) --> decimal_digit(D), !, decimal_digits(Ds).
decimal_digits([]) --> [].

decimal_digit(D) --> [D], { D >= 0'0, D =< 0'9 }.

layout --> [C], { C =< 32 }, !, layout.
layout --> [].

weight(object(Fields), W0, W) :- weights(Fields, W0, W).
weight(array(Items), W0, W) :- weights(Items, W0, W).
weight(Key-Value, W0, W) :- weight(text(Key), W0, W1), weight(Value, W1, W).
weight(text(Atom), W0, W) :- atom_length(Atom, Length), W is W0 + Length.
weight(int(I), W0, W) :- W is W0 + I.
weight(true, W0, W) :- W is W0 + 1.
weight(false, W, W).
weight(null, W, W).

weights([], W, W).
weights([X|Xs], W0, W) :- weight(X, W0, W1), weights(Xs, W1, W).
