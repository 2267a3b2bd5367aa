% Nothing that a program defines or sets reaches a library that is loaded for it.
% differs(swipl): it reserves more names, and shows its libraries to the program's hooks

:- dynamic expanded/1.
:- op(700, xfx, in), op(200, xfy, member), op(0, xfx, =..).
:- set_prolog_flag(unknown, fail).

member(_, _) :- throw(mine).
memberchk(_, _) :- throw(mine).
must_be(_, _) :- throw(mine).
strip_module(_, _, _) :- throw(mine).
is_list(_) :- throw(mine).
consult(_) :- throw(mine).

term_expansion(Term, _) :- assertz(expanded(Term)), fail.
goal_expansion(append(_, _, _), throw(mine)).

word --> [a].

?- retractall(expanded(_)), set_prolog_flag(double_quotes, atom).
   true.
?- list_to_assoc([k-v], _Assoc), get_assoc(k, _Assoc, V), aggregate_all(count, true, N).
   V = v, N = 1.
?- flatten([[a], [b]], L), atom_codes('-12', _Codes), phrase(integer(I), _Codes).
   L = [a,b], I = -12.
?- phrase(word, L).
   L = [a].
?- expanded(_).
   false.
?- current_prolog_flag(double_quotes, Flag).
   Flag = atom.

% A library whose loading is cut short is loaded afresh when it is next needed.
?- call_with_inference_limit(rb_new(_), 40, Result), list_to_rbtree([k-v], _Tree), rb_lookup(k, V, _Tree).
   Result = inference_limit_exceeded, V = v.
