% Term and goal expansion, and grammar rules.

:- dynamic seen/1, body/1, nested/1, closure/1.

term_expansion(pair(X), [left(X), right(X)]).
term_expansion(dropped(_), []).
term_expansion(rule_for(Name), (Name --> [Name])).
term_expansion(named(_, _, _), names(Names)) :-
    prolog_load_context(variable_names, Bindings),
    findall(Name, member(Name = _, Bindings), Names).
term_expansion(helped(X), helped_by(X)) :-
    compile_aux_clauses([helper(X)]).
term_expansion(end_of_file, [finished, end_of_file]) :-
    prolog_load_context(source, File),
    file_base_name(File, 'expansion.pl').

goal_expansion(double(X, Y), twice(X, Y)).
goal_expansion(twice(X, Y), plus(X, X, Y)).
goal_expansion(old(X), new(X)).
goal_expansion(logged(X), (assertz(seen(X)), logged(X))).

pair(1).
dropped(1).
rule_for(token).
named(A, A, _).
helped(2).

body(Y) :- double(1, Y).
nested(L) :- ( \+ old(1) -> findall(X, old(X), L) ; setof(X, Y^double(X, Y), L) ).
closure(X) :- call(old, X).

?- left(X), right(Y).
   X = 1, Y = 1.
?- current_predicate(dropped/1).
   false.
?- phrase(token, L).
   L = [token].
?- names(L).
   L = ['A'].
?- helper(X), helped_by(Y).
   X = 2, Y = 2.
?- finished.
   true.
?- clause(body(Y), Body).
   Body = plus(1, 1, Y).
?- clause(nested(L), Body).
   Body = ( \+ new(1) -> findall(_X, new(_X), L) ; setof(_X, _Y^plus(_X, _X, _Y), L) ).
?- clause(closure(X), Body).
   Body = call(new, X).
?- expand_goal(logged(a), Goal).
   Goal = (assertz(seen(a)), logged(a)).
?- expand_goal((X, m:old(1)), Goal).
   Goal = (X, m:new(1)).
?- expand_term(plain(1), A), expand_term(pair(2), B), expand_term(X, C).
   A = plain(1), B = [left(2), right(2)], C = X.

greeting --> [hello], name.
greeting --> "hi".
name --> [world].
name --> [prolog].
peek(X), [X] --> [X].
twice_over(G) --> G, G.
other --> \+ [a], [_].
first(X) --> ( [X] -> [] ; { X = none } ).
item(X, [X|S], S).
items(X, Y) --> call(item, X), call(item(Y)).

?- phrase(greeting, [hello, X]).
   X = world ; X = prolog.
?- phrase(greeting, [hello, world]).
   true, det.
?- phrase(greeting, `hi`).
   true.
% differs(swipl): it takes only lists
?- phrase(greeting, "hi!", Rest).
   Rest = [33].
?- phrase(peek(X), [a, b], Rest).
   X = a, Rest = [a,b].
?- phrase(twice_over(([a] ; [b])), L).
   L = [a,a] ; L = [a,b] ; L = [b,a] ; L = [b,b].
?- phrase(other, [b]), \+ phrase(other, [a]).
   true.
?- phrase(first(X), []), phrase(first(Y), [a]).
   X = none, Y = a.
?- phrase(items(X, Y), [1, 2]).
   X = 1, Y = 2.
?- phrase((([a] ; [b]), !), L).
   L = [a].
?- call_dcg(item(X), [1|state], S).
   X = 1, S = state.
?- phrase(_, []).
   error(instantiation_error).
?- phrase(1, []).
   error(type_error(callable, 1)).
?- phrase(name, a).
   error(type_error(list, a)).

?- dcg_translate_rule((a --> [x], b, !), Clause).
   Clause = (a(_A, _B) :- _A = [x|_C], b(_C, _D), !, _B = _D).
?- dcg_translate_rule((m:a --> n:b), Clause).
   Clause = (m:a(_A, _B) :- n:b(_A, _B)).
?- dcg_translate_rule((_ --> a), _).
   error(instantiation_error).
?- dcg_translate_rule((a --> 1), _).
   error(type_error(callable, 1)).
?- dcg_translate_rule((a --> [x|y]), _).
   error(type_error(list_or_partial_list, [x|y])).
?- dcg_translate_rule(([a] --> b), _).
   error(permission_error(define, dcg_nonterminal, [a])).
