:- dynamic colour/1, nothing/0, sign/2.

colour(red).
colour('Dark blue').

sign(Number, Sign) :-
    (   Number < 0
    ->  Sign = minus
    ;   Sign = plus
    ).

wide(Term) :- format(atom(Long), '~*c', [40, 0'a]), Term = f(Long, [Long,Long|_]).

?- portray_clause(f(_X, _Y, _X, "s", 'A b', [1,2|_], {a})).
   output("f(A, _, A, \"s\", 'A b', [1, 2|_], {a}).\n").
?- portray_clause((a :- true)).
   output("a.\n").
?- portray_clause((p(_X) :- q(_X, _Y), \+ r(_Y), !)).
   output("p(A) :-\n    q(A, B),\n    \\+ r(B),\n    !.\n").
?- portray_clause((p :- (a, b -> c ; d *-> e ; f), (g ; h))).
   output("p :-\n    (   a,\n        b\n    ->  c\n    ;   d\n    *-> e\n    ;   f\n    ),\n    (   g\n    ;   h\n    ).\n").
?- portray_clause((p :- \+ (a, b), \+ (c ; d))).
   output("p :-\n    \\+ ( a,\n         b\n       ),\n    \\+ (   c\n       ;   d\n       ).\n").
?- portray_clause((p :- forall(a, (b, c)), findall(x, (d ; e), []))).
   output("p :-\n    forall(a,\n           ( b,\n             c\n           )),\n    findall(x,\n            (   d\n            ;   e\n            ),\n            []).\n").
?- portray_clause((a --> b, {c}, [d])).
   output("a -->\n    b,\n    { c\n    },\n    [d].\n").
?- portray_clause((:- a, b)).
   output(":- a,\n   b.\n").
?- portray_clause(-).
   output("- .\n").
?- portray_clause(f('$VAR'('Name'), a- -1, (a :- b))).
   output("f(Name, a- -1, (a:-b)).\n").
?- wide(_T), portray_clause((p :- _T)).
   output("p :-\n    f(aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa,\n      [ aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa,\n        aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa\n      | _\n      ]).\n").
?- current_output(_Out), portray_clause(_Out, f(_X, _Y, _X, _Y), [variable_names(['A'=_Y])]).
   output("f(B, A, B, A).\n").
?- dif(_X, a), portray_clause(f(_X)).
   output("f(_).\n").
?- listing(colour/1).
   output(":- dynamic colour/1.\n\ncolour(red).\ncolour('Dark blue').\n\n").
?- listing(colour(red)).
   output(":- dynamic colour/1.\n\ncolour(red).\n\n").
?- listing(nothing).
   output(":- dynamic nothing/0.\n\n\n").
?- listing(sign).
   output(":- dynamic sign/2.\n\nsign(Number, Sign) :-\n    (   Number<0\n    ->  Sign=minus\n    ;   Sign=plus\n    ).\n\n").
?- listing(no_such_predicate/3).
   error(existence_error(procedure,no_such_predicate/3)).
