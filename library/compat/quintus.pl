:- module(quintus,
          [ abs/2, sign/2, floor/2, ceiling/2, round/2, sqrt/2, pow/3, log/2, log10/2,
            sin/2, cos/2, tan/2, asin/2, acos/2, atan/2, atan2/3,
            otherwise/0, simple/1, genarg/3, atom_char/2, prolog_flag/2, (mode)/1, no_style_check/1,
            on_exception/3, raise_exception/1, skip_line/0, skip_line/1, compile/1
          ]).

/** <module> Predicates of Quintus Prolog that textbooks use
*/

:- meta_predicate
    on_exception(?, 0, 0), compile(:).

%!  abs(+X, ?Value) is semidet.
%!  sign(+X, ?Value) is semidet.
%!  floor(+X, ?Value) is semidet.
%!  ceiling(+X, ?Value) is semidet.
%!  round(+X, ?Value) is semidet.
%!  sqrt(+X, ?Value) is semidet.
%!  pow(+X, +Y, ?Value) is semidet.
%!  log(+X, ?Value) is semidet.
%!  log10(+X, ?Value) is semidet.
%!  sin(+X, ?Value) is semidet.
%!  cos(+X, ?Value) is semidet.
%!  tan(+X, ?Value) is semidet.
%!  asin(+X, ?Value) is semidet.
%!  acos(+X, ?Value) is semidet.
%!  atan(+X, ?Value) is semidet.
%!  atan2(+Y, +X, ?Value) is semidet.
%   Value is the result of the arithmetic function of the same name.
abs(X, Value) :- Value is abs(X).
sign(X, Value) :- Value is sign(X).
floor(X, Value) :- Value is floor(X).
ceiling(X, Value) :- Value is ceiling(X).
round(X, Value) :- Value is round(X).
sqrt(X, Value) :- Value is sqrt(X).
pow(X, Y, Value) :- Value is X ** Y.
log(X, Value) :- Value is log(X).
log10(X, Value) :- Value is log10(X).
sin(X, Value) :- Value is sin(X).
cos(X, Value) :- Value is cos(X).
tan(X, Value) :- Value is tan(X).
asin(X, Value) :- Value is asin(X).
acos(X, Value) :- Value is acos(X).
atan(X, Value) :- Value is atan(X).
atan2(Y, X, Value) :- Value is atan2(Y, X).

%!  otherwise is det.
%   Succeeds. It reads well as the last condition of an if-then-else.
otherwise.

%!  simple(@Term) is semidet.
%   Term is not compound.
simple(Term) :-
    \+ compound(Term).

%!  genarg(?Index, +Term, ?Argument) is nondet.
%   The same as arg/3.
genarg(Index, Term, Argument) :-
    arg(Index, Term, Argument).

%!  atom_char(?Char, ?Code) is semidet.
%   The same as char_code/2.
atom_char(Char, Code) :-
    char_code(Char, Code).

%!  prolog_flag(?Flag, ?Value) is nondet.
%   The same as current_prolog_flag/2.
prolog_flag(Flag, Value) :-
    current_prolog_flag(Flag, Value).

%!  mode(+Modes) is det.
%   Advice to a compiler about which arguments are bound, which has no effect here.
mode(_).

%!  no_style_check(+Check) is det.
%   Turns off the warning `single_var` or `discontiguous`, or `all` of them.
no_style_check(Check) :-
    must_be(oneof([all, single_var, discontiguous, multiple]), Check),
    forall(( member(Name-Style, [single_var-singleton, (discontiguous)-(discontiguous)]),
             memberchk(Check, [all, Name])
           ),
           style_check(-Style)).

%!  on_exception(?Catcher, :Goal, :Recovery) is nondet.
%   catch/3, with the first two arguments exchanged.
on_exception(Catcher, Goal, Recovery) :-
    catch(Goal, Catcher, Recovery).

%!  raise_exception(+Ball) is erroneous.
%   The same as throw/1.
raise_exception(Ball) :-
    throw(Ball).

%!  skip_line is det.
%!  skip_line(+Stream) is det.
%   Reads through the end of the line.
skip_line :-
    skip(0'\n).

skip_line(Stream) :-
    skip(Stream, 0'\n).

%!  compile(:Files) is det.
%   The same as consult/1.
compile(Files) :-
    consult(Files).
