% The predicates that the compiler expands in line. These clauses are what
% call/N finds, and the compiler expands their bodies too.

:- meta_predicate
    \+(0), not(0), once(0), ignore(0), forall(0, 0), findall(?, 0, -).

%!  true is det.
%   Succeeds.
true.

%!  fail is failure.
%   Fails.
fail :- fail.

%!  false is failure.
%   Fails.
false :- fail.

%!  =(?X, ?Y) is semidet.
%   Unifies X and Y. It never makes a cyclic term.
X = X.

%!  is(?Value, +Expression) is semidet.
%   Value is the value of the arithmetic Expression.
X is Y :- X is Y.

%!  =:=(+X, +Y) is semidet.
%!  =\=(+X, +Y) is semidet.
%!  <(+X, +Y) is semidet.
%!  =<(+X, +Y) is semidet.
%!  >(+X, +Y) is semidet.
%!  >=(+X, +Y) is semidet.
%   Compares the values of two arithmetic expressions.
X =:= Y :- X =:= Y.
X =\= Y :- X =\= Y.
X < Y :- X < Y.
X =< Y :- X =< Y.
X > Y :- X > Y.
X >= Y :- X >= Y.

%!  ==(@X, @Y) is semidet.
%!  \==(@X, @Y) is semidet.
%!  @<(@X, @Y) is semidet.
%!  @=<(@X, @Y) is semidet.
%!  @>(@X, @Y) is semidet.
%!  @>=(@X, @Y) is semidet.
%   Compares two terms in the standard order: variables, numbers, strings,
%   atoms, and then compounds by arity, name and arguments.
X == Y :- X == Y.
X \== Y :- X \== Y.
X @< Y :- X @< Y.
X @=< Y :- X @=< Y.
X @> Y :- X @> Y.
X @>= Y :- X @>= Y.

%!  var(@Term) is semidet.
%!  nonvar(@Term) is semidet.
%!  atom(@Term) is semidet.
%!  number(@Term) is semidet.
%!  integer(@Term) is semidet.
%!  float(@Term) is semidet.
%!  atomic(@Term) is semidet.
%!  compound(@Term) is semidet.
%!  callable(@Term) is semidet.
%   Term is now of this type.
var(X) :- var(X).
nonvar(X) :- nonvar(X).
atom(X) :- atom(X).
number(X) :- number(X).
integer(X) :- integer(X).
float(X) :- float(X).
atomic(X) :- atomic(X).
compound(X) :- compound(X).
callable(X) :- callable(X).

%!  \+(:Goal) is semidet.
%!  not(:Goal) is semidet.
%   Goal has no solution.
\+ Goal :- \+ Goal.
not(Goal) :- \+ Goal.

%!  once(:Goal) is semidet.
%   The first solution of Goal.
once(Goal) :- once(Goal).

%!  ignore(:Goal) is det.
%   The first solution of Goal, if it has one.
ignore(Goal) :- ignore(Goal).

%!  forall(:Condition, :Action) is semidet.
%   Action succeeds for every solution of Condition. Binds nothing.
forall(Condition, Action) :- forall(Condition, Action).

%!  findall(?Template, :Goal, ?List) is semidet.
%   List has a copy of Template for each solution of Goal.
findall(Template, Goal, List) :- findall(Template, Goal, List).
