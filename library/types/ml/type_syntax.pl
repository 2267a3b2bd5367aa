:- module(ml_type_syntax,
          [ ml_type_syntax//1,
            ml_applied_type_syntax//1,
            ml_type_declaration//1,
            ml_constructor_declaration//1,
            ml_constructor_name//1
          ]).
:- use_module(library(lists)).
:- use_module(library(types/parsing)).

/** <module> OCaml's types and type declarations, parsed

    Type  ::= type(At, Shape)
    Shape ::= any | variable(Name) | arrow(Type, Type) | tuple([Type, ...])
            | named(Name, [Type, ...])
*/

%!  ml_type_syntax(-Type)// is det.
%
%   A type, as in an annotation.

ml_type_syntax(_) --> \+ \+ quantifier, !, unsupported_token("Explicitly polymorphic types").
ml_type_syntax(_) --> \+ \+ [name(_)-_, (:)-_], !, unsupported_token("Labels").
ml_type_syntax(Type) -->
    span_start(From),
    factors(Factors),
    ( { Factors = [Left] } -> [] ; node(From, tuple(Factors), Left) ),
    (   [(->)-_]
    ->  ml_type_syntax(Right),
        node(From, arrow(Left, Right), Type)
    ;   { Type = Left }
    ).

quantifier --> [type_variable(_)-_], ( ['.'-_] ; quantifier ).

factors(Factors) --> tokens_separated(op(*), ml_applied_type_syntax, Factors).

%!  ml_applied_type_syntax(-Type)// is det.
%
%   A type with no arrow or product outside brackets.

ml_applied_type_syntax(Type) -->
    span_start(From),
    type_arguments(From, Arguments),
    type_applications(From, Arguments, Type).

type_arguments(From, [Type]) --> [type_variable(Name)-_], !, node(From, variable(Name), Type).
type_arguments(From, [Type]) --> ['_'-_], !, node(From, any, Type).
type_arguments(_, Types)     --> ['('-_], !, up_to_bracket(ml_type_syntax, Types).
type_arguments(_, [])        --> [].

type_applications(From, Arguments, Type) -->
    [name(Name)-_],
    !,
    node(From, named(Name, Arguments), Applied),
    type_applications(From, [Applied], Type).
type_applications(_, _, _)   --> module_path, !, unsupported_token("Modules").
type_applications(_, [T], T) --> !.
type_applications(_, [], _)  --> peek_token('['), !, unsupported_token("Polymorphic variants").
type_applications(_, [], _)  --> peek_token(op(<)), !, unsupported_token("Objects").
type_applications(_, _, _)   --> unexpected_token("a type").

up_to_bracket(Item, Items) --> tokens_separated(',', Item, Items), expect_token(')').

node(From, Shape, type(At, Shape)) --> span_end(From, At).

%!  ml_type_declaration(-Declaration)// is det.
%
%   Declaration is declaration(At, Name, Parameters, Meaning, Constructors).
%   Meaning is `new`, or the type that Name abbreviates.

ml_type_declaration(declaration(At, Name, Parameters, Meaning, Constructors)) -->
    span_start(From),
    type_parameters(Parameters),
    expect_name(Name),
    span_end(From, At),
    (   [op(=)-_], \+ variant_start
    ->  ml_type_syntax(Meaning)
    ;   { Meaning = new }
    ),
    (   [op(=)-_, '|'-_], \+ ml_constructor_name(_)
    ->  { Constructors = [] }
    ;   [op(=)-_]
    ->  ( ['|'-_] -> [] ; [] ),
        tokens_separated('|', ml_constructor_declaration, Constructors)
    ;   { Constructors = [] }
    ).

variant_start --> ['|'-_].
variant_start --> ml_constructor_name(_).

type_parameters(Names)  --> ['('-_], !, up_to_bracket(type_parameter, Names).
type_parameters([])     --> peek_token(name(_)), !.
type_parameters([Name]) --> type_parameter(Name).

type_parameter(Name) -->
    ( [op(Variance)-_], { memberchk(Variance, [+, -]) } -> [] ; [] ),
    (   [type_variable(Name)-_]
    ->  []
    ;   ['_'-_]
    ->  { Name = '_' }
    ;   unexpected_token("the name of a type")
    ).

%!  ml_constructor_declaration(-Constructor)// is det.
%
%   Constructor is constructor(At, Name, ArgumentTypes).

ml_constructor_declaration(constructor(At, Name, Arguments)) -->
    span_start(From),
    ( ml_constructor_name(Name) -> [] ; unexpected_token("a constructor") ),
    span_end(From, At),
    (   [of-_]
    ->  factors(Arguments)
    ;   peek_token(:)
    ->  unsupported_token("Generalised algebraic types")
    ;   { Arguments = [] }
    ).

%!  ml_constructor_name(-Name)// is semidet.
%
%   A capitalised name, or one of true, false, (), [] and (::).

ml_constructor_name(_)    --> module_path, !, unsupported_token("Modules").
ml_constructor_name(Name) --> [Token-_], constructor(Token, Name).

module_path --> \+ \+ [capitalised(_)-_, '.'-_].

constructor(capitalised(Name), Name) --> [].
constructor(true, true)   --> [].
constructor(false, false) --> [].
constructor('[', '[]')    --> [']'-_].
constructor('(', '()')    --> [')'-_].
constructor('(', ::)      --> [op(::)-_, ')'-_].
