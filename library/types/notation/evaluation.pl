:- module(untyped_evaluation,
          [ untyped_value/3,
            untyped_operation/4,
            untyped_array_position/3,
            untyped_value_text/2
          ]).
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(types/errors)).
:- use_module(library(types/notation)).

/** <module> An evaluator that knows no types

Call by value, for the terms of library(types/notation) that mention no type. A
value is a number, a string, true, false, unit, pair(A, B), record(Fields),
array(Cells), closure(Env, X, Body) or primitive(Goal).
*/

%!  untyped_value(+Env, +Term, -Value) is det.
%
%   Term evaluates to Value, where Env is a list of Name-Value. Raises an error
%   if evaluation gets stuck.

untyped_value(Env, Term, Value) :-
    (   eval(Env, Term, Result)
    ->  Value = Result
    ;   notation_text(Term, Text),
        source_error(nowhere, message("Evaluation is stuck at ~w", [Text]))
    ).

eval(_, int(N), N).
eval(_, real(X), X).
eval(_, bool(B), B).
eval(_, string(S), S).
eval(Env, var(X), Value) :-
    memberchk(X-Value, Env).
eval(Env, lam(X, Body), closure(Env, X, Body)).
eval(Env, app(F, E), Value) :-
    maplist(untyped_value(Env), [F, E], [Function, Argument]),
    applied(Function, Argument, Value).
eval(Env, let(X, D, E), Value) :-
    untyped_value(Env, D, Bound),
    untyped_value([X-Bound|Env], E, Value).
eval(Env, if(C, A, B), Value) :-
    untyped_value(Env, C, Test),
    memberchk(Test-Branch, [true-A, false-B]),
    untyped_value(Env, Branch, Value).
eval(Env, op(Op, A, B), Value) :-
    maplist(untyped_value(Env), [A, B], [X, Y]),
    untyped_operation(Op, X, Y, Value).
eval(Env, pair(A, B), pair(X, Y)) :-
    maplist(untyped_value(Env), [A, B], [X, Y]).
eval(Env, record(Fields), record(Values)) :-
    maplist(field_value(Env), Fields, Values).
eval(Env, extend(Label, E, R), record([Label-Value|Fields])) :-
    maplist(untyped_value(Env), [E, R], [Value, Record]),
    Record = record(Fields).
eval(Env, select(R, Label), Value) :-
    untyped_value(Env, R, record(Fields)),
    memberchk(Label-Value, Fields).
eval(Env, array(Es), array(Cells)) :-
    maplist(untyped_value(Env), Es, Values),
    Cells =.. [cells|Values].
eval(Env, get(A, I), Value) :-
    maplist(untyped_value(Env), [A, I], [array(Cells), Index]),
    untyped_array_position(Cells, Index, Position),
    arg(Position, Cells, Value).
eval(Env, set(A, I, E), unit) :-
    maplist(untyped_value(Env), [A, I, E], [array(Cells), Index, Value]),
    untyped_array_position(Cells, Index, Position),
    setarg(Position, Cells, Value).

field_value(Env, Label-E, Label-Value) :-
    untyped_value(Env, E, Value).

applied(closure(Env, X, Body), Argument, Value) :-
    untyped_value([X-Argument|Env], Body, Value).
applied(primitive(Goal), Argument, Value) :-
    call(Goal, Argument, Value).

%!  untyped_operation(+Op, +X, +Y, -Value) is semidet.
%
%   Value is `X Op Y`. Fails if Op is not defined on X and Y.

untyped_operation(Op, X, Y, Value) :-
    (   memberchk(Op, [=, ==])
    ->  truth(X == Y, Value)
    ;   number(X),
        number(Y),
        (   Op == (<)
        ->  truth(X < Y, Value)
        ;   Expression =.. [Op, X, Y],
            Value is Expression
        )
    ).

truth(Test, Value) :-
    (   call(Test)
    ->  Value = true
    ;   Value = false
    ).

%!  untyped_array_position(+Cells, +Index, -Position) is semidet.
%
%   Element Index of an array is argument Position of Cells. Fails unless Index
%   is an integer, and raises an error if it is out of bounds.

untyped_array_position(Cells, Index, Position) :-
    integer(Index),
    functor(Cells, _, Length),
    Position is Index + 1,
    (   between(1, Length, Position)
    ->  true
    ;   source_error(nowhere, message("The index ~d is out of bounds", [Index]))
    ).

%!  untyped_value_text(+Value, -String) is det.
%
%   String shows Value in the notation of terms.

untyped_value_text(Value, String) :-
    value_term(Value, Term),
    notation_text(Term, String).

value_term(unit, var('()')) :- !.
value_term(Value, string(Value)) :- string(Value), !.
value_term(Value, var(Value)) :- atomic(Value), !.
value_term(pair(X, Y), pair(A, B)) :- !,
    maplist(value_term, [X, Y], [A, B]).
value_term(record(Values), record(Fields)) :- !,
    maplist(field_term, Values, Fields).
value_term(array(Cells), array(Es)) :- !,
    Cells =.. [_|Values],
    maplist(value_term, Values, Es).
value_term(_, var('<fun>')).

field_term(Label-Value, Label-E) :-
    value_term(Value, E).
