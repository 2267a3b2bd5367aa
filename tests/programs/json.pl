% A JSON reader and pretty-printer, both as grammars.

:- use_module(library(dcg/basics)).
:- use_module(library(dcg/high_order)).

json(Value) --> blanks, value(Value), blanks.

value(object(Pairs)) --> "{", !, blanks, items(pair, Pairs), "}".
value(Values) --> "[", !, blanks, items(json, Values), "]".
value(String) --> quoted(String), !.
value(Number) --> number(Number), !.
value(true) --> "true".
value(false) --> "false".
value(null) --> "null".

items(Item, [X|Xs]) --> call(Item, X), !, ( "," -> items(Item, Xs) ; { Xs = [] } ).
items(_, []) --> [].

pair(Key-Value) --> blanks, quoted(Name), blanks, ":", json(Value), { atom_string(Key, Name) }.

quoted(String) --> "\"", characters(Codes), "\"", { string_codes(String, Codes) }.

characters([C|Cs]) --> "\\", !, escape(C), characters(Cs).
characters([C|Cs]) --> [C], { C \== 0'" }, !, characters(Cs).
characters([]) --> [].

escape(0'\n) --> "n", !.
escape(Code) --> "u", !, xdigit(A), xdigit(B), xdigit(C), xdigit(D),
    { Code is A<<12 \/ B<<8 \/ C<<4 \/ D }.
escape(C) --> [C].

pretty(Depth, object(Pairs)) --> !,
    { Inner is Depth + 2 },
    "{", sequence(field(Inner), `,`, Pairs), newline(Depth), "}".
pretty(Depth, List) --> { is_list(List) }, !, "[", sequence(pretty(Depth), `, `, List), "]".
pretty(_, Atomic) --> { format(codes(Codes), "~q", [Atomic]) }, Codes.

field(Depth, Key-Value) --> newline(Depth), "\"", atom(Key), "\": ", pretty(Depth, Value).

newline(Depth) --> "\n", { length(Spaces, Depth), maplist(=(0' ), Spaces) }, Spaces.

get(Value, [], Value).
get(object(Pairs), [Key|Path], Value) :- memberchk(Key-Inner, Pairs), get(Inner, Path, Value).
get(List, [Index|Path], Value) :- integer(Index), nth0(Index, List, Inner), get(Inner, Path, Value).

main :-
    Text = `{"name": "caf\\u00e9 \\"Z\\"", "open": true, "tags": [ ],
             "menu": [{"item": "tea", "price": 2.5}, {"item": "bun", "price": -1e2}]}`,
    phrase(json(Json), Text),
    print(Json), nl,
    once(phrase(pretty(0, Json), Pretty)),
    format("~s~n", [Pretty]),
    get(Json, [menu, 0, price], Price),
    format("tea costs ~2f~n", [Price]),
    ( phrase(json(_), `[1, 2`) -> writeln(accepted) ; writeln(rejected) ).
