:- module(process,
          [ process_create/3, process_wait/2, process_wait/3, process_kill/1, process_kill/2, process_id/1,
            process_id/2, is_process/1, process_release/1
          ]).

/** <module> Running other programs

No shell sees the arguments, so they need no quoting. All of this needs host access.
*/

%!  process_create(+Program, +Arguments, +Options) is det.
%   Starts Program: a file, or `path(Name)` for one on the `PATH`. An argument is atomic, `file(Spec)`, or a
%   list of those to join. The options are `stdin(How)`, `stdout(How)` and `stderr(How)`, with `std`, `null`,
%   `pipe(Stream)` or `pipe(Stream, Options)`; `cwd(Directory)`; `env(Pairs)` for the whole environment or
%   `environment(Pairs)` to add to it; and `process(Pid)`. With neither a pipe nor `process(Pid)`, it waits,
%   and any status but 0 is an error.
process_create(Program, Arguments, Options) :-
    must_be(list, Arguments),
    executable(Program, File),
    maplist(word, Arguments, Words),
    option(cwd(Place), Options, '.'),
    absolute_file_name(Place, Directory, [file_type(directory), relative_to('.')]),
    (   option(env(Pairs), Options)
    ->  IsAlone = true
    ;   option(environment(Pairs), Options, []),
        IsAlone = false
    ),
    foldl(variable, Pairs, Variables, []),
    maplist(channel(Options), [stdin, stdout, stderr], Channels, Settings),
    '$spawn'([File|Words], Directory, Variables, IsAlone, Channels, Pid),
    forall(( member(Stream-Properties, Settings), member(Property, Properties) ), set_stream(Stream, Property)),
    (   option(process(Given), Options)
    ->  Given = Pid
    ;   memberchk(pipe(_), Channels)
    ->  true
    ;   process_wait(Pid, Status),
        ( Status == exit(0) -> true ; throw(error(process_error(File, Status), _)) )
    ).

executable(Program, File) :-
    must_be(ground, Program),
    ( current_prolog_flag(windows, true) -> Separator-Extensions = (;)-[exe, ''] ; Separator-Extensions = (:)-[''] ),
    (   Program = path(Name),
        getenv('PATH', Path),
        atomic_list_concat(Directories, Separator, Path),
        member(Directory, Directories),
        directory_file_path(Directory, Name, Spec)
    ;   Spec = Program
    ),
    absolute_file_name(Spec, File, [access(execute), extensions(Extensions), file_errors(fail), relative_to('.')]),
    !.
executable(Program, _) :-
    existence_error(source_sink, Program).

word(Argument, Word) :-
    (   is_list(Argument)
    ->  maplist(word, Argument, Parts),
        atomic_list_concat(Parts, Word)
    ;   nonvar(Argument), Argument = file(Spec)
    ->  ( atomic(Spec) -> Word = Spec ; absolute_file_name(Spec, Word) )
    ;   must_be(atomic, Argument),
        atom_string(Argument, Word)
    ).

variable(Pair) -->
    { ( Pair = (Name = Value) -> true ; type_error(environment_variable, Pair) ),
      word(Value, Word)
    },
    [Name, Word].

channel(Options, Name, Channel, Stream-Properties) :-
    Option =.. [Name, How],
    option(Option, Options, std),
    must_be(nonvar, How),
    (   memberchk(How, [std, null])
    ->  Channel-Properties = How-[]
    ;   memberchk(How-Properties, [pipe(Stream)-[], pipe(Stream, Properties)-Properties])
    ->  must_be(var, Stream),
        Channel = pipe(Stream)
    ;   domain_error(process_stream, How)
    ).

%!  process_wait(+Pid, -Status) is det.
%!  process_wait(+Pid, -Status, +Options) is det.
%   Waits for the process to end. Status is `exit(Code)`, `killed(Signal)`, or `timeout` after the seconds
%   of the option `timeout(Seconds)`.
process_wait(Pid, Status) :-
    process_wait(Pid, Status, []).

process_wait(Pid, Status, Options) :-
    option(timeout(Seconds), Options, infinite),
    get_time(Now),
    ( Seconds == infinite -> Deadline is inf ; Deadline is Now + Seconds ),
    wait(Pid, Deadline, 0.0002, Ended),
    Status = Ended.

% It polls, so that time limits and interrupts still work.
wait(Pid, Deadline, Pause, Status) :-
    (   '$has_ended'(Pid, Status)
    ->  true
    ;   get_time(Now), Now >= Deadline
    ->  Status = timeout
    ;   sleep(Pause),
        Longer is min(0.02, Pause * 1.25),
        wait(Pid, Deadline, Longer, Status)
    ).

%!  process_kill(+Pid) is det.
%!  process_kill(+Pid, +Signal) is det.
%   Sends Signal, a number or a name such as `term` or `kill`, to a process that process_create/3 started.
process_kill(Pid) :-
    process_kill(Pid, term).

process_kill(Pid, Signal) :-
    (   atom(Signal)
    ->  upcase_atom(Signal, Upper),
        ( sub_atom(Upper, 0, _, _, 'SIG') -> Name = Upper ; atom_concat('SIG', Upper, Name) )
    ;   Name = Signal
    ),
    '$signal'(Pid, Name).

%!  process_id(-Pid) is det.
%!  process_id(+Process, -Pid) is det.
%   Pid is the number of this process, or of Process.
process_id(Pid) :-
    current_prolog_flag(pid, Pid).

process_id(Pid, Pid).

%!  is_process(@Term) is semidet.
%   Term could be the number of a process.
is_process(Term) :-
    integer(Term),
    Term > 0.

%!  process_release(+Pid) is det.
%   Forgets the process, if it has ended.
process_release(Pid) :-
    process_wait(Pid, _, [timeout(0)]).

:- multifile prolog:error_message//1.

prolog:error_message(process_error(File, Status)) -->
    ['The program ~w ended with ~q'-[File, Status]].
