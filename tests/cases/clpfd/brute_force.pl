% Each constraint has the solutions that enumeration finds, on seeded random problems.

:- use_module(library(clpfd)).
:- use_module('tests/support/seeded').

% Seed is one of the first Count whose problem of this kind is solved wrongly.
disagreement(Kind, Count, Seed) :-
    between(1, Count, Seed),
    seed(Seed),
    \+ agrees(Kind).

agrees(Kind) :-
    problem(Kind, Xs, Domains, Constraint, Test),
    % Unifying two variables afterwards must keep the constraints of both.
    ( Xs = [A, B|_], roll(5, 0) -> Alias = (A = B) ; Alias = true ),
    findall(Xs, ( maplist(member, Xs, Domains), Alias, Test ), Expected),
    maplist(domain_goal, Xs, Domains, Ins),
    pick([[Constraint, Alias|Ins], [maplist(call, Ins), Constraint, Alias]], Goals),
    maplist(pick, [[leftmost, ff, ffc, min, max], [up, down], [step, enum, bisect]], Options),
    findall(Xs, ( maplist(call, Goals), labeling(Options, Xs) ), Found),
    msort(Found, Expected),
    % The residual goals say the same as the constraints that they stand for.
    findall(Copy,
            ( maplist(call, Goals), copy_term(Xs, Copy, Rest), maplist(call, Rest), label(Copy) ),
            Expected).

domain_goal(X, [First|Values], X in Domain) :-
    foldl(joined, Values, First, Domain).

joined(Value, Domain, Domain \/ Value).

number(Min, Max, N) :-
    Count is Max - Min + 1,
    roll(Count, Offset),
    N is Min + Offset.

numbers(Count, Min, Max, Ns) :-
    length(Ns, Count),
    maplist(number(Min, Max), Ns).

values(Min, Max, Values) :-
    (   roll(3, 0)
    ->  numbers(2, Min, Max, Ends), msort(Ends, [Low, High]), numlist(Low, High, Values)
    ;   number(1, 7, Count), numbers(Count, Min, Max, Ns), sort(Ns, Values)
    ).

unknowns(Count, Min, Max, Xs, Domains) :-
    length(Xs, Count),
    length(Domains, Count),
    maplist(values(Min, Max), Domains).

% Moves values far apart, or to where integers change their representation.
stretched(Values, Stretched) :-
    pick([1, 1, 29, 1 << 59, 1 << 62, 1 << 70], Factor),
    pick([0, 0, 1 << 60, -(1 << 60), 1 << 63, -(1 << 63)], Offset),
    findall(N, ( member(Value, Values), N is Value * Factor + Offset ), Stretched).

% problem(+Kind, -Xs, -Domains, -Constraint, -Test)
problem(function(Name), [X, Y, Z], Domains, Expression #= Z, holds(Expression #= Z)) :-
    unknowns(2, -6, 6, [X, Y], Operands),
    values(-9, 9, Results),
    append(Operands, [Results], Domains),
    Expression =.. [Name, X, Y].
problem(comparison, Xs, Domains, P, holds(P)) :-
    unknowns(3, -5, 5, Xs, Domains),
    comparison(small, Xs, P).
problem(big, Xs, Domains, P, holds(P)) :-
    unknowns(3, -3, 3, Xs, Small),
    maplist(stretched, Small, Domains),
    comparison(big, Xs, P).
problem(formula, [X, Y, Z, B], Domains, P #<==> B, holds(P #<==> B)) :-
    unknowns(3, -3, 3, [X, Y, Z], Numbers),
    append(Numbers, [[0, 1]], Domains),
    number(0, 2, Depth),
    formula(Depth, [X, Y, Z], P).
problem(scalar_product, Xs, Domains, scalar_product(Factors, Xs, Relation, N), holds(P)) :-
    unknowns(5, -1, 2, Xs, Domains),
    numbers(6, -4, 4, [N|Factors]),
    pick([#=, #\=, #<, #>, #=<, #>=], Relation),
    foldl(plus_product, Factors, Xs, 0, Sum),
    P =.. [Relation, Sum, N].
problem(all_different, Xs, Domains, all_different(Xs), is_set(Xs)) :-
    unknowns(4, 1, 5, Xs, Domains).
problem(all_distinct, Xs, Domains, all_distinct(Xs), is_set(Xs)) :-
    unknowns(5, 1, 5, Xs, Domains).
problem(element, [I, X, Y, V], Domains, element(I, List, V), ( I > 0, nth1(I, List, V) )) :-
    unknowns(4, 0, 5, [I, X, Y, V], Domains),
    List = [X, 3, Y, 1].
problem(tuples_in, [X, Y, Z], Domains, tuples_in(Tuples, Rows), subset(Tuples, Rows)) :-
    unknowns(3, 0, 3, [X, Y, Z], Domains),
    Tuples = [[X, Y], [Y, Z]],
    length(Rows, 8),
    maplist(numbers(2, 0, 3), Rows).
problem(global_cardinality, [X, Y, Z, M, N], Domains, global_cardinality([X, Y, Z], Pairs), Test) :-
    unknowns(5, 0, 3, [X, Y, Z, M, N], Domains),
    number(0, 1, K),
    Pairs = [0-M, 1-K, 3-N],
    Test = ( M + K + N =:= 3, forall(member(Key-Count, Pairs), occurs(Key, [X, Y, Z], Count)) ).
problem(circuit, Xs, Domains, circuit(Xs), is_circuit(Xs)) :-
    number(1, 5, Count),
    unknowns(Count, 1, Count, Xs, Domains).
problem(lex_chain, [A, B, C, D, E], Domains, lex_chain(Lists), msort(Lists, Lists)) :-
    unknowns(5, 0, 2, [A, B, C, D, E], Domains),
    Lists = [[A, B, 1], [C, D, E], [E, 1, A]].
problem(chain, Xs, Domains, chain(Xs, #<), sort(Xs, Xs)) :-
    unknowns(3, 0, 6, Xs, Domains).
problem(zcompare, [X, Y], Domains, ( zcompare(Order, X, Y), Later ), compare(Wanted, X, Y)) :-
    unknowns(2, 0, 4, [X, Y], Domains),
    pick([<, =, >], Wanted),
    Later = (Order = Wanted).
problem(serialized, Xs, Domains, serialized(Xs, Durations), fits(Tasks, 1)) :-
    unknowns(3, 0, 7, Xs, Domains),
    numbers(3, 1, 3, Durations),
    maplist(task, Xs, Durations, [1, 1, 1], Tasks).
problem(cumulative, [X, Y, Z, D, U], Domains, cumulative(Tasks, [limit(3)]), fits(Tasks, 3)) :-
    unknowns(3, 0, 3, [X, Y, Z], Starts),
    unknowns(2, 1, 3, [D, U], Others),
    append(Starts, Others, Domains),
    numbers(4, 1, 3, [D1, D2, U1, U2]),
    maplist(task, [X, Y, Z], [D, D1, D2], [U1, U, U2], Tasks).
problem(disjoint2, [X, Y, V, W], Domains, disjoint2([r(X, 2, Y, H), r(V, 1, W, 2)]), Test) :-
    unknowns(4, 0, 3, [X, Y, V, W], Domains),
    number(1, 3, H),
    Test = ( \+ ( max(X, V) < min(X + 2, V + 1), max(Y, W) < min(Y + H, W + 2) ) ).
problem(automaton, Xs, Domains, automaton(Xs, [source(0), sink(0), sink(2)], Arcs), Test) :-
    unknowns(4, 0, 2, Xs, Domains),
    findall(arc(From, X, To), ( between(0, 2, From), between(0, 2, X), roll(4, To) ), Arcs),
    Test = ( foldl(follow(Arcs), Xs, 0, End), memberchk(End, [0, 2]) ).

plus_product(Factor, X, Sum, Sum + Factor * X).

occurs(Key, Xs, Count) :-
    aggregate_all(count, member(Key, Xs), Count).

is_circuit(Xs) :-
    foldl(successor(Xs), Xs, Visited, 1, 1),
    is_set(Visited).

successor(Xs, _, Node, Node, Next) :-
    nth1(Node, Xs, Next).

task(Start, Duration, Usage, task(Start, Duration, _, Usage, _)).

fits(Tasks, Limit) :-
    forall(member(task(Time, _, _, _, _), Tasks),
           (   aggregate_all(sum(U), ( member(task(S, D, _, U, _), Tasks), S =< Time, Time < S + D ), Load),
               Load =< Limit
           )).

follow(Arcs, X, From, To) :-
    memberchk(arc(From, X, To), Arcs).

comparison(Size, Xs, P) :-
    pick([#=, #\=, #<, #>, #=<, #>=], Relation),
    numbers(2, 0, 2, [LeftDepth, RightDepth]),
    expression(LeftDepth, Size, Xs, Left),
    expression(RightDepth, Size, Xs, Right),
    P =.. [Relation, Left, Right].

expression(0, _, Xs, Leaf) :- !,
    ( roll(4, 0) -> number(-3, 3, Leaf) ; pick(Xs, Leaf) ).
expression(Depth, Size, Xs, Expression) :-
    Functions = [_+_, _-_, _-_, _*_, _//_, _ div _, _ mod _, _ rem _, min(_, _), max(_, _), -_, abs(_)],
    ( Size == small, Depth == 1, roll(8, 0) -> Expression = _^_ ; pick(Functions, Expression) ),
    Expression =.. [_|Arguments],
    Below is Depth - 1,
    maplist(expression(Below, Size, Xs), Arguments).

formula(0, Xs, P) :- !,
    (   roll(5, 0)
    ->  pick(Xs, X), values(-3, 3, Values), domain_goal(X, Values, P)
    ;   comparison(small, Xs, P)
    ).
formula(Depth, Xs, P) :-
    pick([_ #/\ _, _ #\/ _, _ #\ _, _ #==> _, _ #<== _, _ #<==> _, #\ _], P),
    P =.. [_|Parts],
    Below is Depth - 1,
    maplist(formula(Below, Xs), Parts).

% The meaning of a ground formula, without the library.
holds(1) :- !.
holds(P #/\ Q) :- !, holds(P), holds(Q).
holds(P #\/ Q) :- !, ( holds(P) -> true ; holds(Q) ).
holds(P #\ Q) :- !, \+ holds(P #<==> Q).
holds(P #==> Q) :- !, ( holds(P) -> holds(Q) ; true ).
holds(P #<== Q) :- !, holds(Q #==> P).
holds(P #<==> Q) :- !, ( holds(P) -> holds(Q) ; \+ holds(Q) ).
holds(#\ P) :- !, \+ holds(P).
holds(X in Domain) :- !, once(sub_term(X, Domain)).
holds(P) :-
    P =.. [Relation, Left, Right],
    memberchk(Relation-Test, [(#=)-(=:=), (#\=)-(=\=), (#<)-(<), (#>)-(>), (#=<)-(=<), (#>=)-(>=)]),
    value(Left, X),
    value(Right, Y),
    call(Test, X, Y).

value(N, N) :- integer(N), !.
value(Expression, N) :-
    Expression =.. [Name|Arguments],
    maplist(value, Arguments, Values),
    \+ ( Name == (^), Values = [Base, Exponent], Exponent < 0, abs(Base) =\= 1 ),
    Call =.. [Name|Values],
    catch(N is Call, error(evaluation_error(_), _), fail).

?- member(Name, [+, -, *, //, div, mod, rem, ^, min, max, /\, \/, xor]),
   disagreement(function(Name), 60, Seed).
   false.
?- disagreement(comparison, 600, Seed).
   false.
?- disagreement(big, 300, Seed).
   false.
?- disagreement(formula, 250, Seed).
   false.
?- member(Kind, [scalar_product, all_different, all_distinct, element, tuples_in, global_cardinality,
                 circuit, lex_chain, chain, zcompare, serialized, cumulative, disjoint2, automaton]),
   disagreement(Kind, 60, Seed).
   false.

% all_distinct/1 leaves only values that some solution has.
useless_value(Seed) :-
    between(1, 200, Seed),
    seed(Seed),
    unknowns(5, 1, 6, Xs, Domains),
    maplist(domain_goal, Xs, Domains, Ins),
    maplist(call, Ins),
    all_distinct(Xs),
    member(X, Xs),
    fd_set(X, Set),
    fdset_member(Value, Set),
    \+ ( X = Value, label(Xs) ).

?- useless_value(Seed).
   false.
