from_file(Text, File, Goal) :-
    tmp_file(readutil, File),
    setup_call_cleanup(open(File, write, Out), write(Out, Text), close(Out)),
    call_cleanup(Goal, delete_file(File)).

?- open_string("a\r\n\nb", _S), maplist(read_line_to_string(_S), [A,B,C,D]).
   A = "a", B = "", C = "b", D = end_of_file, det.
?- open_string("a\r\n\nb", _S), maplist(read_line_to_codes(_S), [A,B,C,D]).
   A = [97], B = [], C = [98], D = end_of_file, det.
?- open_string("a\nb", _S), read_line_to_codes(_S, A, T), read_line_to_codes(_S, B, U).
   A = [97,10|T], B = [98], U = [], det.
?- open_string("ab", _S), read_stream_to_codes(_S, Codes, Tail).
   Codes = [97,98|Tail], det.
?- from_file('a\nb', _F, read_file_to_string(_F, S, [])).
   S = "a\nb", det.
?- from_file(ab, _F, read_file_to_codes(_F, Codes, [tail(Tail)])).
   Codes = [97,98|Tail], det.
?- from_file('a. f(X, X).', _F, read_file_to_terms(_F, Terms, [])).
   Terms = [a,f(_A,_A)], det.
?- read_file_to_string(no_such_file, _, []).
   error(existence_error(source_sink, no_such_file)).
