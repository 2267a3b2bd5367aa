% Joining and splitting text, in the default dialect.

?- atom_concat(1, "b", A).
   A = '1b'.
?- atom_concat(1, 2, 12).
   true.
?- atom_concat(A, 2, 12).
   A = '1'.
?- atom_concat(é, A, éa).
   A = a.
?- atom_concat(b, _, ab).
   false.
?- atom_concat(A, B, éλ).
   A = '', B = éλ ; A = é, B = λ ; A = éλ, B = ''.
?- atom_concat(A, A, abab).
   A = ab, det.
?- atom_concat(A, A, é).
   false.
?- atom_concat(_, b, _).
   error(instantiation_error).
?- atom_concat(f(x), b, _).
   error(type_error(atomic, f(x))).
?- atom_concat(_, _, f(x)).
   error(type_error(atomic, f(x))).
?- string_concat(a, 1.5, S).
   S = "a1.5".
?- string_concat(S, "b", ab).
   S = "a".
?- string_concat(A, B, ab).
   A = "", B = "ab" ; A = "a", B = "b" ; A = "ab", B = "".
?- string_concat(_, _, _).
   error(instantiation_error).
?- atomic_concat(1, a, A).
   A = '1a'.

?- atomic_list_concat([a, "b", 1, 2.5, 1r3], A).
   A = 'ab12.51r3'.
?- atomic_list_concat([], A).
   A = ''.
?- atomic_list_concat([1, 2], 12).
   false.
?- atomic_list_concat([a, _], ab).
   error(instantiation_error).
?- atomic_list_concat([f(x)], _).
   error(type_error(text, f(x))).
?- atomic_list_concat(a, _).
   error(type_error(list, a)).
?- atomic_list_concat([a, b, c], ', ', A).
   A = 'a, b, c'.
?- atomic_list_concat(L, ', ', 'a, b,c, , 1').
   L = [a, 'b,c', '', '1'].
?- atomic_list_concat(L, ',', '').
   L = [''].
?- atomic_list_concat(L, aa, "baaab").
   L = [b, ab].
?- atomic_list_concat([a, X|T], -, 'a-b-c').
   X = b, T = [c].
?- atomic_list_concat(_, '', ab).
   error(domain_error(non_empty_atom, '')).
?- atomic_list_concat(_, ',', _).
   error(instantiation_error).
?- atomic_list_concat([a, b], _, _).
   error(instantiation_error).
?- atomics_to_string([a, 1, "b"], S).
   S = "a1b".
?- atomics_to_string([a, 1], ", ", S).
   S = "a, 1".

?- split_string("a.b;c", ".;", "", L).
   L = ["a", "b", "c"].
?- split_string("/a//b/", "/", "", L).
   L = ["", "a", "", "b", ""].
?- split_string("//a//b//", "/", "/", L).
   L = ["a", "b"].
?- split_string(" a , b ", ",", " ", L).
   L = ["a", "b"].
?- split_string("a, ,b,", ",", " ", L).
   L = ["a", "", "b", ""].
?- split_string("\t a b \n", "", "\s\t\n", L).
   L = ["a b"].
?- split_string("a  b, c , ,d", " ,", " ", L).
   L = ["a", "b", "", "c", "", "", "", "d"].
?- split_string("", ",", "", L).
   L = [""].
?- split_string("  ", " ", " ", L).
   L = [""].
?- split_string(`α→β`, [→], '', L).
   L = ["α", "β"].
?- split_string("a b", " ", "", [a, b]).
   false.
?- split_string(12, "", "", _).
   error(type_error(text, 12)).
?- split_string(_, "", "", _).
   error(instantiation_error).

% differs(swipl): version 9.0 lacks text_concat/3.
?- text_concat(a, b, A), text_concat(a, "b", S), text_concat([a], b, Chars), text_concat(`a`, b, Codes).
   A = ab, S = "ab", Chars = [a, b], Codes = [97, 98].
% differs(swipl): version 9.0 lacks text_concat/3.
?- text_concat(Front, Back, [a]).
   Front = [], Back = [a] ; Front = [a], Back = [].
