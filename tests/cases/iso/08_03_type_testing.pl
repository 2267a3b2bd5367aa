% ISO/IEC 13211-1, 8.3: type testing.

sample(variable, _).
sample(atom, a).
sample(nil, []).
sample(curly, {}).
sample(integer, 3).
sample(negative, -3).
sample(float, 3.0).
sample(minus, -(3)).
sample(list, [a]).
sample(open, f(_)).

holds(Test, Kinds) :- findall(Kind, (sample(Kind, Term), call(Test, Term)), Kinds).

% 8.3.1 to 8.3.8

?- holds(var, L).
   L = [variable].
?- holds(atom, L).
   L = [atom,nil,curly].
?- holds(integer, L).
   L = [integer,negative].
?- holds(float, L).
   L = [float].
?- holds(atomic, L).
   L = [atom,nil,curly,integer,negative,float].
?- holds(compound, L).
   L = [minus,list,open].
?- holds(nonvar, L).
   L = [atom,nil,curly,integer,negative,float,minus,list,open].
?- holds(number, L).
   L = [integer,negative,float].
?- X = Y, var(X).
   X = Y.
?- X = a, var(X).
   false.
?- atom("a").
   false.
?- compound("a").
   true.
?- _X is 1 << 100, integer(_X), number(_X), atomic(_X), \+ float(_X), \+ compound(_X).
   true.

% 8.3.9 to 8.3.11 (Cor. 2)

?- holds(callable, L).
   L = [atom,nil,curly,minus,list,open].
?- callable((1, 2)).
   true.
?- holds(ground, L).
   L = [atom,nil,curly,integer,negative,float,minus,list].
?- ground([a, f(g(_))]).
   false.
?- holds(acyclic_term, L).
   L = [variable,atom,nil,curly,integer,negative,float,minus,list,open].
