% Modules: importing, exporting, and what stays local.

:- ensure_loaded('tests/support/scratch').

:- save('shapes.pl', ":- module(shapes, [area/2, sides/2, word//0, op(700, xfx, ===>), op(200, xfy, by)]). \c
                      :- op(100, fy, private). \c
                      area(W by H, A) :- product(W, H, A). \c
                      product(X, Y, Z) :- Z is X * Y. \c
                      sides(square, 4). \c
                      word --> [w].").
:- save('front.pl', ":- module(front, []). :- reexport(shapes, [sides/2 as edges, op(200, xfy, by)]).").
:- save('coded.pl', ":- module(coded, [text/1]). :- set_prolog_flag(double_quotes, codes). text(\"a\").").
:- save('meta.pl', ":- module(meta, [tagged/2, here/1]). :- meta_predicate tagged(:, -). \c
                    :- module_transparent here/1. tagged(X, X). here(M) :- context_module(M).").
:- save('ping.pl', ":- module(ping, [ping/1]). :- use_module(pong). ping(0) :- !. ping(N) :- pong(N).").
:- save('pong.pl', ":- module(pong, [pong/1]). :- use_module(ping). pong(N) :- M is N - 1, ping(M).").
:- save('loose.pl', "loose.").
:- save('rival.pl', ":- module(shapes, []).").
:- save('gensym.pl', ":- module(gensym, [own/0]). own.").

% Names from the libraries are the program's to define.
append(mine, mine, mine).
must_be(_, _) :- throw(mine).

?- all:use_module(scratch(shapes)), all:area(by(2, 3), A), current_op(P, T, all:(===>)).
   A = 6, P = 700, T = xfx.
?- all:product(1, 2, _).
   error(existence_error(procedure, all:product/3)).
?- shapes:product(2, 2, X).
   X = 4.
?- current_op(_, _, all:private) ; current_op(_, _, ===>).
   false.
?- some:use_module(scratch(shapes), [sides/2, word//0]), phrase(some:word, [w]), \+ current_predicate(some:area/2).
   true.
?- current_op(_, _, some:by).
   false.
?- alias:use_module(scratch(shapes), [sides/2 as edges]), alias:edges(square, N).
   N = 4.
?- most:use_module(scratch(shapes), except([area/2, sides/2 as edges, op(_, _, by)])), most:edges(square, N),
   \+ current_predicate(most:area/2), \+ current_op(_, _, most:by), current_op(P, _, most:(===>)).
   N = 4, P = 700.
?- back:use_module(scratch(front)), back:edges(square, N), current_op(P, _, back:by).
   N = 4, P = 200.
?- use_module(library(lists), [last/2, memberchk/2]), last([a], X).
   X = a.
?- use_module(scratch(ping)), ping(3).
   true.
?- one:ensure_loaded(scratch(loose)), one:loose, another:ensure_loaded(scratch(loose)).
   error(permission_error(load, source, _)).
?- use_module(scratch(rival)).
   error(permission_error(redefine, module, shapes)).
% differs(swipl): the program's module keeps the library from loading
?- use_module(scratch(gensym)), gensym(a, X), own.
   X = a1.

?- use_module(scratch(coded)), text(X), current_prolog_flag(double_quotes, Flag).
   X = [97], Flag = string.

?- use_module(scratch(meta)), tagged(a, X), other:tagged(a, Y), tagged(m:a, Z).
   X = user:a, Y = other:a, Z = m:a.
?- other:here(M).
   M = other.
?- @(meta:here(M), elsewhere), @(meta:tagged(a, X), elsewhere).
   M = elsewhere, X = elsewhere:a.

?- current_module(shapes), \+ current_module(no_such_module).
   true.
?- module_property(shapes, exports(_L)), msort(_L, L), module_property(shapes, class(C)).
   L = [area/2,sides/2,word/2], C = user.
?- findall(_M, default_module(shapes, _M), L).
   L = [shapes,user,system].
?- assertz(base:greeting(hello)), set_module(derived:base(base)), derived:greeting(X), import_module(derived, P).
   X = hello, P = base.
?- add_import_module(added, base, start), added:greeting(X).
   X = hello.
% differs(swipl): it makes the loop
?- set_module(base:base(derived)).
   error(permission_error(add_import, module, _)).
?- base:export(greeting/1), import(base:greeting/1), greeting(X), predicate_property(greeting(_), imported_from(M)).
   X = hello, M = base.

?- append(X, _, _).
   X = mine.
?- append([[a], [b]], L), sum_list([1, 2], S), nth1(1, [x], E).
   L = [a,b], S = 3, E = x.
