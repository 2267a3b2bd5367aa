:- use_module(library(pio)).

parse(Grammar, Text) :-
    tmp_file(pure_input, File),
    setup_call_cleanup(open(File, write, Out), write(Out, Text), close(Out)),
    call_cleanup(once(phrase_from_file(Grammar, File)), delete_file(File)).

any --> [].
any --> [_], any.

count(N0, N) --> [_], !, { N1 is N0 + 1 }, count(N1, N).
count(N, N) --> [].

long(Text) :- format(atom(Text), '~*c~w', [10000, 0'a, b]).

?- parse([], '').
   true, det.
?- parse("a", '').
   false.
?- parse(("ax" | "ab"), ab).
   true, det.
?- long(_T), parse(count(0, N), _T).
   N = 10001, det.
?- long(_T), parse(((any, "c") | (any, "b")), _T).
   true, det.
?- long(_T), parse((any, lazy_list_character_count(N), "b"), _T).
   N = 10000, det.
?- catch(parse(("a\nb", syntax_error(oops)), 'a\nbc'), error(E, file(_, Line, Column, Offset)), true).
   E = syntax_error(oops), Line = 2, Column = 1, Offset = 3, det.
?- open_string("a\nb", _S), stream_to_lazy_list(_S, _L), \+ _L = `a\nc`, _L = `a\nb`.
   true, det.
