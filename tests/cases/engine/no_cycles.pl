% Each route tries to tie a knot through one builtin. It must fail or raise an error, and if it
% works on a copy instead, what it leaves must be finite.

:- dynamic twice/2, wrapped/2, rule_for/1.
:- table tabled_twice/2, tabled_wrapped/2, moded(_, lattice(keep_first/3)).

twice(X, X).
wrapped(X, f(X)).
rule_for(X) :- twice(X, X).
tabled_twice(X, X).
tabled_wrapped(X, f(X)).
moded(X, f(X)).
keep_first(X, _, X).
tie:attr_unify_hook(Value, Value).
echo(X) --> [X].

knot(X = f(X)).
knot(f(X, Y) = f(g(Y), g(X))).
knot(twice(X, f(X))).
knot(wrapped(X, X)).
knot(clause(twice(X, f(X)), true)).
knot(clause(wrapped(X, X), _)).
knot(clause(rule_for(X), X)).
knot((clause(wrapped(_, _), _, Ref), clause(wrapped(X, X), _, Ref))).
knot(retract(twice(X, f(X)))).
knot(retract((rule_for(X) :- X))).
knot((retractall(wrapped(X, X)), \+ wrapped(_, _))).
knot(X =.. [f, X]).
knot(f(X) =.. X).
knot(f(X) =.. [f|X]).
knot(compound_name_arguments(X, f, [X])).
knot(compound_name_arguments(f(X), _, X)).
knot(arg(1, f(g(X)), X)).
knot(arg(_, f(g(X)), X)).
knot((functor(T, f, 1), arg(1, T, T))).
knot(copy_term(f(X, X), f(Y, g(Y)))).
knot((copy_term(f(_), T), T = f(T))).
knot(copy_term_nat(f(X, X), f(Y, g(Y)))).
knot(copy_term(f(X, X), f(Y, g(Y)), _)).
knot(duplicate_term(f(X, X), f(Y, g(Y)))).
knot(term_variables(f(X), X)).
knot(term_variables(f(_), L, L)).
knot(term_singletons(f(X), X)).
knot(unifiable(X, a, X)).
knot(catch(throw(f(X, X)), f(Y, g(Y)), true)).
knot(findall(X-X, true, [Y-g(Y)])).
knot(findall(a, true, L, L)).
knot((findall(_, true, L), L = [L])).
knot(bagof(X-X, true, [Y-g(Y)])).
knot(setof(Y, twice(Y, L), L)).
knot(sort([f(X)], X)).
knot(msort([X], X)).
knot(keysort([k-X], X)).
knot(sort(0, @>=, [X], X)).
knot(predsort(compare, [X], X)).
knot((length(L, 1), L = [L])).
knot(append([a], L, L)).
knot(member(X, [f(X)])).
knot(memberchk(X, [f(X)])).
knot(nth1(1, [f(X)], X)).
knot(strip_module(m:f(X), _, X)).
knot(phrase(echo(f(X)), [X])).
knot(phrase([a], L, L)).
knot(term_to_atom(f(X, g(X)), 'f(A, A)')).
knot(atom_to_term('f(A)', T, [_ = T])).
knot(term_string(T, "f(A)", [variable_names([_ = T])])).
knot((open_string("f(A).", S), read_term(S, T, [variables([T])]))).
knot((open_string("ab", S), read_pending_codes(S, L, L), L \== [])).
knot((open_string("ab", S), read_stream_to_codes(S, L, L))).
knot((open_string("ab\n", S), read_line_to_codes(S, L, L))).
knot(format(codes(L, L), "a", [])).
knot(with_output_to(chars(L, L), write(a))).
knot((T = f(a), setarg(1, T, T))).
knot((T = f(a), setarg(1, T, g([T])))).
knot((T = f(_), U = g(T), setarg(1, T, U))).
knot((T = f(a), setarg(1, T, X), X = T)).
knot((T = f(a), V = g(T), twice(V, _), setarg(1, T, h(X)), X = V)).
knot((T = f(X), twice(T, _), ( setarg(1, T, a), twice(_, g(T)), fail ; X = T ))).
knot((T = f(a), nb_setarg(1, T, g(_)), T = f(g(T)))).
knot((b_setval(key, f(X)), b_getval(key, X))).
knot((nb_setval(key, f(_)), nb_getval(key, T), T = f(T))).
knot((b_setval(key, f(X)), nb_current(key, X))).
knot((recordz(key, f(X, X)), recorded(key, f(Y, g(Y))))).
knot((put_attr(X, tie, f(X)), X = f(_))).
knot((put_attr(X, tie, f(Y)), get_attr(X, tie, Y))).
knot((put_attr(X, tie, Y), get_attrs(X, Y))).
knot((put_attr(X, tie, _), term_attvars(X, X))).
knot((freeze(X, true), X = f(X))).
knot((freeze(X, true), copy_term(X, Y), Y = f(Y))).
knot((freeze(X, Y = f(X)), X = g(Y))).
knot((freeze(X, twice(Y, Y)), frozen(X, Y))).
knot((dif(X, Y), X = f(Y), Y = f(X))).
knot((when(nonvar(X), Y = X), X = f(Y))).
knot(tabled_twice(X, f(X))).
knot(tabled_wrapped(X, X)).
knot((tabled_wrapped(X, Y), X = Y)).
knot(moded(X, X)).
knot(reset(shift(f(X)), X, _)).
knot(reset((shift(a), twice(K, K)), _, K)).
knot(call([X, X]>>true, Y, f(Y))).
knot(subsumes_term(X, f(X))).

copying((T = f(a), nb_setarg(1, T, T)), T).
copying((T = f(a), nb_linkarg(1, T, T)), T).
copying(copy_term(f(X), X), X).
copying(findall(f(X), true, X), X).
copying(catch(throw(f(X)), X, true), X).
copying((nb_linkval(key, f(X)), nb_getval(key, X)), X).

holds(Goal) :- catch(Goal, Ball, ( Ball = error(existence_error(procedure, _), _) )).

shallow(Term, Depth) :-
    Depth > 0,
    Less is Depth - 1,
    forall(( compound(Term), arg(_, Term, Argument) ), shallow(Argument, Less)).

?- knot(_Goal), holds(_Goal), \+ print(_Goal).
   false.
?- set_prolog_flag(occurs_check, error), knot(_Goal), holds(_Goal), \+ print(_Goal).
   false.
?- set_prolog_flag(occurs_check, true), copying(_Goal, _Term), \+ ( _Goal, shallow(_Term, 10) ).
   false.
