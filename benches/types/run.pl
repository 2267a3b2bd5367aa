% Times examples/mlcheck.pl beside `ocamlc -i` on chained definitions, and checks
% that they print the same. Needs Debian's ocaml-nox. From the project's root:
%
%     ponens benches/types/run.pl -- [PONENS]
%
% PONENS is the command to time, by default target/release/ponens.

:- use_module(chain).

:- initialization(main, main).

main :-
    current_prolog_flag(argv, Arguments),
    (   Arguments = [Ponens]
    ->  true
    ;   Ponens = 'target/release/ponens'
    ),
    format("shape   definitions    ponens    ocamlc   ratio~n"),
    forall(member(Shape, [top, nested]), compare_shape(Ponens, Shape)).

compare_shape(Ponens, Shape) :-
    maplist(compare_size(Ponens, Shape), [2000, 20000], [Small, Large]),
    Growth is Large / Small,
    format("~w: ten times the size takes ~1f times as long~n", [Shape, Growth]).

compare_size(Ponens, Shape, Count, Ours) :-
    tmp_file(chain, File),
    setup_call_cleanup(open(File, write, Out), once(write_chain(Out, Shape, Count)), close(Out)),
    best_time("~w examples/mlcheck.pl -- '~w'", [Ponens, File], Ours, Output),
    best_time("ulimit -s $(ulimit -H -s); ocamlc -w -a -i -impl '~w'", [File], Theirs, Expected),
    delete_file(File),
    (   Output == Expected
    ->  Ratio is Ours / Theirs,
        format("~w~t~8|~t~d~19|~t~2f s~29|~t~2f s~39|~t~2f~47|~n",
               [Shape, Count, Ours, Theirs, Ratio])
    ;   stop("The outputs differ on ~w, ~d", [Shape, Count])
    ).

best_time(Format, Arguments, Seconds, Output) :-
    tmp_file(output, File),
    format(atom(Command), Format, Arguments),
    format(atom(Redirected), "~w >'~w'", [Command, File]),
    findall(Time, ( between(1, 3, _), timed(Redirected, Time) ), Times),
    min_list(Times, Seconds),
    read_file_to_string(File, Output, []),
    delete_file(File).

timed(Command, Seconds) :-
    get_time(Start),
    (   shell(Command, 0)
    ->  get_time(End),
        Seconds is End - Start
    ;   stop("Failed: ~w", [Command])
    ).

stop(Format, Arguments) :-
    format(user_error, Format, Arguments),
    nl(user_error),
    halt(1).
