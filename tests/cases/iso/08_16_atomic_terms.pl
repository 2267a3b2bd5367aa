% ISO/IEC 13211-1, 8.16: atomic term processing.

% 8.16.1 atom_length/2

?- atom_length('enchanted evening', N).
   N = 17.
?- atom_length('', N).
   N = 0.
?- atom_length([], N).
   N = 2.
?- atom_length(scarlet, 5).
   false.
?- atom_length(_, 4).
   error(instantiation_error).
?- atom_length(1.23, _).
   error(type_error(atom, 1.23)).
?- atom_length(12, _).
   error(type_error(atom, 12)).
?- atom_length(f(a), _).
   error(type_error(atom, f(a))).
?- atom_length("a", _).
   error(type_error(atom, [97])).
?- atom_length(atom, '4').
   error(type_error(integer, '4')).
?- atom_length(atom, -4).
   error(domain_error(not_less_than_zero, -4)).

% 8.16.2 atom_concat/3

?- atom_concat(hello, ' world', A).
   A = 'hello world'.
?- atom_concat(A, ' world', 'small world').
   A = small.
?- atom_concat(small, B, smallest).
   B = est.
?- atom_concat(hello, ' world', 'small world').
   false.
?- atom_concat(A, B, ab).
   A = '', B = ab ; A = a, B = b ; A = ab, B = ''.
?- atom_concat(A, A, abab).
   A = ab.
?- atom_concat('1', '2', A).
   A = '12'.
?- atom_concat('[', ']', A).
   A = [].
?- atom_concat(small, _, _).
   error(instantiation_error).
?- atom_concat(_, small, _).
   error(instantiation_error).
?- atom_concat(f(a), b, _).
   error(type_error(atom, f(a))).
?- atom_concat(a, 1, _).
   error(type_error(atom, 1)).
?- atom_concat(_, _, 12).
   error(type_error(atom, 12)).

% 8.16.3 sub_atom/5

?- sub_atom(abracadabra, 0, 5, A, S).
   A = 6, S = abrac.
?- sub_atom(abracadabra, B, 5, 0, S).
   B = 6, S = dabra.
?- sub_atom(abracadabra, 3, L, 3, S).
   L = 5, S = acada.
?- sub_atom(abracadabra, B, L, A, ab).
   B = 0, L = 2, A = 9 ; B = 7, L = 2, A = 2.
?- sub_atom(aaa, B, _, _, aa).
   B = 0 ; B = 1.
?- sub_atom(charity, _, 5, _, S).
   S = chari ; S = harit ; S = arity.
?- sub_atom(ab, 1, _, _, S).
   S = '' ; S = b.
?- sub_atom(ab, _, _, 0, S).
   S = ab ; S = b ; S = ''.
?- findall(B-L-A-S, sub_atom(ab, B, L, A, S), All).
   All = [0-0-2-'',0-1-1-a,0-2-0-ab,1-0-1-'',1-1-0-b,2-0-0-''].
?- sub_atom(abc, N, N, N, S).
   N = 1, S = b.
?- sub_atom(ab, B, _, _, '').
   B = 0 ; B = 1 ; B = 2.
?- sub_atom(abc, 2, 2, _, _).
   false.
?- sub_atom(abc, 4, _, _, _).
   false.
?- sub_atom(abc, _, 1, _, ab).
   false.
?- sub_atom(_, 3, 2, _, _).
   error(instantiation_error).
?- sub_atom(f(a), 2, 2, _, _).
   error(type_error(atom, f(a))).
?- sub_atom(123, _, _, _, _).
   error(type_error(atom, 123)).
?- sub_atom(abc, _, _, _, 2).
   error(type_error(atom, 2)).
?- sub_atom(abc, a, _, _, _).
   error(type_error(integer, a)).
?- sub_atom(abc, _, n, _, _).
   error(type_error(integer, n)).
?- sub_atom(abc, _, _, m, _).
   error(type_error(integer, m)).
?- sub_atom(abc, -2, _, _, _).
   error(domain_error(not_less_than_zero, -2)).
?- sub_atom(abc, _, -3, _, _).
   error(domain_error(not_less_than_zero, -3)).
?- sub_atom(abc, _, _, -4, _).
   error(domain_error(not_less_than_zero, -4)).

% 8.16.4 atom_chars/2

?- atom_chars('', L).
   L = [].
?- atom_chars([], L).
   L = ['[',']'].
?- atom_chars('''', L).
   L = [''''].
?- atom_chars(A, [s, o, p]).
   A = sop.
?- atom_chars(A, ['1']).
   A = '1'.
?- atom_chars(A, []).
   A = ''.
?- atom_chars('North', ['N'|T]).
   T = [o,r,t,h].
?- atom_chars(soap, [s, o, p]).
   false.
?- atom_chars(_, _).
   error(instantiation_error).
?- atom_chars(_, [a|_]).
   error(instantiation_error).
?- atom_chars(_, [a, _]).
   error(instantiation_error).
?- atom_chars(f(a), _).
   error(type_error(atom, f(a))).
?- atom_chars(12, _).
   error(type_error(atom, 12)).
?- atom_chars(_, iso).
   error(type_error(list, iso)).
?- atom_chars(_, [a|b]).
   error(type_error(list, [a|b])).
?- atom_chars(_, [a, f(b)]).
   error(type_error(character, f(b))).
?- atom_chars(_, [a, bc]).
   error(type_error(character, bc)).
?- atom_chars(_, [97]).
   error(type_error(character, 97)).

% 8.16.5 atom_codes/2

?- atom_codes('', L).
   L = [].
?- atom_codes([], L).
   L = [91,93].
?- atom_codes(A, "sop").
   A = sop.
?- atom_codes(ab, [0'a|T]).
   T = [98].
?- atom_codes(soap, "sop").
   false.
?- atom_codes(_, _).
   error(instantiation_error).
?- atom_codes(_, [97|_]).
   error(instantiation_error).
?- atom_codes(_, [97, _]).
   error(instantiation_error).
?- atom_codes(f(a), _).
   error(type_error(atom, f(a))).
?- atom_codes(1, _).
   error(type_error(atom, 1)).
?- atom_codes(_, 120).
   error(type_error(list, 120)).
?- atom_codes(_, [a]).
   error(type_error(integer, a)).
?- atom_codes(_, [97, -1]).
   error(representation_error(character_code)).

% 8.16.6 char_code/2

?- char_code(a, N).
   N = 97.
?- char_code(C, 99).
   C = c.
?- char_code(b, 98).
   true.
?- char_code(b, 99).
   false.
% differs(gprolog): its characters are bytes
?- char_code(_C, 955), atom_length(_C, N), atom_codes(_C, L).
   N = 1, L = [955].
?- char_code(_, _).
   error(instantiation_error).
?- char_code(ab, _).
   error(type_error(character, ab)).
?- char_code(1, _).
   error(type_error(character, 1)).
?- char_code(a, x).
   error(type_error(integer, x)).
?- char_code(_, -2).
   error(representation_error(character_code)).
?- char_code(_, 1114112).
   error(representation_error(character_code)).

% 8.16.7 number_chars/2

?- number_chars(33, L).
   L = ['3','3'].
?- number_chars(-1.5, L).
   L = [-,'1','.','5'].
?- number_chars(33.0, L).
   L = ['3','3','.','0'].
?- number_chars(3.3, ['3', '.', '3', 'E', +, '0']).
   true.
?- number_chars(1, ['0', '1']).
   true.
?- number_chars(12, [A, B]).
   A = '1', B = '2'.
?- number_chars(12, ['1'|T]).
   T = ['2'].
?- number_chars(1, ['2']).
   false.
?- number_chars(N, [-, '2', '5']).
   N = -25.
?- number_chars(N, [-, ' ', '1']).
   N = -1.
?- number_chars(N, ['\n', ' ', '3']).
   N = 3.
% differs(gprolog): it skips no comment before a number
?- number_chars(N, [/, *, *, /, '3']).
   N = 3.
?- number_chars(N, ['0', x, f]).
   N = 15.
?- number_chars(N, ['0', '''', a]).
   N = 97.
?- number_chars(N, ['4', '2', '.', '0', e, -, '1']).
   N = 4.2.
?- number_chars(_, ['3', ' ']).
   error(syntax_error(_)).
?- number_chars(_, ['3', '.']).
   error(syntax_error(_)).
?- number_chars(_, [+, '1']).
   error(syntax_error(_)).
?- number_chars(_, [-, -, '1']).
   error(syntax_error(_)).
?- number_chars(_, ['(', '1', ')']).
   error(syntax_error(_)).
?- number_chars(_, ['1', e, '1']).
   error(syntax_error(_)).
?- number_chars(_, [a]).
   error(syntax_error(_)).
?- number_chars(_, []).
   error(syntax_error(_)).
?- number_chars(1, [a]).
   error(syntax_error(_)).
?- number_chars(_, _).
   error(instantiation_error).
?- number_chars(_, ['1'|_]).
   error(instantiation_error).
?- number_chars(_, ['1', _]).
   error(instantiation_error).
?- number_chars(a, _).
   error(type_error(number, a)).
?- number_chars(_, 4).
   error(type_error(list, 4)).
?- number_chars(_, ['1'|a]).
   error(type_error(list, ['1'|a])).
?- number_chars(_, ['4', 2]).
   error(type_error(character, 2)).
?- number_chars(1, [ab]).
   error(type_error(character, ab)).

% 8.16.8 number_codes/2

?- number_codes(33, L).
   L = [51,51].
?- number_codes(33.0, "3.3E+01").
   true.
?- number_codes(N, " -25").
   N = -25.
?- number_codes(N, "0b11").
   N = 3.
?- number_codes(N, "0'\\n").
   N = 10.
% differs(gprolog): it skips no comment before a number
?- number_codes(N, "% comment\n1").
   N = 1.
?- number_codes(_, "3 ").
   error(syntax_error(_)).
?- number_codes(_, "1x").
   error(syntax_error(_)).
?- number_codes(_, "0'").
   error(syntax_error(_)).
?- number_codes(_, _).
   error(instantiation_error).
?- number_codes(_, [49|_]).
   error(instantiation_error).
?- number_codes(_, [49, _]).
   error(instantiation_error).
?- number_codes(a, _).
   error(type_error(number, a)).
?- number_codes(_, 4).
   error(type_error(list, 4)).
?- number_codes(_, [a]).
   error(type_error(integer, a)).
?- number_codes(_, [49, -1]).
   error(representation_error(character_code)).

% A library may join an atom and a number, though a program may not.

% differs(gprolog): it has no gensym/2
?- gensym(label, A).
   A = label1.
?- maplist(atom_length, [12], _).
   error(type_error(atom, 12)).
