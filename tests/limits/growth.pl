% Programs that grow without end, each in its own way.

:- dynamic fact/1, fact/2, rule/1.
:- table counted/1, called/1, nested/1.

grow(recursion) :- recurse.
grow(recursion_with_garbage) :- recurse(0).
grow(returns) :- wrap(_).
grow(list) :- lengthen([]).
grow(choice_points) :- choose.
grow(catches) :- guard.
grow(clean_ups) :- protect.
grow(trail) :- reassign(f(0), 0).
grow(findall) :- findall(N, count(N), _).
grow(nested_findall) :- collect.
grow(bagof) :- bagof(N, count(N), _).
grow(facts) :- count(N), assertz(fact(N)), fail.
grow(indexed_facts) :- count(N), assertz(fact(N, N)), fact(N, _), fact(_, N), fail.
grow(rules) :- count(N), assertz((rule(N) :- atom(a), count(_), N > 0)), once(rule(N)), fail.
grow(atoms) :- keep_atoms(0, []).
grow(long_atom) :- double(atom_concat, a).
grow(long_string) :- double(string_concat, "a").
grow(long_list) :- double(append, [a]).
grow(strings) :- keep_strings(0, []).
grow(big_integers) :- keep_integers(1, []).
grow(long_integer) :- shift_up(1, 1).
grow(answers) :- counted(_).
grow(tables) :- count(N), called(N), fail.
grow(nested_tables) :- nested(0).
grow(records) :- count(N), recordz(key, N), fail.
grow(flags) :- count(N), flag(N, _, N), fail.
grow(prolog_flags) :- new_name(Name), create_prolog_flag(Name, true, []), fail.
grow(global_variable) :- nb_setval(big, a), repeat, double_global(big), fail.
grow(global_variables) :- new_name(Name), nb_setval(Name, f(Name)), fail.
grow(predicates) :- new_name(Name), assertz(Name), call(Name), fail.
grow(declarations) :- new_name(Name), dynamic(Name/1), fail.
grow(unknown_calls) :- set_prolog_flag(unknown, fail), new_name(Name), call(Name), fail.
grow(modules) :- new_name(Name), assertz(Name:fact), fail.
grow(operators) :- new_name(Name), op(200, xfx, Name), fail.
grow(output) :- with_output_to(string(_), (repeat, tab(1000), fail)).
grow(streams) :- repeat, open_string("some text", _), fail.
grow(frozen_goals) :- suspend(_).

% What it takes to free the memory afterwards.
remedy(facts, retractall(fact(_))).
remedy(indexed_facts, retractall(fact(_, _))).
remedy(rules, retractall(rule(_))).
remedy(tables, abolish_all_tables).
remedy(records, forall(recorded(key, _, Ref), erase(Ref))).
remedy(global_variable, nb_delete(big)).

% Names stay for good, and so do streams that nobody closes.
lasting(streams).
lasting(flags).
lasting(prolog_flags).
lasting(global_variables).
lasting(predicates).
lasting(declarations).
lasting(unknown_calls).
lasting(modules).
lasting(operators).

% The error is caught, a library still loads, and most of the memory can be used again.
survives(Kind) :-
    catch(grow(Kind), error(resource_error(_), _), Caught = true),
    Caught == true,
    list_to_assoc([a-1], _),
    forall(remedy(Kind, Goal), Goal),
    ( lasting(Kind) -> true ; fill(60, _) ).

fill(Percent, List) :-
    current_prolog_flag(stack_limit, Limit),
    Length is Limit * Percent // 100 // 16,
    length(List, Length).

count(N) :- between(1, inf, N).
new_name(Name) :- count(N), atom_concat(name, N, Name).

recurse :- recurse, count(_).
recurse(N) :- length(_, 10), M is N + 1, recurse(M), count(N).
wrap(Term) :- current_prolog_flag(stack_limit, Limit), Depth is Limit // 64, wrap(Depth, Term), count(Term).
wrap(0, []) :- !.
wrap(N, Term) :- M is N - 1, wrap(M, Inner), Term = f(Inner, N, N, N, N, N, N, N, N, N, N, N).
lengthen(List) :- lengthen([a|List]).
choose :- ( choose ; true ).
guard :- catch(guard, none, true).
protect :- setup_call_cleanup(true, protect, true).
reassign(Term, N) :- ( true ; true ), setarg(1, Term, N), M is N + 1, reassign(Term, M).
collect :- findall(a, collect, _).
keep_atoms(N, Atoms) :- atom_concat(atom, N, Atom), M is N + 1, keep_atoms(M, [Atom|Atoms]).
keep_strings(N, Strings) :- string_concat(s, N, S), M is N + 1, keep_strings(M, [S|Strings]).
keep_integers(N, Integers) :- M is N * 3, keep_integers(M, [M|Integers]).
shift_up(N, Bits) :- M is N << Bits + 1, More is Bits * 2, shift_up(M, More).
double(Join, Text) :- call(Join, Text, Text, Longer), double(Join, Longer).
double_global(Key) :- nb_getval(Key, T), duplicate_term(T, U), nb_setval(Key, T-U).
suspend(Var) :- freeze(Var, true), suspend(Var).
counted(N) :- count(N).
called(_).
nested(N) :- M is N + 1, nested(M).
