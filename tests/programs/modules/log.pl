:- module(log, [log/1, logged/1]).

:- multifile describe//1.
:- dynamic items/1.

%!  log(+Event) is det.
%   Records Event, in the words that describe//1 has for it.
log(Event) :-
    ( phrase(describe(Event), Words) -> true ; Words = [something, happened] ),
    atomic_list_concat(Words, ' ', Line),
    assertz(items(Line)).

%!  logged(-Lines) is det.
%   Lines are all that was logged, in order.
logged(Lines) :- findall(Line, items(Line), Lines).
