:- use_module(library(csv)).

parsed(Text, Options, Rows) :- string_codes(Text, Codes), phrase(csv(Rows, Options), Codes).
written(Rows, Text) :- phrase(csv(Rows), Codes), string_codes(Text, Codes).

saved(Rows, File) :- tmp_file(csv, File), csv_write_file(File, Rows).

?- parsed("a,1,2.5\r\nb c,-3,\n", [], Rows).
   Rows = [row(a, 1, 2.5), row('b c', -3, '')].
?- parsed("\"a,\"\"b\"\"\nc\",\"1\"", [], Rows).
   Rows = [row('a,"b"\nc', 1)].
?- parsed(" A ; 1 ", [separator(0';), strip(true), convert(false), functor(r), case(down)], Rows).
   Rows = [r(a, '1')].
?- parsed("a,b\nc\n", [], _).
   error(domain_error(row_arity(2), 1)).
?- parsed("a,b\nc\n", [match_arity(false)], Rows).
   Rows = [row(a, b), row(c)].
?- parsed("# note\na\n", [skip_header('#')], Rows).
   Rows = [row(a)].
?- parsed("", [], Rows).
   Rows = [].
?- parsed("\"open", [], _).
   false.
?- written([row(a, 1), row('b,c', 'd"')], Text).
   Text = "a,1\r\n\"b,c\",\"d\"\"\"\r\n".
?- saved([row(a, 1), row('b\nc', 2)], _File), csv_read_file(_File, Rows),
   findall(_N-_Row, csv_read_file_row(_File, _Row, [line(_N)]), Each), delete_file(_File).
   Rows = [row(a, 1), row('b\nc', 2)], Each = [1-row(a, 1), 2-row('b\nc', 2)].
