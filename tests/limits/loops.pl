% Deterministic loops that make garbage, each of its own kind.

:- dynamic fact/1, rule/1.
:- table square/2.

loop(_, 0) :- !.
loop(Kind, N) :-
    step(Kind, N),
    M is N - 1,
    loop(Kind, M).

step(terms, N) :- same(f(N, [N, _]), _).
step(cut, N) :- member(X, [N, a, b]), integer(X), !.
step(condition, N) :- ( member(X, [a, N, b]), integer(X) -> true ; fail ).
step(catch, N) :- catch(same(f(N), _), _, true).
step(throw, N) :- catch(throw(f(N)), f(_), true).
step(clean_up, N) :- setup_call_cleanup(true, same(f(N), _), true).
step(call, N) :- same(Goal, same(f(N))), call(Goal, _), call((Goal = _, true)).
step(findall, N) :- findall(X, member(X, [N, f(N)]), _).
step(facts, N) :- assertz(fact(N)), retract(fact(N)).
step(rules, N) :- assertz((rule(X) :- same(X, N))), rule(_), retract((rule(_) :- _)).
step(records, N) :- recordz(key, N, Ref), erase(Ref).
step(flag, N) :- flag(key, _, N).
step(atoms, N) :- atom_concat(atom, N, _).
step(functors, N) :- atom_concat(name, N, Name), functor(_, Name, 2).
step(strings, N) :- string_concat("a string", N, _).
step(big_integers, N) :- X is N << 200, same(X, _).
step(setarg, N) :- nb_getval(box, Box), setarg(1, Box, f(N)).
step(nb_setarg, N) :- nb_getval(box, Box), nb_setarg(1, Box, f(N)).
step(b_setval, N) :- b_setval(key, f(N)).
step(nb_setval, N) :- nb_setval(key, f(N)).
step(freeze, N) :- freeze(X, same(X, _)), X = f(N).
step(dif, N) :- dif(X, a), X = N.
step(output, N) :- with_output_to(string(_), write(N)).
step(tables, N) :- square(N, _), abolish_all_tables.

:- initialization(nb_setval(box, box(_))).

same(X, X).
square(N, M) :- M is N * N.

% The most memory that the process has had resident, as Linux reports it.
peak_kib(KiB) :-
    read_file_to_string('/proc/self/status', Status, []),
    split_string(Status, ":\n", " \tkB", Fields),
    nextto("VmHWM", Digits, Fields),
    number_string(KiB, Digits).

depth(0, 0) :- !.
depth(N, Depth) :- M is N - 1, depth(M, Below), Depth is Below + 1.
