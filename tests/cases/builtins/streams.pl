% Streams in the default dialect. The standard's part is under iso/.

reading(Text, Stream, Goal) :-
    setup_call_cleanup(open_string(Text, Stream), Goal, close(Stream)).

% File holds what Goal writes to Stream.
written(File, Options, Stream, Goal) :-
    tmp_file(streams, File),
    setup_call_cleanup(open(File, write, Stream, Options), Goal, close(Stream)).

opened(File, Options, Stream, Goal) :-
    setup_call_cleanup(open(File, read, Stream, Options), Goal, close(Stream)).

bytes(File, Bytes) :-
    opened(File, [type(binary)], In, read_stream_to_codes(In, Bytes)).

% Reading terms

?- reading("f(X, _Y, Z, X, _).", _S, read_term(_S, T, [variable_names(Names)])).
   T = f(_V1, _V2, _V3, _V1, _), Names = ['X'=_V1, '_Y'=_V2, 'Z'=_V3].
?- reading("f(X, Z, X, _).", _S, read_term(_S, T, [singletons(Names)])).
   T = f(_V1, _V2, _V1, _), Names = ['Z'=_V2].
?- reading("f(_Y, Z).", _S, read_term(_S, T, [singletons(Names)])).
   T = f(_V1, _V2), Names = ['_Y'=_V1, 'Z'=_V2].
?- reading("\"a\".", _S, read_term(_S, T, [double_quotes(atom)])).
   T = a.
?- reading("a.\n  b.", _S, (read(_S, _), read_term(_S, _, [term_position(_P)]))), findall(K-V, stream_position_data(K, _P, V), L).
   L = [char_count-5, line_count-2, line_position-2, byte_count-5].
?- op(700, xfx, elsewhere:likes), reading("a likes b.", _S, read_term(_S, T, [module(elsewhere)])).
   T = likes(a, b).
?- reading("a b. c.", _S, (\+ read_term(_S, _, [syntax_errors(quiet)]), read(_S, T))).
   T = c.
?- reading("a.\nb c.", _S, catch((read(_S, _), read(_S, _)), error(syntax_error(Why), stream(_, Line, _, _)), true)).
   Why = operator_expected, Line = 2.
?- reading("a :- b.", _S, (read_clause(_S, A, []), read_clause(_S, B, []))).
   A = (a:-b), B = end_of_file.
?- reading("a.\nb", _S, (read(_S, _), get_char(_S, C))).
   C = '\n'.
?- reading("% one\n% more\n/* two */ a(% three\n1).", _S, read_term(_S, _, [comments(_Cs)])), pairs_values(_Cs, Texts).
   Texts = ["% one\n% more", "/* two */", "% three"].
?- term_string(_, "f(X, [a|b], \"s\", {x}, (a, - b), -1)", [subterm_positions(P)]).
   P = term_position(0, 35, 0, 1, [2-3, list_position(5, 10, [6-7], 8-9), string_position(12, 15), brace_term_position(17, 20, 18-19), parentheses_term_position(22, 30, term_position(23, 29, 24, 25, [23-24, term_position(26, 29, 26, 27, [28-29])])), 32-34]).

% Reading text

?- reading("abcdé", _S, (read_string(_S, 2, A), peek_string(_S, 9, B), read_string(_S, N, C))).
   A = "ab", B = "cdé", N = 3, C = "cdé".
?- reading(" a , b\n", _S, (read_string(_S, ",", " \n", E1, A), read_string(_S, ",", " \n", E2, B))).
   E1 = 44, A = "a", E2 = -1, B = "b".
?- reading("a\n\nb", _S, (read_line_to_string(_S, A), read_line_to_string(_S, B), read_line_to_string(_S, C), read_line_to_string(_S, D))).
   A = "a", B = "", C = "b", D = end_of_file.
?- reading("ab", _S, (fill_buffer(_S), read_pending_codes(_S, Codes, []), fill_buffer(_S), read_pending_codes(_S, End, Tail))).
   Codes = [97, 98], End = [], Tail = [].
?- reading("abcd", _S, (current_output(_O), copy_stream_data(_S, _O, 1), write(-), copy_stream_data(_S, _O))).
   output("a-bcd").
?- reading("  a b;c", _S, (get(_S, A), get0(_S, B), skip(_S, 0';), get(_S, C), get(_S, D))).
   A = 97, B = 32, C = 99, D = -1.
?- put(0'a), put(b).
   output("ab").

% Positions

?- reading("ab\ncd", _S, (read_string(_S, 4, _), line_count(_S, L), line_position(_S, P), character_count(_S, C))).
   L = 2, P = 1, C = 4.
?- open_null_stream(_S), write(_S, 'a\tb'), line_position(_S, P), character_count(_S, C), close(_S).
   P = 9, C = 3.
?- written(_, [encoding(utf8)], _S, (write(_S, é), byte_count(_S, N))).
   N = 2.
?- written(_F, [], _O, write(_O, abcdef)), opened(_F, [], _S, (seek(_S, -2, eof, A), get_char(_S, C), seek(_S, -3, current, B), get_char(_S, D))).
   A = 4, C = e, B = 2, D = c.
?- reading("a", _S, seek(_S, 0, sideways, _)).
   error(domain_error(seek_method, sideways)).

% Encodings and line ends

?- written(_F, [encoding(iso_latin_1)], _S, write(_S, é)), bytes(_F, Bytes).
   Bytes = [233].
?- written(_F, [encoding(utf16le), bom(true)], _S, write(_S, é)), bytes(_F, Bytes), opened(_F, [], _In, get_char(_In, C)).
   Bytes = [255, 254, 233, 0], C = é.
?- written(_F, [], _S, (set_stream(_S, newline(dos)), nl(_S))), bytes(_F, Bytes).
   Bytes = [13, 10].
?- written(_F, [], _S, (set_stream(_S, type(binary)), put_byte(_S, 200))), bytes(_F, Bytes).
   Bytes = [200].
?- written(_F, [encoding(ascii)], _S, writeq(_S, [α, "é"])), read_file_to_string(_F, Text, []).
   Text = "['\\x3B1\\',\"\\xE9\\\"]".
?- written(_, [encoding(klingon)], _, true).
   error(domain_error(encoding, klingon)).
?- put_byte(user_output, 65).
   error(permission_error(output, text_stream, user_output)).

% Names and properties

?- reading("a", _S, (set_stream(_S, alias(mine)), get_char(mine, C), is_stream(mine))), \+ is_stream(mine), \+ is_stream(_S).
   C = a.
?- is_stream(user_error), \+ is_stream(f(x)).
   true.
?- stream_property(_S, alias(user_error)), stream_property(_S, file_no(N)).
   N = 2.
?- written(_F, [], _S, (current_stream(_Name, Mode, _S), _Name == _F)).
   Mode = write.
?- reading("", _S, (set_stream(_S, eof_action(error)), get_char(_S, _), get_char(_S, _))).
   error(permission_error(input, past_end_of_stream, _)).
?- set_stream(user_output, colour(red)).
   error(domain_error(stream_attribute, colour(red))).
?- prompt(_Old, new), prompt(New, _Old).
   New = new.

% see/1 and tell/1

?- tmp_file(told, _F), tell(_F), write('a. '), told, append(_F), write('b. '), told, see(_F), read(A), read(B), seen, seeing(Now).
   A = a, B = b, Now = user.
?- written(_F, [], _S, write(_S, 'a. b.')), see(_F), read(A), see(user), see(_F), read(B), seen.
   A = a, B = b.
?- see('no such file').
   error(existence_error(source_sink, 'no such file')).

% Operators

?- current_op(P, T, dynamic).
   P = 1150, T = fx.
?- findall(P-T, current_op(P, T, -), _L), msort(_L, L).
   L = [200-fy, 500-yfx].
?- op(200, xfy, other:(&)), current_op(P, T, other:(&)), \+ current_op(_, _, &).
   P = 200, T = xfy.
?- current_op(high, _, _).
   error(type_error(integer, high)).
