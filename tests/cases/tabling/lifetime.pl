% Tables after exceptions and limits, and removing them.

sorted(Template, Goal, Sorted) :- findall(Template, Goal, All), msort(All, Sorted).

:- dynamic fact/1, armed/0.
:- table copy/1, up/1, outer/1, inner/1, many/1, suicidal/1, plain/1.

copy(X) :- fact(X).

?- assertz(fact(1)), copy(_), assertz(fact(2)), sorted(_X, copy(_X), L).
   L = [1].
?- current_table(copy(_), _), \+ current_table(copy(7), _).
   true.
?- abolish_table_subgoals(copy(_)), sorted(_X, copy(_X), L).
   L = [1,2].
?- abolish_all_tables, current_table(copy(_), _).
   false.

up(0).
up(N) :- up(M), M < 40, ( M == 3, retract(armed) -> throw(up) ; N is M + 1 ).

?- assertz(armed), up(_).
   throws(up).
?- aggregate_all(count, up(_), N).
   N = 41.

% Stopped at each inference in turn.
% differs(swipl): some limits leave a table incomplete
?- forall(between(1, 400, _Limit),
          ( abolish_all_tables,
            call_with_inference_limit(once(up(_)), _Limit, _),
            aggregate_all(count, up(_), 41)
          )).
   true.

% The exception is caught inside a component that goes on.
outer(X) :- catch(inner(X), down, X = caught).
outer(own).
inner(X) :- outer(X).
inner(_) :- retract(armed), throw(down).
inner(late).

?- assertz(armed), sorted(_X, outer(_X), L).
   L = [caught,own].
% differs(swipl): it keeps the table that the exception left unfinished
?- sorted(_X, inner(_X), L).
   L = [caught,late,own].

many(X) :- between(1, 1000, X).

?- aggregate_all(count, (many(_), abolish_all_tables), N).
   N = 1000.

suicidal(0).
suicidal(N) :- suicidal(M), M < 3, abolish_all_tables, N is M + 1.

?- sorted(_X, suicidal(_X), L), \+ current_table(suicidal(_), _).
   L = [0,1,2,3].

plain(1). plain(1).

?- findall(_X, plain(_X), Before), untable(plain/1), findall(_X, plain(_X), After).
   Before = [1], After = [1,1].
?- table(plain/1), findall(_X, plain(_X), L).
   L = [1].

:- table fresh/1.
fresh(A) :- between(1, 50, N), atom_concat(fresh_atom_, N, A).

?- \+ \+ fresh(_), garbage_collect_atoms, forall(fresh(_A), atom_concat(fresh_atom_, _, _A)).
   true.
?- freeze(_X, true), copy(_X).
   error(type_error(free_of_attvar, _)).

:- dynamic link/2 as incremental.
:- table reaches/2 as incremental.
reaches(X, Y) :- link(X, Y).
reaches(X, Z) :- reaches(X, Y), link(Y, Z).

?- assertz(link(a, b)), sorted(_Y, reaches(a, _Y), First),
   assertz(link(b, c)), sorted(_Y, reaches(a, _Y), Second),
   retract(link(a, b)), sorted(_Y, reaches(a, _Y), Third).
   First = [b], Second = [b,c], Third = [].
