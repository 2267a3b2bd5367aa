:- module(ml_scope,
          [ ml_variable/4,
            ml_definitions/5,
            ml_cases/5,
            ml_generalise/3,
            ml_schemes/3,
            ml_span/2
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(types/environment)).
:- use_module(library(types/errors)).
:- use_module(library(types/ml/declarations)).
:- use_module(library(types/ml/patterns)).
:- use_module(library(types/ml/prelude)).

/** <module> How ML binds variables, and when they are polymorphic

`let` and `match` both bind the variables of patterns, and OCaml generalises in
both. What they bind is bound(Variables, Computed): Variables is a list of
Name-Type, and Computed lists the types of the bound expressions that are not
values.

Computing may create a reference, and a polymorphic reference is unsound. Hence
the *value restriction*: the type variables of Computed are not generalised. It
is relaxed as in OCaml, to those variables through which data could flow in.
*/

%!  ml_span(+Node, -Span) is det.
%
%   Span is where the expression or pattern Node stands in its source.

ml_span(Node, Span) :-
    arg(1, Node, Span).

%!  ml_variable(+Env, +Span, +Name, -Type) is det.
%
%   Type is a fresh instance of the scheme of Name, in Env or the prelude.

ml_variable(Env, At, Name, Type) :-
    (   env_instance(Env, Name, Own)
    ->  Type = Own
    ;   ml_prelude_value(Name, Own)
    ->  Type = Own
    ;   source_error(At, unbound(value, Name))
    ).

%!  ml_definitions(+Env, +Definitions, -Inner, -Premises, -Bound) is det.
%
%   Definitions bind Bound if each `Expr : Type` of Premises holds in Inner. For
%   `let rec`, Inner has the new variables, not yet polymorphic.

ml_definitions(Env, nonrec(Bindings), Env, Premises, Bound) :-
    bindings(Env, Bindings, Premises, Bound).
ml_definitions(Env, rec(Bindings), Inner, Premises, bound(Variables, Computed)) :-
    bindings(Env, Bindings, Premises, bound(Variables, Computed)),
    maplist(check_recursion(Variables), Bindings),
    maplist(outline(Env), Premises),
    env_bind_pairs(Variables, Env, Inner).
ml_definitions(Env, exception(Constructor), Env, [], bound([Entry], [])) :-
    ml_local_exception(Env, Constructor, Entry).

bindings(Env, Bindings, Premises, bound(Variables, Computed)) :-
    binding_parts(Bindings, Patterns, Types, Premises),
    ml_patterns(Env, Patterns, Types, Variables),
    computed(Premises, Env, Computed).

binding_parts([], [], [], []).
binding_parts([P = E|Bindings], [P|Patterns], [T|Types], [E:T|Premises]) :-
    binding_parts(Bindings, Patterns, Types, Premises).

%!  ml_cases(+Env, +Subject, +Cases, ?Type, -Branches) is det.
%
%   The patterns of Cases all match Type, the type of the expression Subject.
%   Branches has a pair Bound-Body for each.

ml_cases(Env, Subject, Cases, Type, Branches) :-
    computed([Subject:Type], Env, Computed),
    maplist(branch(Env, Type, Computed), Cases, Branches).

branch(Env, Type, Computed, Pattern-Body, bound(Variables, Computed)-Body) :-
    ml_pattern(Env, Pattern, Type, Variables).

%!  ml_generalise(+Env0, +Bound, -Env) is det.
%
%   Env is Env0 with the variables of Bound, each as polymorphic as is sound.

ml_generalise(Env0, Bound, Env) :-
    ml_schemes(Env0, Bound, Schemes),
    env_bind_pairs(Schemes, Env0, Env).

%!  ml_schemes(+Env, +Bound, -Schemes) is det.
%
%   Schemes has the pair Name-Scheme that ml_generalise/3 binds for each variable.

ml_schemes(Env, bound(Variables, Computed), Schemes) :-
    exclude(ground, Computed, Open),
    ml_invariant_parts(Env, Open, Weak),
    schemes(Variables, Env, Weak, Schemes).

schemes([], _, _, []).
schemes([Name-Type|Variables], Env, Weak, [Name-Scheme|Schemes]) :-
    generalise(Env, Weak, Type, Scheme),
    schemes(Variables, Env, Weak, Schemes).

                /*******************************
                *            VALUES            *
                *******************************/

computed([], _, []).
computed([Expr:Type|Premises], Env, Computed) :-
    (   value(Env, Expr)
    ->  Computed = Others
    ;   Computed = [Type|Others]
    ),
    computed(Premises, Env, Others).

% value(+Env, +Expr): the result of Expr holds no reference that Expr creates.
value(_, var(_, _)).
value(_, fun(_, _, _)).
value(Env, app(_, var(_, raise), Exception)) :-
    \+ env_lookup(Env, raise, _),
    value(Env, Exception).
value(Env, let(_, Definitions, Body)) :-
    Definitions \= exception(_),
    arg(1, Definitions, Bindings),
    forall(member(Pattern = Expr, Bindings), value_under(Env, Pattern-Expr)),
    value(Env, Body).
value(Env, match(_, Subject, Cases)) :-
    value(Env, Subject),
    maplist(value_under(Env), Cases).
value(Env, form(_, Form)) :-
    value_parts(Form, Parts),
    maplist(value(Env), Parts).

value_under(Env, Pattern-Expr) :-
    \+ binds(Pattern, raise),
    value(Env, Expr).

value_parts(if(_, A, B), [A, B]).
value_parts(if(_, A), [A]).
value_parts(sequence(_, B), [B]).
value_parts(when(C, E), [C, E]).
value_parts(assert(C), [C]).
value_parts(array([]), []).
value_parts(Form, Parts) :-
    built_from(Form, Parts).

built_from(literal(_, _), []).
built_from(function(_), []).
built_from(tuple(Es), Es).
built_from(list(Es), Es).
built_from(construct(_, Es), Es).
built_from(annotated(E, _), [E]).

                /*******************************
                *          RECURSION           *
                *******************************/

% A recursive function's header is read before its body, so that a wrong recursive
% call is blamed, and not the function around it.
outline(Env, Expr:Type) :-
    (   nonvar(Type)
    ->  true
    ;   Expr = fun(_, Pattern, Body)
    ->  Type = (Parameter -> Result),
        maplist(outline(Env), [Pattern:Parameter, Body:Result])
    ;   Expr = form(_, function(_))
    ->  Type = (_ -> _)
    ;   arg(2, Expr, annotated(_, Annotation))
    ->  ml_annotation(Env, Annotation, Type)
    ;   true
    ).

% `let rec x = x + 1` would need x before it exists.
check_recursion(Variables, Pattern = Expr) :-
    (   \+ variable_pattern(Pattern)
    ->  ml_span(Pattern, At),
        source_error(At, message("Only a variable can be defined by let rec", []))
    ;   \+ is_function(Expr),
        member(Name-_, Variables),
        \+ constructive(Name, Expr)
    ->  ml_span(Expr, At),
        source_error(At, message("This definition needs ~w before it has a value", [Name]))
    ;   true
    ).

is_function(fun(_, _, _)).
is_function(form(_, function(_))).

variable_pattern(pattern(_, var(_))).
variable_pattern(pattern(_, annotated(Pattern, _))) :-
    variable_pattern(Pattern).

% constructive(+X, +Expr): Expr uses X only inside a function or a constructor.
constructive(_, fun(_, _, _)).
constructive(X, let(_, Definitions, Body)) :-
    value_bindings(Definitions, Bindings),
    forall(member(_ = Expr, Bindings), stored(X, Expr)),
    constructive(X, Body),
    forall(( member(Pattern = Expr, Bindings), uses(Expr, X), binds(Pattern, Y) ),
           stored(Y, Body)).
constructive(X, form(_, sequence(First, Second))) :-
    stored(X, First),
    constructive(X, Second).
constructive(X, form(_, annotated(Expr, _))) :-
    !,
    constructive(X, Expr).
constructive(X, form(_, Form)) :-
    ( built_from(Form, Parts) ; Form = array(Parts) ),
    maplist(stored(X), Parts).
constructive(X, Expr) :-
    \+ uses(Expr, X).

stored(_, var(_, _)) :- !.
stored(X, Expr) :- constructive(X, Expr), !.

% uses(+Syntax, +X): X is free in Syntax.
uses(var(_, Name), X) :-
    !,
    Name == X.
uses(fun(_, Pattern, Body), X) :-
    !,
    uses(Pattern-Body, X).
uses(pattern(At, Shape)-Body, X) :-
    !,
    \+ binds(pattern(At, Shape), X),
    uses(Body, X).
uses(let(_, Definitions, Body), X) :-
    value_bindings(Definitions, Bindings),
    !,
    (   member(Pattern = _, Bindings),
        binds(Pattern, X)
    ->  Definitions = nonrec(_),
        uses(Bindings, X)
    ;   uses([Bindings, Body], X)
    ).
uses(Syntax, X) :-
    compound(Syntax),
    arg(_, Syntax, Part),
    uses(Part, X).

value_bindings(nonrec(Bindings), Bindings).
value_bindings(rec(Bindings), Bindings).
value_bindings(exception(_), []).

binds(var(X), X).
binds(as(_, X), X).
binds(Syntax, X) :-
    compound(Syntax),
    arg(_, Syntax, Part),
    binds(Part, X).
