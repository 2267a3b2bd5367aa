:- module('$messages', [print_message/2]).

%!  print_message(+Kind, +Message) is det.
%   Prints a message.
print_message(Kind, Message) :-
    ( source_location(File, Line) -> write(File:Line), write(' ') ; true ),
    write(Kind:Message), nl.
