% ISO/IEC 13211-1, 7.4: Prolog text and its directives.

:- dynamic(empty/1).
:- dynamic((one/0, two/0)).
:- dynamic([three/0, four/0]).
:- dynamic(counter/1).
counter(0).

:- discontiguous(scattered/1).
:- discontiguous(clauseless/0).
scattered(1).
between_them.
scattered(2).

:- multifile(shared/1).
shared(here).

:- op(700, xfx, ===>).
:- op(200, xfy, [and, or]).
rule(a and b ===> c or d).
:- op(0, xfx, ===>).

:- set_prolog_flag(double_quotes, atom).
text("ab").
:- set_prolog_flag(double_quotes, chars).
text("ab").
:- set_prolog_flag(double_quotes, codes).
text("ab").

:- char_conversion('&', ',').
:- set_prolog_flag(char_conversion, on).
converted(f(a & b), '&').
:- set_prolog_flag(char_conversion, off).
:- char_conversion('&', '&').

:- discontiguous(position/1).
position(before).
:- include('tests/cases/iso/07_04_included.txt').
position(after).

:- dynamic(started/1).
:- initialization(start).
start :- defined_later(X), assertz(started(X)).
defined_later(yes).

% 7.4.2.1 dynamic/1

?- empty(_).
   false.
?- one ; two ; three ; four.
   false.
?- clause(counter(X), Body).
   X = 0, Body = true.
?- retract(counter(0)), assertz(counter(1)), counter(X).
   X = 1.

% 7.4.2.2 multifile/1 and 7.4.2.3 discontiguous/1

?- shared(X).
   X = here.
?- scattered(X).
   X = 1 ; X = 2.
% differs(gprolog): discontiguous/1 alone does not create the procedure
?- clauseless.
   false.
?- assertz(scattered(3)).
   error(permission_error(modify, static_procedure, scattered/1)).

% 7.4.2.4 op/3

?- rule(R).
   R = '===>'(and(a,b),or(c,d)).
?- current_op(_, _, '===>').
   false.

% 7.4.2.5 char_conversion/2

?- converted(Term, Quoted).
   Term = f(a,b), Quoted = '&'.

% 7.4.2.6 initialization/1 runs after the text is loaded

?- started(X).
   X = yes.

% 7.4.2.7 include/1

?- position(X).
   X = before ; X = included ; X = after.

% 7.4.2.9 set_prolog_flag/2

?- text(X).
   X = ab ; X = [a,b] ; X = [97,98].
