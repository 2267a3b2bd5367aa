% Types and normal forms of lambda terms, as in a course on programming languages.

:- op(150, yfx, @).

type(Env, X, T) :- atom(X), !, memberchk(X:Scheme, Env), instance(Scheme, T).
type(_, N, int) :- integer(N), !.
type(Env, fn(X, Body), A -> B) :- type([X:mono(A)|Env], Body, B).
type(Env, F@X, B) :-
    type(Env, F, TF),
    type(Env, X, A),
    unify_with_occurs_check(TF, A -> B).
type(Env, (A, B), TA * TB) :- type(Env, A, TA), type(Env, B, TB).
type(Env, let(X = E, Body), T) :-
    type(Env, E, TE),
    term_variables(Env, Fixed),
    type([X:poly(Fixed, TE)|Env], Body, T).

instance(mono(T), T).
instance(poly(Fixed, T0), T) :- copy_term(Fixed-T0, Fixed-T).

name_variables(Type) :-
    term_variables(Type, Variables),
    foldl([Name, C, D]>>( char_code(Name, C), D is C + 1 ), Variables, 0'a, _).

substitute(X, V, X, V) :- !.
substitute(X, V, F@A, G@B) :- !, substitute(X, V, F, G), substitute(X, V, A, B).
substitute(X, V, fn(Y, Body), fn(Z, New)) :-
    X \== Y, !,
    gensym(v, Z),
    substitute(Y, Z, Body, Renamed),
    substitute(X, V, Renamed, New).
substitute(_, _, Term, Term).

step(fn(X, Body)@A, Term) :- !, substitute(X, A, Body, Term).
step(F@A, G@A) :- step(F, G), !.
step(F@A, F@B) :- step(A, B).
step(fn(X, A), fn(X, B)) :- step(A, B).

normal(Term, Normal) :- ( step(Term, Next) -> normal(Next, Normal) ; Normal = Term ).

main :-
    Two = fn(f, fn(x, f@(f@x))),
    forall(member(Term, [ Two, fn(x, x@x), fn(f, (f@1, f@f)),
                          fn(x, fn(y, fn(z, x@z@(y@z)))),
                          let(id = fn(x, x), (id@1, id@id)) ]),
           (   type([], Term, Type)
           ->  name_variables(Type), format("~w : ~w~n", [Term, Type])
           ;   format("~w has no type~n", [Term])
           )),
    normal(Two@Two@s@z, Four),
    writeln(Four),
    term_string(Parsed, "pair(X, Y, X)"),
    ( Parsed =@= pair(A, _, A) -> writeln(variant) ; writeln(different) ),
    Omega = fn(x, x@x),
    call_with_inference_limit(normal(Omega@Omega, _), 10000, Result),
    writeln(Result).
