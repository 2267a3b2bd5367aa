% Lengths and parts of text, in the default dialect.

?- atom_length(1.5, N).
   N = 3.
?- atom_length("añb", N).
   N = 3.
?- atom_length([a, b], N).
   N = 2.
?- atom_length(a, -1).
   false.
?- atom_length(a, a).
   error(type_error(integer, a)).
?- atom_length(f(x), _).
   error(type_error(text, f(x))).
?- string_length([], N).
   N = 0.
?- string_length(`ab`, N).
   N = 2.
?- string_length([a|_], _).
   error(instantiation_error).

?- string_code(2, "aéb", C).
   C = 233.
?- string_code(3, aéb, C).
   C = 98.
?- member(_I, [0, 2, 100000000000]), string_code(_I, "a", _).
   false.
?- string_code(-1, "a", _).
   error(domain_error(not_less_than_zero, -1)).
?- string_code(I, "aé", C).
   I = 1, C = 97 ; I = 2, C = 233.
?- get_string_code(1, "a", C).
   C = 97.
?- get_string_code(3, "ab", _).
   error(domain_error(range(1, 2), 3)).

?- sub_atom(123, B, L, A, 2).
   B = 1, L = 1, A = 1.
?- sub_atom(abc, B, L, A, "bc").
   B = 1, L = 2, A = 0.
?- sub_string(hello, 1, 3, A, S).
   A = 1, S = "ell".
?- sub_string("aéλ", B, L, A, S).
   B = 0, L = 0, A = 3, S = "" ;
   B = 0, L = 1, A = 2, S = "a" ;
   B = 0, L = 2, A = 1, S = "aé" ;
   B = 0, L = 3, A = 0, S = "aéλ" ;
   B = 1, L = 0, A = 2, S = "" ;
   B = 1, L = 1, A = 1, S = "é" ;
   B = 1, L = 2, A = 0, S = "éλ" ;
   B = 2, L = 0, A = 1, S = "" ;
   B = 2, L = 1, A = 0, S = "λ" ;
   B = 3, L = 0, A = 0, S = "".
?- sub_string("aéλ", 1, L, A, S).
   L = 0, A = 2, S = "" ; L = 1, A = 1, S = "é" ; L = 2, A = 0, S = "éλ".
?- sub_string("aéλ", B, 2, A, S).
   B = 0, A = 1, S = "aé" ; B = 1, A = 0, S = "éλ".
?- sub_string("aéλ", B, L, 1, S).
   B = 0, L = 2, S = "aé" ; B = 1, L = 1, S = "é" ; B = 2, L = 0, S = "".
?- sub_string("aéλ", 1, L, 1, S).
   L = 1, S = "é".
?- sub_string("aéλ", B, 1, 0, S).
   B = 2, S = "λ".
?- sub_string("aéλ", 1, 1, 0, _).
   false.
?- sub_string("éλéλé", B, L, A, "éλé").
   B = 0, L = 3, A = 2 ; B = 2, L = 3, A = 0.
?- sub_string("éλéλé", B, L, 1, λ).
   B = 3, L = 1.
?- sub_string("éλéλé", 2, L, A, é).
   L = 1, A = 2.
?- sub_string("éλ", B, _, A, "").
   B = 0, A = 2 ; B = 1, A = 1 ; B = 2, A = 0.
?- sub_string("", B, L, A, S).
   B = 0, L = 0, A = 0, S = "".
?- sub_atom(abc, _, 2, _, b).
   false.
?- sub_atom(abc, _, _, _, abcd).
   false.
?- sub_atom(abc, 4, _, _, _).
   false.
?- sub_atom(abc, _, 4, _, _).
   false.
?- sub_atom(abc, _, _, 4, _).
   false.
?- sub_atom(abc, -1, _, _, _).
   error(domain_error(not_less_than_zero, -1)).
?- sub_atom(f(x), _, _, _, _).
   error(type_error(atom, f(x))).
?- sub_string(abc, _, _, _, f(x)).
   error(type_error(string, f(x))).
?- format(atom(_A), "x~*cx~*cx", [1000, 0'é, 1000, 0'-]), sub_atom(_A, B, _, A, x).
   B = 0, A = 2002 ; B = 1001, A = 1001 ; B = 2002, A = 0.

?- atom_prefix(abc, ab).
   true.
?- atom_prefix(abc, b).
   false.
?- sub_atom_icasechk('xABab', B, ab).
   B = 1.
?- sub_atom_icasechk('xABab', 3, ab).
   true.
?- sub_atom_icasechk(ab, _, 'AB').
   false.

% Wildcards

?- wildcard_match("a*[b-d]{x,y}", aaacy).
   true.
?- wildcard_match("*.{p{l,ro},txt}", 'a.pro').
   true.
?- wildcard_match("?", "").
   false.
?- wildcard_match("*", "").
   true.
?- wildcard_match("a\\*", "a*").
   true.
?- wildcard_match("a\\*", "ab").
   false.
?- wildcard_match("[a-]", -).
   true.
?- wildcard_match("A", a).
   false.
?- wildcard_match("A", a, [case_sensitive(false)]).
   true.
?- wildcard_match("[a", a).
   error(syntax_error('Unmatched \'[\'')).
?- wildcard_match("{a", a).
   error(syntax_error('Unmatched \'{\'')).

% No choice point follows the last answer.

?- sub_atom(abcb, B, _, _, b).
   B = 1 ; B = 3, det.
% differs(swipl): it does not look past an answer.
?- sub_atom(abcd, B, _, _, b).
   B = 1, det.
?- sub_atom(ab, _, 1, _, C).
   C = a ; C = b, det.

% differs(swipl): its counts are machine integers.
?- sub_atom(abc, 100000000000000000000, _, _, _).
   false.
