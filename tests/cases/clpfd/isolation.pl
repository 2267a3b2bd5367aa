% The library leaves alone the code that has not imported it, and survives a damaged attribute.
% differs(swipl): its attributes have another form.

:- use_module(library(clpfd), []).

:- op(700, xfx, #=).

early(X) :- X #= 1 + 2.

X #= X.

?- early(X).
   X = 1 + 2.

?- put_attr(X, clpfd, nonsense), X = 1.
   error(type_error(clpfd_attribute, nonsense)).
?- put_attr(X, clpfd, clpfd(a, b, c, [], [], [])), clpfd:fd_dom(X, _).
   error(type_error(integer, a)).
?- put_attr(X, clpfd, clpfd(1, 5, [], [nonsense], [], [])), X = 1.
   error(type_error(clpfd_propagator, nonsense)).
?- put_attr(X, clpfd, clpfd(1, 5, [], [propagator(0, 0, f(x))], [], [])), X = 1.
   error(domain_error(clpfd_constraint, f)).

% Its names are common ones, so it does not load on first use.
?- sum([1], 0, _).
   error(existence_error(procedure, sum/3)).
