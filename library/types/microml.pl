:- module(microml,
          [ microml_stages/4,
            microml_type/2,
            show_microml/1
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(pairs)).
:- use_module(library(unification)).
:- use_module(library(types/errors)).
:- use_module(library(types/parsing)).
:- use_module(library(types/printing)).

/** <module> microml: inference in three stages that you can see

A declaration defines one uncurried function, which may call itself:

    foo f g x = if f(x == 1) then g(x) else 20
    compose f g = lambda x -> f(g(x))

A type is 'Int', 'Bool' or `Parameters -> Result`, with a list on the left. The
parser gives each node the form node(Span, Type, Shape), with Type unbound.
*/

                /*******************************
                *        1. TYPE NAMES         *
                *******************************/

% names(+Env, +Node)//: lists Span-Type for each node. A variable shares the type
% of its binder, and every other node keeps a type of its own.
names(Env, node(At, T, Shape)) -->
    [At-T],
    names(Shape, At, Env, T).

names(constant(_), _, _, _) --> [].
names(var(X), At, Env, T) -->
    { memberchk(X-T, Env) -> true ; source_error(At, unbound(variable, X)) }.
names(op(_, A, B), _, Env, _)   --> foldl(names(Env), [A, B]).
names(if(C, A, B), _, Env, _)   --> foldl(names(Env), [C, A, B]).
names(call(F, Es), _, Env, _)   --> foldl(names(Env), [F|Es]).
names(lambda(Parameters, E), _, Env, _) -->
    { append(Parameters, Env, Inner) },
    names(Inner, E).

                /*******************************
                *         2. EQUATIONS         *
                *******************************/

% equations(+Node)//: lists Span-Equation, for the parts of Node and then for Node.
equations(node(At, T, Shape)) -->
    { rule(Shape, T, Parts, Equations) },
    foldl(equations, Parts),
    foldl(from(At), Equations).

from(At, Equation) --> [At-Equation].

% ────────    ───────────
% 1 : Int     true : Bool
rule(constant(Own), T, [], [T = Own]).

% A variable has its binder's type already.
rule(var(_), _, [], []).

% a : Int    b : Int      a : Int    b : Int
% ──────────────────      ──────────────────
%    a + b : Int            a == b : Bool
rule(op(Op, A, B), T, [A, B], [TA = 'Int', TB = 'Int', T = Result]) :-
    maplist(node_type, [A, B], [TA, TB]),
    operator(Op, _, Result).

% c : Bool    a : τ    b : τ
% ──────────────────────────
%   if c then a else b : τ
rule(if(C, A, B), T, [C, A, B], [TC = 'Bool', T = TA, T = TB]) :-
    maplist(node_type, [C, A, B], [TC, TA, TB]).

% f : (τ₁, …, τₙ) → τ    eᵢ : τᵢ
% ──────────────────────────────
%       f(e₁, …, eₙ) : τ
rule(call(F, Es), T, [F|Es], [TF = (Ts -> T)]) :-
    maplist(node_type, [F|Es], [TF|Ts]).

%           xᵢ : τᵢ ⊢ e : τ
% ─────────────────────────────────────
% lambda x₁ … xₙ -> e : (τ₁, …, τₙ) → τ
rule(lambda(Parameters, E), T, [E], [T = (Ts -> TE)]) :-
    pairs_values(Parameters, Ts),
    node_type(E, TE).

node_type(node(_, Type, _), Type).

                /*******************************
                *         3. SOLUTION          *
                *******************************/

%!  microml_stages(+Source, -Names, -Equations, -Result) is det.
%
%   Names has Span-Type for each node of the declaration Source, the whole
%   first. Equations has Span-Equation, with the node that gave rise to each.
%   Result is their solution or conflict, as from martelli_montanari/2.

microml_stages(Source, Names, Equations, Result) :-
    parse_source(declaration(Name, Node), Source),
    node_type(Node, Type),
    phrase(names([Name-Type], Node), Names),
    phrase(equations(Node), Equations),
    pairs_values(Equations, Problem),
    martelli_montanari(Problem, Result).

%!  microml_type(+Source, -String) is semidet.
%
%   String is the type of the declaration Source. Fails if it has none.

microml_type(Source, String) :-
    microml_stages(Source, [_-Whole|_], _, mgu(Solution)),
    subst_apply(Solution, Whole, Type),
    name_type_variables('', [], Type),
    text(Type, String).

%!  show_microml(+Source) is semidet.
%
%   Prints the three stages for the declaration Source, and its type. On an
%   error, prints it and fails.

show_microml(Source) :-
    with_source_errors(Source, microml_stages(Source, Names, Equations, Result)),
    term_variables(Names-Equations, Variables),
    foldl(type_name, Variables, 0, _),
    format("Type names~n"),
    forall(member(At-Type, Names), show_line(Source, At, Type)),
    format("Equations~n"),
    forall(member(At-Equation, Equations), show_line(Source, At, Equation)),
    show_result(Result, Source).

type_name(Variable, N, Next) :-
    atom_concat(t, N, Variable),
    Next is N + 1.

show_line(Source, From-To, Subject) :-
    text(Subject, Text),
    Length is To - From,
    sub_string(Source, From, Length, _, Node),
    format("    ~w ~t~32|~w~n", [Text, Node]).

show_result(mgu(Solution), Source) :-
    format("Solution~n"),
    forall(member(Binding, Solution), ( text(Binding, Text), format("    ~w~n", [Text]) )),
    microml_type(Source, Type),
    format("Type: ~w~n", [Type]).
show_result(clash(A, B), _) :-
    (   is_list(A)
    ->  format("No solution: a function is called with the wrong number of arguments~n")
    ;   maplist(text, [A, B], Texts),
        format("No solution: cannot unify ~w with ~w~n", Texts)
    ),
    fail.
show_result(occurs_check(A, B), _) :-
    text(A = B, Text),
    format("No solution: infinite type ~w~n", [Text]),
    fail.

text(A = B, String) :-
    !,
    maplist(text, [A, B], Texts),
    format(string(String), "~w = ~w", Texts).
text((Parameters -> Result), String) :-
    !,
    maplist(part_text, [Result|Parameters], [Right|Lefts]),
    atomic_list_concat(Lefts, ', ', Left),
    (   Lefts = [_]
    ->  format(string(String), "~w -> ~w", [Left, Right])
    ;   format(string(String), "(~w) -> ~w", [Left, Right])
    ).
text(Name, String) :-
    atom_string(Name, String).

part_text(Type, String) :-
    text(Type, Bare),
    (   atom(Type)
    ->  String = Bare
    ;   format(string(String), "(~w)", [Bare])
    ).

                /*******************************
                *            SYNTAX            *
                *******************************/

operator(==, 1, 'Bool').  operator('!=', 1, 'Bool').
operator(<, 1, 'Bool').   operator(<=, 1, 'Bool').
operator(>, 1, 'Bool').   operator(>=, 1, 'Bool').
operator(+, 2, 'Int').    operator(-, 2, 'Int').
operator(*, 3, 'Int').    operator(/, 3, 'Int').    operator('%', 3, 'Int').

declaration(Name, Node) -->
    span_start(From),
    expect_name(Name), parameters(Parameters), expect_token(op(=)), expression(Body),
    (   { Parameters == [] }
    ->  { Node = Body }
    ;   node(From, lambda(Parameters, Body), Node)
    ).

parameters([X-_|Parameters]) --> [name(X)-_], !, parameters(Parameters).
parameters([])               --> [].

expression(Node) --> operation(1, Node).

operation(Level, Node) -->
    span_start(From),
    operand(From, Head),
    calls(From, Head, Left),
    operators(Level, From, Left, Node).

operators(Level, From, Left, Node) -->
    [op(Op)-_],
    { operator(Op, Own, _), Own >= Level },
    !,
    { Tighter is Own + 1 },
    operation(Tighter, Right),
    node(From, op(Op, Left, Right), Operation),
    operators(Level, From, Operation, Node).
operators(_, _, Node, Node) --> [].

calls(From, F, Node) -->
    ['('-_],
    !,
    ( peek_token(')') -> { Es = [] } ; tokens_separated(',', expression, Es) ),
    expect_token(')'),
    node(From, call(F, Es), Call),
    calls(From, Call, Node).
calls(_, Node, Node) --> [].

operand(_, Node)    --> ['('-_], !, expression(Node), expect_token(')').
operand(From, Node) --> [Token-_], shape(Token, Shape), !, node(From, Shape, Node).
operand(_, _)       --> unexpected_token("an expression").

shape(literal(int, _), constant('Int')) --> [].
shape(true, constant('Bool'))           --> [].
shape(false, constant('Bool'))          --> [].
shape(if, if(C, A, B)) -->
    expression(C), expect_token(then), expression(A), expect_token(else), expression(B).
shape(name(lambda), lambda(Parameters, E)) -->
    parameters(Parameters), expect_token(->), expression(E).
shape(name(X), var(X)) --> [].

node(From, Shape, node(At, _, Shape)) --> span_end(From, At).
