% Where tables differ from SWI-Prolog's: finite terms, shared terms, and stratified negation.

:- table pair(_, first), shared/2, liar/0.

pair(X, f(X)).

?- pair(Y, Y).
   false.

tree(0, leaf) :- !.
tree(N, node(T, T)) :- M is N - 1, tree(M, T).
shared(T, wrapped(T)).

% differs(swipl): it stores terms as trees
?- tree(200, _T), shared(_T, wrapped(_U)), _T == _U.
   true.

% differs(swipl): an empty table space has a size
?- abolish_all_tables, statistics(table_space_used, Empty), shared(a, _),
   statistics(table_space_used, _Used), _Used > 0.
   Empty = 0.

liar :- tnot(liar).

% differs(swipl): it has the well-founded semantics
?- liar.
   error(permission_error(tnot, incomplete_table, liar)).
% differs(swipl): it has monotonic tables
?- table(liar/0 as monotonic).
   error(domain_error(table_option, monotonic)).

:- table census/1.
census(0).
census(N) :- findall(X, census(X), Xs), length(Xs, N).

% differs(swipl): it reports a missing reset/3
?- census(_).
   error(permission_error(wait_for, incomplete_table, census(_))).
