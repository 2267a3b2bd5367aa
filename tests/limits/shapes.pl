% Terms of extreme shapes, and the routes that a term can take through the system.

:- dynamic kept/1, body/0.

% Deep ones.
shape(list, N, T) :- nest(N, X, [a|X], [], T).
shape(left, N, T) :- nest(N, X, X + 1, 0, T).
shape(right, N, T) :- nest(N, X, 1 ^ X, 1, T).
shape(prefix, N, T) :- nest(N, X, -X, pi, T).
shape(compound, N, T) :- nest(N, X, f(X, a), _, T).
shape(brackets, N, T) :- nest(N, X, [X], [], T).
shape(braces, N, T) :- nest(N, X, {X}, a, T).
shape(conjunction, N, T) :- nest(N, X, (ok, X), ok, T).
shape(left_conjunction, N, T) :- nest(N, X, (X, ok), ok, T).
shape(disjunction, N, T) :- nest(N, X, (no ; X), ok, T).
shape(conditions, N, T) :- nest(N, X, (no -> no ; X), ok, T).
shape(negations, N, T) :- nest(N, X, \+ X, ok, T).
shape(catches, N, T) :- nest(N, X, catch(X, none, true), ok, T).
shape(calls, N, T) :- nest(N, X, call(X), ok, T).
shape(modules, N, T) :- nest(N, X, user:X, ok, T).
shape(variables, N, T) :- length(T, N).
shape(wide, N, T) :- functor(T, f, N).
% Small as graphs, and huge as trees.
shape(shared, _, T) :- nest(200, X, f(X, X), _, T).
shape(shared_sum, _, T) :- nest(200, X, X + X, 1, T).
shape(shared_goal, _, T) :- nest(200, X, (X ; X), ok, T).

% Prints each of the Routes that does not work for the shape.
check(Shape, Routes) :-
    shape(Shape, 1000000, T),
    forall(( member(Route, Routes), \+ route(Route, T) ), writeln(Route)).

nest(0, _, _, T, T) :- !.
nest(N, Hole, Layer, Inner, T) :-
    copy_term(Hole-Layer, Inner-Outer),
    M is N - 1,
    nest(M, Hole, Layer, Outer, T).

ok.
no :- fail.
ok --> [].
no --> [no].

route(unify, T) :- duplicate_term(T, U), T = U, T == U.
route(compare, T) :- duplicate_term(T, U), T =@= U, subsumes_term(T, U), compare(_, T, U).
route(sort, T) :- duplicate_term(T, U), msort([T, U, T], [_, _, _]), sort([T, T], [_]).
route(inspect, T) :- term_variables(T, _), term_hash(T, _), variant_sha1(T, _), term_size(T, _).
route(unifiable, T) :- duplicate_term(T, U), unifiable(T, U, _), \+ \+ ?=(T, T).
route(numbervars, T) :- numbervars(T, 0, _), ground(T).
route(findall, T) :- findall(T, true, [U]), T =@= U.
route(bagof, T) :- setof(a, member(T, [T]), [a]).
route(throw, T) :- catch(throw(ball(T)), ball(U), true), T =@= U.
route(global, T) :- nb_setval(kept, T), nb_getval(kept, U), T =@= U, nb_delete(kept).
route(record, T) :- recordz(kept, T, Ref), recorded(kept, U), T =@= U, erase(Ref).
route(constrain, T) :- freeze(V, kept(T)), copy_term(V, _, [_]), dif(W, T), \+ W = T.
route(table, T) :- tabled(T, U), T =@= U, abolish_all_tables.
route(collect, T) :- duplicate_term(T, U), garbage_collect, T =@= U.
route(fact, T) :- assertz(kept(T)), kept(U), T =@= U, kept(T), retract(kept(T)).
route(head, T) :- assertz((kept(T) :- ok)), kept(U), T =@= U, kept(T), retract((kept(T) :- ok)).
route(argument, T) :- assertz((kept(U) :- same(U, T))), kept(V), T =@= V, retractall(kept(_)).
route(writeq, T) :- reads_back(writeq, T).
route(canonical, T) :- reads_back(write_canonical, T).
route(print, T) :- reads_back(print, T).
route(portray_clause, T) :- text(portray_clause(kept(T)), S), term_string(kept(U), S), T =@= U.
route(listing, T) :- assertz(kept(T)), text(listing(kept/1), _), retractall(kept(_)).
route(consult, T) :- consult_clause(kept(T)), retract(kept(U)), T =@= U.
route(message, T) :- catch(atom_length(f(T), _), Error, print_message(error, Error)).
route(evaluate, T) :- X is T, assertz((kept(Y) :- Y is T)), kept(X), retractall(kept(_)).
route(call, T) :- call(T).
route(body, T) :- assertz((body :- T)), body, clause(body, _), retract((body :- _)).
route(list_body, T) :- assertz((body :- T)), text(listing(body/0), _), retractall(body).
route(consult_body, T) :- consult_clause((body :- T)), body, retractall(body).
route(phrase, T) :- phrase(T, []).
route(grammar, T) :- dcg_translate_rule((start --> T), Rule), assertz(Rule), phrase(start, []), abolish(start/2).

:- table tabled/2.
tabled(T, T).

same(T, T).

text(Goal, Text) :- with_output_to(string(Text), Goal).

reads_back(Writer, T) :- text(call(Writer, T), Text), term_string(U, Text), T =@= U.

consult_clause(Clause) :-
    setup_call_cleanup(open('clause.pl', write, Out), format(Out, "~k.~n", [Clause]), close(Out)),
    consult('clause.pl').
