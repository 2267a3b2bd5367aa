:- module(ml_parser, [ml_parse/2]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(types/errors)).
:- use_module(library(types/parsing)).
:- use_module(library(types/ml/type_syntax)).

/** <module> The core of OCaml, parsed

Each node starts with its span. The algorithms differ on five kinds of
expression, and every other kind is a *form*, typed by library(types/ml/forms).

    Expr ::= var(At, Name) | fun(At, Pattern, Expr) | app(At, Expr, Expr)
           | let(At, Definitions, Expr) | match(At, Expr, [Pattern-Expr, ...])
           | form(At, Form)
    Definitions ::= nonrec([Pattern = Expr, ...]) | rec([Pattern = Expr, ...])
                  | exception(Constructor)
    Pattern     ::= pattern(At, Shape)
    Phrase      ::= values(Definitions) | expression(Expr) | external(Name, Type)
                  | types(Recursion, Declarations) | exception(Constructor)
                  | exception(Constructor, At-Name)
*/

%!  ml_parse(+Source, -Phrases) is det.
%
%   Phrases are the top-level phrases of the text Source. Raises an error with a
%   position if Source is not OCaml, or is outside the subset.

ml_parse(Source, Phrases) :-
    catch(parse_source(phrases(allowed, Phrases), Source),
          error(source_error(syntax(Expected, Found), Span), _),
          syntax_error_at(Span, Expected, Found)).

% A bare expression is allowed only at the start and after `;;`.
phrases(_, Phrases) --> [';;'-_], !, phrases(allowed, Phrases).
phrases(_, []) --> peek_token(end_of_input), !.
phrases(Bare, [Phrase|Phrases]) -->
    span_start(From),
    top_phrase(Bare, From, Phrase),
    phrases(forbidden, Phrases).

top_phrase(Bare, From, Phrase) -->
    [let-_],
    \+ peek_token(exception),
    !,
    definitions(Definitions),
    (   { Bare == allowed }, [in-_]
    ->  sequence(Body),
        span_end(From, At),
        { Phrase = expression(let(At, Definitions, Body)) }
    ;   { Phrase = values(Definitions) }
    ).
top_phrase(_, _, types(Recursion, Declarations)) -->
    [type-_],
    !,
    ( [nonrec-_] -> { Recursion = nonrec } ; { Recursion = rec } ),
    tokens_separated(and, ml_type_declaration, Declarations).
top_phrase(_, _, Phrase) -->
    [exception-_],
    !,
    ml_constructor_declaration(Constructor),
    (   { Constructor = constructor(_, _, []) }, [op(=)-_]
    ->  span_start(From),
        ( ml_constructor_name(Name) -> [] ; unexpected_token("an exception") ),
        span_end(From, At),
        { Phrase = exception(Constructor, At-Name) }
    ;   { Phrase = exception(Constructor) }
    ).
top_phrase(allowed, _, _) --> peek_token(#), !, unsupported_token("Directives").
top_phrase(_, _, external(Name, Type)) -->
    [external-_],
    !,
    ( value_name(Name) -> [] ; unexpected_token("a name") ),
    expect_token(:), ml_type_syntax(Type), expect_token(op(=)), primitive_names.
top_phrase(allowed, _, expression(Expr)) --> !, sequence(Expr).
top_phrase(forbidden, _, _) --> unexpected_token("a definition or `;;`").

primitive_names -->
    ( [literal(string, _)-_] -> [] ; unexpected_token("a string") ),
    ( peek_token(literal(string, _)) -> primitive_names ; [] ).

definitions(exception(Local)) --> [exception-_], !, ml_constructor_declaration(Local).
definitions(rec(Bindings))    --> [rec-_], !, bindings(Bindings).
definitions(nonrec(Bindings)) --> bindings(Bindings).

bindings([Binding|Bindings]) -->
    span_start(From),
    binding(From, Binding),
    ( [and-_] -> bindings(Bindings) ; { Bindings = [] } ).

binding(From, pattern(At, var(Name)) = Function) -->
    value_name(Name),
    span_end(From, At),
    span_start(Start),
    simple_pattern(Parameter),
    !,
    function(op(=), Start, Parameter, Function).
binding(From, Pattern = Expr) -->
    pattern(Bare),
    annotation(From, pattern, Bare, Pattern),
    expect_token(op(=)),
    sequence(Expr).

% What follows a parameter: more of them, the result type, Arrow and the body.
function(Arrow, From, Parameter, fun(At, Parameter, Body)) -->
    span_start(Start),
    (   simple_pattern(Next)
    ->  function(Arrow, Start, Next, Body)
    ;   [(:)-_]
    ->  result_type(Arrow, Type),
        expect_token(Arrow),
        span_start(BodyStart),
        sequence(Expr),
        form(BodyStart, annotated(Expr, Type), Body)
    ;   expect_token(Arrow),
        sequence(Body)
    ),
    span_end(From, At).

result_type(->, Type)    --> ml_applied_type_syntax(Type).
result_type(op(=), Type) --> ml_type_syntax(Type).

annotation(From, Kind, Bare, Node) -->
    [(:)-_],
    !,
    ml_type_syntax(Type),
    node(Kind, From, annotated(Bare, Type), Node).
annotation(_, _, Node, Node) --> [].

value_name(Name) --> [name(Name)-_], !.
value_name(Name) --> ['('-_, binding(_, Name)-_, ')'-_], !.
value_name(Name) --> ['('-_, op(Name)-_, ')'-_], { Name \== '::' }.

                /*******************************
                *         EXPRESSIONS          *
                *******************************/

sequence(Expr) -->
    span_start(From),
    expression(0, First),
    (   [(;)-_], peek_token(Token), { starts_expression(Token) }
    ->  sequence(Rest),
        form(From, sequence(First, Rest), Expr)
    ;   ( [(;)-_] -> [] ; [] ),
        { Expr = First }
    ).

starts_expression(Token) :- opens(Token), !.
starts_expression(op(Op)) :- !, prefix(Op).
starts_expression(Token) :- compound(Token), !, Token \= binding(_, _).
starts_expression(Token) :- memberchk(Token, ['(', '[', '[|', begin, true, false]).

% expression(+Level, -Expr)//: an expression whose operators are at Level or above.
expression(Level, Expr) -->
    span_start(From),
    operand(From, Left),
    operators(Level, From, Left, Expr).

operators(Level, From, Left, Expr) -->
    [op(Op)-at(_, Start, End)],
    { infix(Op, Own, RightLevel), Own >= Level },
    !,
    expression(RightLevel, Right),
    span_end(From, At),
    { operation(Op, Start-End, At, Left, Right, Operation) },
    operators(Level, From, Operation, Expr).
operators(Level, From, First, Expr) -->
    [','-_],
    { Level =< 1 },
    !,
    tokens_separated(',', expression(2), Rest),
    form(From, tuple([First|Rest]), Tuple),
    operators(Level, From, Tuple, Expr).
operators(_, _, Expr, Expr) --> [].

operation(::, _, At, Head, Tail, form(At, construct(::, [Pair]))) :-
    !,
    Pair = form(At, tuple([Head, Tail])).
operation(Op, OpAt, At, Left, Right, app(At, app(At, var(OpAt, Op), Left), Right)).

% infix(+Op, -Level, -RightLevel): Op groups to the right if the levels are equal.
% The comma is at level 1. Most operators take the level of their first character.
infix(Op, Level, RightLevel) :-
    (   whole_infix(Op, Own, Right)
    ->  true
    ;   sub_atom(Op, 0, 2, _, **)
    ->  Own = 9, Right = 9
    ;   sub_atom(Op, 0, 1, _, First),
        infix_family(First, Own, Right)
    ),
    Level = Own,
    RightLevel = Right.

whole_infix(:=, 0, 0).
whole_infix('||', 2, 2).  whole_infix(or, 2, 2).
whole_infix(&&, 3, 3).    whole_infix(&, 3, 3).
whole_infix('!=', 4, 5).
whole_infix(::, 6, 6).
whole_infix(mod, 8, 9).   whole_infix(land, 8, 9).
whole_infix(lor, 8, 9).   whole_infix(lxor, 8, 9).
whole_infix(lsl, 9, 9).   whole_infix(lsr, 9, 9).   whole_infix(asr, 9, 9).

infix_family(=, 4, 5).    infix_family(<, 4, 5).    infix_family(>, 4, 5).
infix_family('|', 4, 5).  infix_family(&, 4, 5).    infix_family($, 4, 5).
infix_family(@, 5, 5).    infix_family(^, 5, 5).
infix_family(+, 7, 8).    infix_family(-, 7, 8).
infix_family(*, 8, 9).    infix_family(/, 8, 9).    infix_family('%', 8, 9).

prefix(Op) :-
    Op \== '!=',
    sub_atom(Op, 0, 1, _, First),
    memberchk(First, [!, ~, ?]).

sign(-, '~-').  sign('-.', '~-.').  sign(+, '~+').  sign('+.', '~+.').

operand(From, Expr) -->
    [Token-_],
    { opens(Token) },
    !,
    opened(Token, From, Expr).
operand(From, Expr) -->
    ml_constructor_name(Name),
    !,
    ( simple(Argument) -> { Arguments = [Argument] } ; { Arguments = [] } ),
    form(From, construct(Name, Arguments), Expr).
operand(From, Expr) -->
    required_simple(Head),
    (   [(<-)-_], { Head = form(_, element(Array, Index)) }
    ->  expression(0, Value),
        form(From, store(Array, Index, Value), Expr)
    ;   arguments(From, Head, Expr)
    ).

arguments(From, Function, Expr) -->
    (   simple(Argument)
    ->  span_end(From, At),
        arguments(From, app(At, Function, Argument), Expr)
    ;   { Expr = Function }
    ).

opens(let).  opens(fun).    opens(function).  opens(match).   opens(try).
opens(if).   opens(while).  opens(for).       opens(assert).
opens(binding(let, _)).
opens(op(Op)) :- sign(Op, _).

opened(let, From, let(At, Definitions, Body)) -->
    definitions(Definitions), expect_token(in), sequence(Body),
    span_end(From, At).
% `let* p = a and* q = b in e` means `( let* ) (( and* ) a b) (fun (p, q) -> e)`.
opened(binding(let, Op), From, app(At, app(At, var(OpAt, Op), Bound), fun(At, Pattern, Body))) -->
    span_end(From, OpAt),
    span_start(Start),
    binding(Start, First),
    paired_bindings(Start, First, Pattern = Bound), expect_token(in), sequence(Body),
    span_end(From, At).
opened(fun, From, Function) -->
    required_pattern(Parameter),
    function(->, From, Parameter, Function).
opened(function, From, Expr) -->
    cases(Cases),
    form(From, function(Cases), Expr).
opened(match, From, Expr) -->
    sequence(Subject), expect_token(with), bars(match_case, Marked),
    span_end(From, At),
    { partition(is_handler, Marked, Raised, Cases),
      maplist(arg(1), Raised, Handlers),
      (   Cases == []
      ->  source_error(At, message("This match has no case for a value", []))
      ;   Handlers == []
      ->  Expr = match(At, Subject, Cases)
      ;   Expr = form(At, try(match(At, Subject, Cases), Handlers))
      )
    }.
opened(try, From, Expr) -->
    sequence(Body), expect_token(with), cases(Handlers),
    form(From, try(Body, Handlers), Expr).
opened(if, From, Expr) -->
    sequence(Test), expect_token(then), expression(0, Then),
    (   [else-_]
    ->  expression(0, Else),
        form(From, if(Test, Then, Else), Expr)
    ;   form(From, if(Test, Then), Expr)
    ).
opened(while, From, Expr) -->
    sequence(Test), expect_token(do), sequence(Body), expect_token(done),
    form(From, while(Test, Body), Expr).
opened(for, From, Expr) -->
    required_pattern(Counter), expect_token(op(=)), sequence(First),
    ( [downto-_] -> [] ; expect_token(to) ),
    sequence(Last), expect_token(do), sequence(Body), expect_token(done),
    form(From, for(Counter, First, Last, Body), Expr).
opened(assert, From, Expr) -->
    required_simple(Test),
    form(From, assert(Test), Expr).
opened(op(Sign), From, Expr) -->
    span_start(Start),
    operand(Start, Operand),
    span_end(From, At),
    {   Operand = form(_, literal(Type, _)),
        signed_literal(Sign, Type)
    ->  respan(Operand, At, Expr)
    ;   sign(Sign, Name),
        Expr = app(At, var(From-Start, Name), Operand)
    }.

paired_bindings(From, P = A, Binding) -->
    [binding(and, Op)-at(_, OpFrom, OpTo)],
    !,
    span_start(Start),
    binding(Start, Q = B),
    span_end(From, At),
    { operation(Op, OpFrom-OpTo, At, A, B, Pair) },
    paired_bindings(From, pattern(At, tuple([P, Q])) = Pair, Binding).
paired_bindings(_, Binding, Binding) --> [].

signed_literal(_, float).
signed_literal(Sign, Type) :-
    memberchk(Sign, [-, +]),
    memberchk(Type, [int, int32, int64, nativeint]).

cases(Cases) --> bars(case, Cases).

bars(Item, Items) -->
    ( ['|'-_] -> [] ; [] ),
    tokens_separated('|', Item, Items).

match_case(handler(Case)) --> [exception-_], !, case(Case).
match_case(Case)          --> case(Case).

is_handler(handler(_)).

case(Pattern-Expr) -->
    pattern(Pattern),
    (   [when-_]
    ->  sequence(Guard), expect_token(->),
        span_start(From),
        sequence(Body),
        form(From, when(Guard, Body), Expr)
    ;   expect_token(->),
        sequence(Expr)
    ).

required_simple(Expr) --> simple(Expr), !.
required_simple(_)    --> unexpected_token("an expression").

% simple(-Expr)//: an expression that can be an argument. Fails if none starts here.
simple(Expr) -->
    span_start(From),
    primary(From, Primary),
    selections(From, Primary, Expr).

selections(From, Subject, Expr) -->
    ['.'-_],
    !,
    (   ['('-_]
    ->  sequence(Index), expect_token(')'),
        form(From, element(Subject, Index), Selection)
    ;   ['['-_]
    ->  sequence(Index), expect_token(']'),
        form(From, character(Subject, Index), Selection)
    ;   unsupported_token("Records")
    ),
    selections(From, Selection, Expr).
selections(_, Expr, Expr) --> [].

primary(From, var(At, Name)) --> value_name(Name), !, span_end(From, At).
primary(From, Expr) --> ml_constructor_name(Name), !, form(From, construct(Name, []), Expr).
primary(From, Expr) --> [Token-at(_, _, To)], primary(Token, From-To, Expr).

primary(literal(Type, Text), At, form(At, literal(Type, Text))) --> [].
primary(op(Op), From-To, app(At, var(From-To, Op), Operand)) -->
    { prefix(Op) },
    span_start(Start),
    ( primary(Start, Operand) -> [] ; unexpected_token("an expression") ),
    span_end(From, At).
primary('(', From-_, Expr) -->
    sequence(Bare),
    annotation(From, form, Bare, Inner),
    expect_token(')'),
    span_end(From, At),
    { respan(Inner, At, Expr) }.
primary(begin, From-_, Expr) -->
    (   [end-_]
    ->  form(From, construct('()', []), Expr)
    ;   sequence(Expr), expect_token(end)
    ).
primary('[', From-_, Expr) -->
    elements(expression(0), ']', Elements),
    form(From, list(Elements), Expr).
primary('[|', From-_, Expr) -->
    elements(expression(0), '|]', Elements),
    form(From, array(Elements), Expr).

elements(_, Close, []) --> [Close-_], !.
elements(Element, Close, [First|Rest]) -->
    call(Element, First),
    (   [(;)-_]
    ->  elements(Element, Close, Rest)
    ;   expect_token(Close),
        { Rest = [] }
    ).

                /*******************************
                *           PATTERNS           *
                *******************************/

pattern(Pattern) --> pattern(0, Pattern).

% The levels, from the loosest: `as`, `|`, the comma, `::`.
pattern(Level, Pattern) -->
    span_start(From),
    constructed_pattern(From, Left),
    pattern_operators(Level, From, Left, Pattern).

pattern_operators(Level, From, Left, Pattern) -->
    [Token-_],
    pattern_operator(Token, Level, From, Left, Shape),
    !,
    node(pattern, From, Shape, Combined),
    pattern_operators(Level, From, Combined, Pattern).
pattern_operators(_, _, Pattern, Pattern) --> [].

pattern_operator(as, 0, _, Left, as(Left, Name)) -->
    ( value_name(Name) -> [] ; unexpected_token("a name") ).
pattern_operator('|', Level, _, Left, or(Left, Right)) -->
    { Level =< 1 },
    pattern(2, Right).
pattern_operator(',', Level, _, First, tuple([First|Rest])) -->
    { Level =< 2 },
    tokens_separated(',', pattern(3), Rest).
pattern_operator(op(::), _, From, Head, construct(::, [Pair])) -->
    pattern(3, Tail),
    node(pattern, From, tuple([Head, Tail]), Pair).

constructed_pattern(From, Pattern) -->
    ml_constructor_name(Name),
    !,
    span_start(Start),
    (   constructor_argument(Start, Argument)
    ->  node(pattern, From, construct(Name, [Argument]), Pattern)
    ;   node(pattern, From, construct(Name, []), Pattern)
    ).
constructed_pattern(_, Pattern) --> required_pattern(Pattern).

constructor_argument(From, Pattern) -->
    (   peek_token(capitalised(_))
    ->  constructed_pattern(From, Pattern)
    ;   simple_pattern(Pattern)
    ).

required_pattern(Pattern) --> simple_pattern(Pattern), !.
required_pattern(_)       --> unexpected_token("a pattern").

simple_pattern(pattern(At, Shape)) -->
    span_start(From),
    (   value_name(Name)
    ->  { Shape = var(Name) }
    ;   ml_constructor_name(Name)
    ->  { Shape = construct(Name, []) }
    ;   [Token-_],
        pattern_shape(Token, From, Shape)
    ),
    span_end(From, At).

pattern_shape('_', _, any) --> [].
pattern_shape(literal(Type, _), _, literal(Type)) -->
    ( { Type == char }, ['..'-_, literal(char, _)-_] -> [] ; [] ).
pattern_shape(op(Sign), _, literal(Type)) -->
    { memberchk(Sign, [-, +]) },
    [literal(Type, _)-_],
    { once(signed_literal(Sign, Type)) }.
pattern_shape('(', _, _) -->
    peek_token(type),
    !,
    unsupported_token("Locally abstract types").
pattern_shape('(', From, Shape) -->
    pattern(Bare),
    annotation(From, pattern, Bare, pattern(_, Shape)),
    expect_token(')').
pattern_shape('[', _, list(Elements))   --> elements(pattern, ']', Elements).
pattern_shape('[|', _, array(Elements)) --> elements(pattern, '|]', Elements).

                /*******************************
                *       NODES AND ERRORS       *
                *******************************/

form(From, Form, form(At, Form)) --> span_end(From, At).

node(form, From, Form, form(At, Form))         --> span_end(From, At).
node(pattern, From, Shape, pattern(At, Shape)) --> span_end(From, At).

respan(Expr0, At, Expr) :-
    Expr0 =.. [Kind, _|Parts],
    Expr =.. [Kind, At|Parts].

% A token that cannot be parsed may belong to a part of OCaml that is left out.
syntax_error_at(Span, Expected, Found) :-
    (   feature(Spellings, Feature),
        member(Spelling, Spellings),
        format(string(Found), "`~w`", [Spelling])
    ->  source_error(Span, unsupported(Feature))
    ;   source_error(Span, syntax(Expected, Found))
    ).

feature([module, open, include, struct, sig, functor], "Modules").
feature(['{', mutable],                                "Records").
feature([~, ?],                                        "Labels").
feature([object, class, new, method, #, ':>'],         "Objects").
feature(['`'],                                         "Polymorphic variants").
feature([lazy],                                        "Lazy values").
feature([private, constraint, +=, '..'],               "Private, constrained and extensible types").
