:- module('$edinburgh',
          [ see/1, seeing/1, seen/0, tell/1, append/1, telling/1, told/0,
            put/1, put/2, get0/1, get0/2, get/1, get/2, skip/1, skip/2
          ]).

/** <module> Input and output as Edinburgh Prolog had them

see/1 and tell/1 remember the stream that they replace, and seen/0 and told/0 return to it.
*/

:- dynamic
    opened/3,                   % File, input or output, Stream
    replaced/2.                 % input or output, Stream

%!  see(+Source) is det.
%   Reads from Source: a stream, `user`, or a file. A file that see/1 has open goes on where it was.
see(Source) :-
    switch(input, Source, read).

%!  tell(+Sink) is det.
%   Writes to Sink: a stream, `user`, or a file. A file that tell/1 has open goes on where it was.
tell(Sink) :-
    switch(output, Sink, write).

%!  append(+File) is det.
%   Like tell/1, but keeps what File holds.
append(File) :-
    switch(output, File, append).

%!  seeing(-Source) is det.
%   Source is the current input, or `user` for the standard one.
seeing(Source) :-
    current_name(input, Source).

%!  telling(-Sink) is det.
%   Sink is the current output, or `user` for the standard one.
telling(Sink) :-
    current_name(output, Sink).

%!  seen is det.
%   Closes the current input, and returns to the one before it.
seen :-
    finish(input).

%!  told is det.
%   Closes the current output, and returns to the one before it.
told :-
    finish(output).

switch(Side, Name, Mode) :-
    (   Name == user
    ->  standard(Side, Stream)
    ;   is_stream(Name)
    ->  Stream = Name
    ;   nonvar(Name), opened(Name, Side, Stream), is_stream(Stream)
    ->  true
    ;   open(Name, Mode, Stream),
        assertz(opened(Name, Side, Stream)),
        current(Side, Old),
        asserta(replaced(Side, Old))
    ),
    select_stream(Side, Stream).

finish(Side) :-
    current(Side, Stream),
    close(Stream),
    retractall(opened(_, Side, Stream)),
    (   retract(replaced(Side, Old)), is_stream(Old)
    ->  select_stream(Side, Old)
    ;   true
    ).

current_name(Side, Name) :-
    current(Side, Stream),
    standard(Side, Alias),
    (   stream_property(Stream, alias(Alias))
    ->  Name = user
    ;   Name = Stream
    ).

standard(input, user_input).
standard(output, user_output).

current(input, Stream) :- current_input(Stream).
current(output, Stream) :- current_output(Stream).

select_stream(input, Stream) :- set_input(Stream).
select_stream(output, Stream) :- set_output(Stream).

%!  put(+Char) is det.
%!  put(+Stream, +Char) is det.
%   Writes a character, given as a code or as text.
put(Char) :-
    current_output(Stream),
    put(Stream, Char).

put(Stream, Char) :-
    code(Char, Code),
    put_code(Stream, Code).

code(Char, Code) :-
    (   integer(Char)
    ->  Code = Char
    ;   ground(Char), ( atomic(Char) ; Char = [_] ), text_to_string(Char, Text), string_codes(Text, [Only])
    ->  Code = Only
    ;   must_be(char, Char)
    ).

%!  get0(?Code) is semidet.
%!  get0(+Stream, ?Code) is semidet.
%   Older names for get_code/1,2.
get0(Code) :-
    get_code(Code).

get0(Stream, Code) :-
    get_code(Stream, Code).

%!  get(?Code) is semidet.
%!  get(+Stream, ?Code) is semidet.
%   Code is that of the next character that is not blank, or -1 at the end.
get(Code) :-
    current_input(Stream),
    get(Stream, Code).

get(Stream, Code) :-
    get_code(Stream, Next),
    (   Next >= 0, ( Next =< 0'\s ; code_type(Next, space) )
    ->  get(Stream, Code)
    ;   Code = Next
    ).

%!  skip(+Char) is det.
%!  skip(+Stream, +Char) is det.
%   Reads through the next Char, or to the end.
skip(Char) :-
    current_input(Stream),
    skip(Stream, Char).

skip(Stream, Char) :-
    code(Char, Code),
    repeat,
    get_code(Stream, Next),
    ( Next == Code ; Next == -1 ),
    !.
