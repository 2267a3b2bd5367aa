% An interpreter for a little imperative language, whose syntax is Prolog operators.

:- op(990, xfx, :=).
:- op(980, fx, [if, while, print]).
:- op(970, xfx, [then, do]).
:- op(960, xfx, else).

run({Block}, S0, S) :- run(Block, S0, S).
run((First ; Second), S0, S) :- run(First, S0, S1), run(Second, S1, S).
run(skip, S, S).
run(Name := Expr, S0, [Name=Value|S]) :-
    eval(Expr, S0, Value),
    ( selectchk(Name=_, S0, S) -> true ; S = S0 ).
run(print Expr, S, S) :- eval(Expr, S, Value), writeln(Value).
run(if Test then Yes else No, S0, S) :-
    ( holds(Test, S0) -> run(Yes, S0, S) ; run(No, S0, S) ).
run(while Test do Body, S0, S) :-
    (   holds(Test, S0)
    ->  run(Body, S0, S1),
        run(while Test do Body, S1, S)
    ;   S = S0
    ).

eval(N, _, N) :- number(N), !.
eval(Name, State, Value) :-
    atom(Name), !,
    ( memberchk(Name=Value, State) -> true ; throw(unbound(Name)) ).
eval(Expr, State, Value) :-
    Expr =.. [Op|Args],
    maplist(eval_in(State), Args, Values),
    Ground =.. [Op|Values],
    Value is Ground.

eval_in(State, Expr, Value) :- eval(Expr, State, Value).

holds(Test, State) :-
    Test =.. [Op, A, B],
    eval(A, State, X),
    eval(B, State, Y),
    call(Op, X, Y).

program(factorial, { n := 30; f := 1; while n > 0 do { f := f * n; n := n - 1 }; print f }).
program(collatz,
        { n := 27; steps := 0;
          while n =\= 1 do {
              if n mod 2 =:= 0 then { n := n // 2 } else { n := 3 * n + 1 };
              steps := steps + 1 };
          print steps }).
program(mistake, { x := 1; print x + y }).

main :-
    forall(program(Name, Program),
           (   format("~w: ~q~n", [Name, Program]),
               catch(( run(Program, [], State), msort(State, Sorted), writeln(Sorted) ),
                     unbound(Variable),
                     format("~w has no value~n", [Variable]))
           )).
