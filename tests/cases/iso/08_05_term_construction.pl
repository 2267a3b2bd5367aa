% ISO/IEC 13211-1, 8.5: term creation and decomposition.

% 8.5.1 functor/3

?- functor(foo(a, b, c), foo, 3).
   true.
?- functor(foo(a, b, c), N, A).
   N = foo, A = 3.
?- functor(T, foo, 3).
   T = foo(_,_,_).
?- functor(T, foo, 0).
   T = foo.
?- functor(T, 1.5, 0).
   T = 1.5.
?- functor(T, '.', 2).
   T = [_|_].
?- functor(T, [], 1).
   T = '[]'(_).
?- functor(1, N, A).
   N = 1, A = 0.
?- functor([_|_], N, A).
   N = '.', A = 2.
?- functor([], N, A).
   N = [], A = 0.
?- functor(foo(a), foo, 2).
   false.
?- functor(foo(a), fo, 1).
   false.
?- functor(_, _, 3).
   error(instantiation_error).
?- functor(_, foo, _).
   error(instantiation_error).
?- functor(_, foo, a).
   error(type_error(integer, a)).
?- functor(_, foo, 1.0).
   error(type_error(integer, 1.0)).
?- functor(_, 1.5, 1).
   error(type_error(atom, 1.5)).
?- functor(_, foo(a), 1).
   error(type_error(atomic, foo(a))).
?- functor(_, foo(a), 0).
   error(type_error(atomic, foo(a))).
?- functor(_, foo, -1).
   error(domain_error(not_less_than_zero, -1)).
?- current_prolog_flag(max_arity, _Max), (integer(_Max) -> _N is _Max + 1, catch(functor(_T, f, _N), error(representation_error(max_arity), _), true), var(_T) ; true).
   true.

% 8.5.2 arg/3

?- arg(1, foo(a, b), X).
   X = a.
?- arg(1, foo(X, b), a).
   X = a.
?- arg(1, foo(X, b), Y).
   X = Y.
?- arg(2, [a, b], X).
   X = [b].
?- arg(1, foo(a, b), b).
   false.
?- arg(0, foo(a, b), _).
   false.
?- arg(3, foo(a, b), _).
   false.
% differs(gprolog): it has no occurs check
?- \+ arg(1, foo(_X), u(_X)).
   true.
?- arg(_, foo(a, b), a).
   error(instantiation_error).
?- arg(1, _, a).
   error(instantiation_error).
?- arg(a, foo(a), _).
   error(type_error(integer, a)).
?- arg(0, atom, _).
   error(type_error(compound, atom)).
?- arg(1, 3, _).
   error(type_error(compound, 3)).
?- arg(-1, foo(a), _).
   error(domain_error(not_less_than_zero, -1)).

% 8.5.3 =../2

?- foo(a, b) =.. L.
   L = [foo,a,b].
?- T =.. [foo, a, b].
   T = foo(a,b).
?- foo(X, b) =.. [foo, a, Y].
   X = a, Y = b.
?- 1 =.. L.
   L = [1].
?- T =.. [1.5].
   T = 1.5.
?- T =.. [a].
   T = a.
?- [a] =.. L.
   L = ['.',a,[]].
?- T =.. ['.', a, []].
   T = [a].
?- foo(a) =.. [F|Args].
   F = foo, Args = [a].
?- foo(a, b) =.. [foo, b, a].
   false.
% differs(gprolog): it has no occurs check
?- \+ f(_X) =.. [f, u(_X)].
   true.
?- _ =.. _.
   error(instantiation_error).
?- _ =.. [foo, a|_].
   error(instantiation_error).
?- _ =.. [_, bar].
   error(instantiation_error).
?- _ =.. [foo|bar].
   error(type_error(list, [foo|bar])).
?- _ =.. 4.
   error(type_error(list, 4)).
?- f(a) =.. 4.
   error(type_error(list, 4)).
?- _ =.. [3, 1].
   error(type_error(atom, 3)).
?- _ =.. [a(b), 1].
   error(type_error(atom, a(b))).
?- _ =.. [f(a)].
   error(type_error(atomic, f(a))).
?- _ =.. [].
   error(domain_error(non_empty_list, [])).

% 8.5.4 copy_term/2

?- copy_term(X, Y).
   true.
?- copy_term(X, 3).
   true.
?- copy_term(a+X, X+b).
   X = a.
?- copy_term(X+X+Y, A+B+B).
   A = B.
?- copy_term(f(X, Y, X), T).
   T = f(A,_,A).
?- copy_term(a, b).
   false.
?- copy_term(a+X, X+b), copy_term(a+X, X+b).
   false.
% differs(gprolog): it has no occurs check
?- \+ copy_term(f(_X, _X), f(_Y, g(_Y))).
   true.

% 8.5.5 term_variables/2 (Cor. 2)

?- term_variables(t, L).
   L = [].
?- term_variables(A+B/C-A, L).
   L = [A,B,C].
?- term_variables(f(g(B), A, [C, B]), L).
   L = [B,A,C].
?- term_variables(A+B+B, [B|L]).
   A = B, L = [B].
?- term_variables(f(_), []).
   false.
?- term_variables(t, [a|b]).
   error(type_error(list, [a|b])).
