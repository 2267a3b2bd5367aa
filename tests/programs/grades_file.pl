% Writes a CSV file, reads it back by lines, saves the result as facts and loads those.

:- use_module(library(readutil)).
:- dynamic average/2.

row(['name', 'algebra', 'logic', 'music']).
row(['Student A', 71, 88, 93.5]).
row(['Student B', 55, 61, 47]).
row(['Student C', 90, '', 78]).

write_csv(File) :-
    open(File, write, Out),
    forall(row(Cells), ( atomic_list_concat(Cells, ',', Line), format(Out, "~w~n", [Line]) )),
    close(Out).

read_lines(In, Lines) :-
    read_line_to_string(In, Line),
    (   Line == end_of_file
    ->  Lines = []
    ;   Lines = [Line|Rest],
        read_lines(In, Rest)
    ).

summary(Line, average(Name, Mean)) :-
    split_string(Line, ",", " ", [First|Cells]),
    atom_string(Name, First),
    findall(N, ( member(Cell, Cells), number_string(N, Cell) ), Marks),
    sum_list(Marks, Sum),
    length(Marks, Count),
    Mean is round(10 * Sum / Count) / 10.0.

% The Edinburgh way, as older books have it.
load_facts(File) :-
    see(File),
    repeat,
    read(Term),
    ( Term == end_of_file -> ! ; assertz(Term), fail ),
    seen.

count_chars(In, N0, N) :-
    ( at_end_of_stream(In) -> N = N0 ; get_char(In, _), N1 is N0 + 1, count_chars(In, N1, N) ).

main :-
    tmp_file(grades, Csv),
    tmp_file(facts, Facts),
    write_csv(Csv),
    setup_call_cleanup(open(Csv, read, In), read_lines(In, [Header|Lines]), close(In)),
    print(Header), nl,
    maplist(summary, Lines, Averages),
    tell(Facts), maplist(portray_clause, Averages), told,
    open(Facts, append, More), writeq(More, average(nobody, 0)), write(More, '.\n'), close(More),
    read_file_to_string(Facts, Text, []),
    write(Text),
    load_facts(Facts),
    forall(average(Name, Mean), format("~w~t~12|~1f~n", [Name, Mean])),
    open(Csv, read, Again), count_chars(Again, 0, Chars), close(Again),
    size_file(Csv, Bytes),
    format("~d characters, ~d bytes~n", [Chars, Bytes]),
    maplist(delete_file, [Csv, Facts]),
    ( exists_file(Csv) -> writeln('still there') ; writeln(deleted) ).
