% From one form of text to another, in the default dialect.

?- atom_codes(12, Codes).
   Codes = [49, 50].
?- atom_codes(A, "abc").
   A = abc.
?- atom_codes(A, [a, b]).
   A = ab.
?- atom_chars(A, [0'1, 0'2]).
   A = '12'.
?- atom_chars("añb", Chars).
   Chars = [a, ñ, b].
?- atom_codes(abc, [a, b, c]).
   true.
?- atom_chars(abc, [a, B|T]).
   B = b, T = [c].
?- atom_chars(abc, [x|_]).
   false.
?- atom_codes(_, abc).
   error(type_error(list, abc)).
?- atom_codes(abc, foo).
   error(type_error(list, foo)).
?- atom_codes(f(x), _).
   error(type_error(atom, f(x))).
?- atom_codes(_, [a, 98]).
   error(type_error(character, 98)).
?- atom_codes(_, [97, b]).
   error(type_error(character_code, b)).
?- atom_codes(_, [-1]).
   error(type_error(character_code, -1)).
?- atom_codes(_, [0x110000]).
   error(type_error(character_code, 1114112)).
?- atom_codes(_, [a|b]).
   error(type_error(list, [a|b])).
?- atom_codes(_, [a, _]).
   error(instantiation_error).
?- atom_codes(_A, [0, 955, 0x1F600]), atom_length(_A, N), atom_codes(_A, Codes).
   N = 3, Codes = [0, 955, 128512].
?- char_code(C, 955).
   C = λ.
?- char_code(_, -1).
   error(type_error(character_code, -1)).
?- char_code("a", _).
   error(type_error(character, "a")).

?- string_codes(S, [a, b]).
   S = "ab".
?- string_codes([a, b], Codes).
   Codes = [97, 98].
?- string_codes([], Codes).
   Codes = [].
?- string_chars(1.5, Chars).
   Chars = ['1', '.', '5'].
?- string_chars(S, "ab").
   S = "ab".
?- string_chars("ab", `ab`).
   true.
?- string_codes(f(x), _).
   error(type_error(text, f(x))).
?- string_codes(_, _).
   error(instantiation_error).
?- atom_string(42, S).
   S = "42".
?- atom_string(A, 42).
   A = '42'.
?- atom_string(A, `ab`).
   A = ab.
?- atom_string(a, `a`).
   true.
?- atom_string(a, a).
   true.
?- atom_string(f(x), _).
   error(type_error(atom, f(x))).
?- atom_string(_, f(x)).
   error(type_error(string, f(x))).
?- string_to_atom(`ab`, A).
   A = ab.
?- string_to_atom(S, ab).
   S = "ab".
?- text_to_string([h, i], S).
   S = "hi".
?- text_to_string([], S).
   S = "".
?- text_to_string(1, _).
   error(type_error(text, 1)).
?- text_to_string([a|_], _).
   error(instantiation_error).

% Case

?- upcase_atom('straße é', A).
   A = 'STRAßE É'.
?- downcase_atom("ÀB c", A).
   A = 'àb c'.
?- string_upper(aλ, S).
   S = "AΛ".
?- string_lower("ABC", abc).
   true.
?- upcase_atom(12, A).
   A = '12'.
?- upcase_atom(f(x), _).
   error(type_error(atomic, f(x))).

% White space

?- normalize_space(atom(A), "  a \t\n b  ").
   A = 'a b'.
?- normalize_space(string(S), '   ').
   S = "".
?- normalize_space(codes(Codes), ' a  b').
   Codes = [97, 32, 98].
?- normalize_space(chars(Chars, Tail), 'a  b ').
   Chars = [a, ' ', b|Tail].
?- with_output_to(string(S), normalize_space(current_output, ' a  b ')).
   S = "a b".

% Bytes

?- string_bytes("aé", Bytes, utf8).
   Bytes = [97, 195, 169].
?- string_bytes(S, [97, 195, 169], utf8).
   S = "aé".
?- string_bytes("é😀", Bytes, utf16be).
   Bytes = [0, 233, 216, 61, 222, 0].
?- string_bytes(S, [187, 3], utf16le).
   S = "λ".
?- string_bytes(S, [233], iso_latin_1).
   S = "é".
?- string_bytes("λ", _, iso_latin_1).
   error(representation_error(encoding)).
?- string_bytes("a", _, morse).
   error(domain_error(encoding, morse)).

% Numerals

?- number_codes(N, " 12").
   N = 12.
?- number_codes(N, "+12").
   N = 12.
?- number_codes(N, "-0x1F").
   N = -31.
?- number_codes(N, "1e3").
   N = 1000.0.
?- number_codes(N, "1_000").
   N = 1000.
?- number_chars(N, "2r4").
   N = 1r2.
?- number_codes(N, "123456789012345678901234567890").
   N = 123456789012345678901234567890.
?- number_codes(12, "012").
   true.
?- number_codes(_, "12 ").
   error(syntax_error(illegal_number)).
?- number_codes(_, "- 12").
   error(syntax_error(illegal_number)).
?- number_codes(_, "/**/12").
   error(syntax_error(illegal_number)).
?- number_codes(_, []).
   error(syntax_error(illegal_number)).
?- number_codes(a, _).
   error(type_error(number, a)).
?- atom_number('0b101', N).
   N = 5.
?- atom_number('-2.5', N).
   N = -2.5.
?- atom_number("0'a", N).
   N = 97.
?- atom_number(A, 1.0e10).
   A = '10000000000.0'.
?- member(_A, ['', ' 1', '1 ', '--1', '+-1', '1.', a, '1e400', -]), atom_number(_A, _).
   false.
?- atom_number(1, _).
   error(type_error(atom, 1)).
?- atom_number(_, a).
   error(type_error(number, a)).
?- atom_number(_, _).
   error(instantiation_error).
?- number_string(N, "42").
   N = 42.
?- number_string(-1r3, S).
   S = "-1r3".
?- member(_S, ["", " 1", "1 ", "4x"]), number_string(_, _S).
   false.
?- number_string(a, _).
   error(type_error(number, a)).
?- name(X, "12").
   X = 12.
?- name(X, ` 12`).
   X = ' 12'.
?- name(X, []).
   X = ''.
?- name(1.5, Codes).
   Codes = [49, 46, 53].
?- name('12', `12`).
   true.
?- name(f(x), _).
   error(type_error(atomic, f(x))).
