:- module(type_parsing,
          [ parse_source/2,
            peek_token//1,
            expect_token//1,
            expect_name//1,
            unexpected_token//1,
            unsupported_token//1,
            tokens_separated//3,
            span_start//1,
            span_end//2
          ]).
:- use_module(library(types/errors)).
:- use_module(library(types/lexer)).

:- meta_predicate
    parse_source(//, +),
    tokens_separated(+, 3, -, ?, ?).

/** <module> Helpers for grammars over tokens

The grammars in library(types) choose a rule from the next token and commit to
it. So they read each token once, and can say where a source goes wrong. They
match a token of library(types/lexer) with a terminal such as `[name(X)-_]`.
*/

%!  parse_source(:Grammar, +Source) is det.
%
%   Parses all of the text Source, or raises a syntax error.

parse_source(Grammar, Source) :-
    source_tokens(Source, Tokens),
    once(phrase(Grammar, Tokens, Rest)),
    expect_token(end_of_input, Rest, _).

%!  peek_token(?Kind)// is semidet.
%
%   The next token is of this Kind. It is not consumed.

peek_token(Kind, Tokens, Tokens) :-
    Tokens = [Kind-_|_].

%!  expect_token(+Kind)// is det.
%
%   Consumes a token of this Kind, or raises a syntax error.

expect_token(Kind) --> [Kind-_], !.
expect_token(Kind) --> { describe(Kind, Expected) }, unexpected_token(Expected).

%!  expect_name(-Name)// is det.
%
%   Consumes a lower-case name, or raises a syntax error.

expect_name(Name) --> [name(Name)-_], !.
expect_name(_)    --> unexpected_token("a name").

%!  unexpected_token(+Expected)// is det.
%
%   Raises a syntax error at the next token. Expected says what was wanted.

unexpected_token(Expected) -->
    [Kind-at(_, From, To)],
    { describe(Kind, Found),
      source_error(From-To, syntax(Expected, Found))
    }.

describe(end_of_input, "the end of the input") :-
    !.
describe(Kind, Text) :-
    (   compound(Kind)
    ->  compound_name_arity(Kind, _, Last),
        arg(Last, Kind, Spelling)
    ;   Spelling = Kind
    ),
    format(string(Text), "`~w`", [Spelling]).

%!  unsupported_token(+Feature)// is det.
%
%   Raises an error at the next token, which starts a Feature that is left out.

unsupported_token(Feature) -->
    [_-at(_, From, To)],
    { source_error(From-To, unsupported(Feature)) }.

%!  tokens_separated(+Separator, :Item, -Items)// is det.
%
%   One or more of Item, with a token of the kind Separator between them.

tokens_separated(Separator, Item, [First|Rest]) -->
    call(Item, First),
    (   [Separator-_]
    ->  tokens_separated(Separator, Item, Rest)
    ;   { Rest = [] }
    ).

%!  span_start(-From)// is det.
%
%   The next token starts at From.

span_start(From, Tokens, Tokens) :-
    Tokens = [_-at(_, From, _)|_].

%!  span_end(+From, -Span)// is det.
%
%   Span runs from From to the end of the last token consumed.

span_end(From, From-To, Tokens, Tokens) :-
    Tokens = [_-at(To, _, _)|_].
