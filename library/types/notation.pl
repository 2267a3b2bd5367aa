:- module(type_notation,
          [ notation_term/2,
            notation_type/2,
            notation_program/2,
            notation_text/2,
            notation_variable/3,
            notation_unsupported/1
          ]).
:- use_module(library(apply)).
:- use_module(library(types/environment)).
:- use_module(library(types/errors)).
:- use_module(library(types/parsing)).
:- use_module(library(types/printing)).

/** <module> One notation for the small calculi

Each small system gives rules for the part of this notation that it needs. The
terms carry no positions, so that those rules stay as they are on paper.

| Text                                   | Term                                |
|----------------------------------------|-------------------------------------|
| `x`, `1`, `1.5`, `true`, `"s"`         | var(x), int(1), real(1.5), bool(true), string("s") |
| `fun x -> e`, `λx. e`, `\x. e`         | lam(x, E)                           |
| `λx:int. e`                            | lam(x, int, E)                      |
| `Λa. e`, `/\a. e`; `e [int]`           | type_lam(a, E); type_app(E, int)    |
| `f e`, `a + b`                         | app(F, E), op(+, A, B)              |
| `let x = d in e`, `if c then a else b` | let(x, D, E), if(C, A, B)           |
| `(a, b)`, `(e : int)`, `(e as int)`    | pair(A, B), ann(E, int), cast(E, int) |
| `{x = a}`, `{x = a \| r}`, `r.x`       | record([x-A]), extend(x, A, R), select(R, x) |
| `[\|a; b\|]`, `a.(i)`, `a.(i) <- e`    | array([A, B]), get(A, I), set(A, I, E) |

A type is a name, `a -> b`, `a * b`, `a array`, `{x : a}` or `forall a. t`, read
as library(types/printing) would print it. →, × and ∀ may be used too.
*/

%!  notation_term(+Source, -Term) is det.
%
%   Term is what the text Source stands for. A Source that is already a compound
%   term stands for itself.

notation_term(Source, Term) :-
    parsed(term, Source, Term).

%!  notation_type(+Source, -Type) is det.
%
%   As notation_term/2, for a type.

notation_type(Source, Type) :-
    parsed(type, Source, Type).

%!  notation_program(+Source, -Items) is det.
%
%   Source is items between semicolons. `f x = e` and `let f x = e` are read as
%   define(f, lam(x, E)), and any other term as evaluate(Term).

notation_program(Source, Items) :-
    parsed(tokens_separated(;, item), Source, Items).

%!  notation_variable(+Env, +Name, -Type) is det.
%
%   As env_instance/3, but raises an error if Name is not bound.

notation_variable(Env, Name, Type) :-
    (   env_instance(Env, Name, Instance)
    ->  Type = Instance
    ;   source_error(nowhere, unbound(variable, Name))
    ).

%!  notation_unsupported(+Term) is det.
%
%   Raises the error for a Term that a system has no rule for.

notation_unsupported(Term) :-
    notation_text(Term, Text),
    source_error(nowhere, message("This system has no rule for ~w", [Text])).

parsed(Grammar, Source, Result) :-
    (   compound(Source)
    ->  Result = Source
    ;   parse_source(result(Grammar, Parsed), Source),
        Result = Parsed
    ).

result(Grammar, Result) --> call(Grammar, Result).

                /*******************************
                *            TERMS             *
                *******************************/

item(Item) -->
    [let-_],
    !,
    definition(X, D),
    (   [in-_]
    ->  term(E),
        { Item = evaluate(let(X, D, E)) }
    ;   { Item = define(X, D) }
    ).
item(define(X, D))  --> \+ \+ left_side, !, definition(X, D).
item(evaluate(E))   --> term(E).

left_side --> [name(_)-_], ( [op(=)-_] ; left_side ).

definition(X, D) --> expect_name(X), parameters(op(=), D).

% Any number of parameters, then the token End and the body.
parameters(End, Term) -->
    (   [name(X)-_]
    ->  (   [(:)-_]
        ->  ( { End == (->) } -> product(Type) ; type(Type) ),
            { Term = lam(X, Type, Body) }
        ;   { Term = lam(X, Body) }
        ),
        parameters(End, Body)
    ;   expect_token(End),
        term(Term)
    ).

term(E) -->
    [fun-_], !, parameters(->, E).
term(E) -->
    ( ['λ'-_] ; [(\)-_] ), !, parameters('.', E).
term(type_lam(A, E)) -->
    ( ['Λ'-_] ; [op(/)-_, (\)-_] ), !, expect_name(A), expect_token('.'), term(E).
term(let(X, D, E)) -->
    [let-_], !, definition(X, D), expect_token(in), term(E).
term(if(C, A, B)) -->
    [if-_], !, term(C), expect_token(then), term(A), expect_token(else), term(B).
term(Term) -->
    operation(1, Left),
    (   { Left = get(A, I) }, [(<-)-_]
    ->  term(E),
        { Term = set(A, I, E) }
    ;   { Term = Left }
    ).

level(=, 1).  level(==, 1).  level(<, 1).
level(+, 2).  level(-, 2).
level(*, 3).  level(/, 3).

operation(Level, Term) -->
    ( simple(Head) -> arguments(Head, Left) ; unexpected_token("a term") ),
    operators(Level, Left, Term).

operators(Level, Left, Term) -->
    [op(Op)-_],
    { level(Op, Own), Own >= Level },
    !,
    { Tighter is Own + 1 },
    operation(Tighter, Right),
    operators(Level, op(Op, Left, Right), Term).
operators(_, Term, Term) --> [].

arguments(F, Term) --> ['['-_], !, type(T), expect_token(']'), arguments(type_app(F, T), Term).
arguments(F, Term) --> simple(E), !, arguments(app(F, E), Term).
arguments(Term, Term) --> [].

simple(Term) --> [Token-_], primary(Token, Subject), selections(Subject, Term).

primary(name(X), var(X))                  --> [].
primary(true, bool(true))                 --> [].
primary(false, bool(false))               --> [].
primary(literal(int, Text), int(N))       --> { atom_number(Text, N) }.
primary(literal(float, Text), real(X))    --> { atom_number(Text, X) }.
primary(literal(string, Text), string(S)) --> { sub_string(Text, 1, _, 1, S) }.
primary('(', Term)       --> term(E), bracketed(E, Term), expect_token(')').
primary('[|', array(Es)) --> tokens_separated(;, term, Es), expect_token('|]').
primary('{', Term) -->
    fields(op(=), term, Fields),
    (   ['|'-_]
    ->  term(Record),
        { extension(Fields, Record, Term) }
    ;   { Term = record(Fields) }
    ),
    expect_token('}').

bracketed(A, pair(A, B)) --> [','-_], !, term(B).
bracketed(E, ann(E, T))  --> [(:)-_], !, type(T).
bracketed(E, cast(E, T)) --> [as-_], !, type(T).
bracketed(E, E)          --> [].

selections(A, Term) --> ['.'-_, '('-_], !, term(I), expect_token(')'), selections(get(A, I), Term).
selections(R, Term) --> ['.'-_], !, expect_name(Label), selections(select(R, Label), Term).
selections(Term, Term) --> [].

fields(_, _, [])                   --> peek_token('}'), !.
fields(Separator, Content, Fields) --> tokens_separated(',', field(Separator, Content), Fields).

field(Separator, Content, Label-Value) -->
    expect_name(Label), expect_token(Separator), call(Content, Value).

extension([], Record, Record).
extension([Label-E|Fields], Record, extend(Label, E, Rest)) :-
    extension(Fields, Record, Rest).

                /*******************************
                *            TYPES             *
                *******************************/

type(forall([A], T)) -->
    ( ['∀'-_] ; [name(forall)-_] ),
    !,
    expect_name(A), expect_token('.'), type(T).
type(Type) -->
    product(A),
    (   ( [(->)-_] ; ['→'-_] )
    ->  type(B),
        { Type = (A -> B) }
    ;   { Type = A }
    ).

product(Type) -->
    simple_type(Element),
    arrays(Element, A),
    (   ( [op(*)-_] ; ['×'-_] )
    ->  product(B),
        { Type = A * B }
    ;   { Type = A }
    ).

arrays(Element, Type) --> [name(array)-_], !, arrays(array(Element), Type).
arrays(Type, Type)    --> [].

simple_type(Name)           --> [name(Name)-_], !.
simple_type(Type)           --> ['('-_], !, type(Type), expect_token(')').
simple_type(record(Fields)) --> ['{'-_], !, fields(:, type, Fields), expect_token('}').
simple_type(_)              --> unexpected_token("a type").

                /*******************************
                *           PRINTING           *
                *******************************/

%!  notation_text(+Term, -String) is det.
%
%   String shows Term, in a form that notation_term/2 reads back.

notation_text(Term, String) :-
    phrase(text(0, Term), Pieces),
    atomic_list_concat(Pieces, Atom),
    atom_string(Atom, String).

text(Place, Term) -->
    { layout(Term, Level, Parts) },
    (   { Level < Place }
    ->  ['('], foldl(part, Parts), [')']
    ;   foldl(part, Parts)
    ).

part(Place-Term) --> !, text(Place, Term).
part(type(Type)) --> !, { type_text(Type, Text) }, [Text].
part(list(Parts, Separator)) --> !, separated(Parts, Separator).
part(field(Label-E)) --> !, [Label, ' = '], text(0, E).
part(Piece) --> [Piece].

separated([], _) --> [].
separated([Part|Parts], Separator) -->
    part(Part),
    ( { Parts == [] } -> [] ; [Separator], separated(Parts, Separator) ).

% layout(+Term, -Level, -Parts): a part Place-Term needs at least that level.
layout(lam(X, E),       0, ['λ', X, '. ', 0-E]).
layout(lam(X, T, E),    0, ['λ', X, :, type(T), '. ', 0-E]).
layout(type_lam(A, E),  0, ['Λ', A, '. ', 0-E]).
layout(let(X, D, E),    0, ['let ', X, ' = ', 0-D, ' in ', 0-E]).
layout(if(C, A, B),     0, ['if ', 0-C, ' then ', 0-A, ' else ', 0-B]).
layout(set(A, I, E),    0, [5-get(A, I), ' <- ', 0-E]).
layout(op(Op, A, B),    L, [L-A, ' ', Op, ' ', R-B]) :- level(Op, L), R is L + 1.
layout(app(F, E),       4, [4-F, ' ', 5-E]).
layout(type_app(E, T),  4, [4-E, ' [', type(T), ']']).
layout(var(X),          5, [X]).
layout(int(N),          5, [N]).
layout(real(X),         5, [X]).
layout(bool(B),         5, [B]).
layout(string(S),       5, ['"', S, '"']).
layout(pair(A, B),      5, ['(', 0-A, ', ', 0-B, ')']).
layout(ann(E, T),       5, ['(', 0-E, ' : ', type(T), ')']).
layout(cast(E, T),      5, ['(', 0-E, ' as ', type(T), ')']).
layout(select(R, L),    5, [5-R, '.', L]).
layout(get(A, I),       5, [5-A, '.(', 0-I, ')']).
layout(extend(L, E, R), 5, ['{', field(L-E), ' | ', 0-R, '}']).
layout(record(Fields),  5, ['{', list(Parts, ', '), '}']) :- maplist(field_part, Fields, Parts).
layout(array(Es),       5, ['[|', list(Parts, '; '), '|]']) :- maplist(element_part, Es, Parts).

field_part(Field, field(Field)).

element_part(E, 0-E).
