% The modes of the predicates on text that have several answers.
%
% The builtins have checked the arguments.

:- module('$text',
          [ '$each_code'/3,
            '$each_occurrence'/7,
            '$each_of_type'/4,
            '$each_part'/7,
            '$each_split'/5
          ]).

%!  '$each_code'(-Index, +Text, ?Code) is nondet.
%   Code is that of character number Index of Text.
'$each_code'(Index, Text, Code) :-
    string_codes(Text, [First|Rest]),
    numbered(Rest, First, 1, Index, Code).

numbered(_, Code, Index, Index, Code).
numbered([Next|Rest], _, Index0, Index, Code) :-
    Index1 is Index0 + 1,
    numbered(Rest, Next, Index1, Index, Code).

%!  '$each_occurrence'(+More, +Found, +Text, +Part, +Spare, ?Before, ?After) is nondet.
%   Before is Found and then, if More is true, each later index of Part in Text.
%   Spare is how much longer Text is than Part.
'$each_occurrence'(_, Found, _, _, Spare, Found, After) :-
    After is Spare - Found.
'$each_occurrence'(true, Found, Text, Part, Spare, Before, After) :-
    From is Found + 1,
    '$text_find'(Text, Part, From, Next, More),
    '$each_occurrence'(More, Next, Text, Part, Spare, Before, After).

%!  '$each_of_type'(+Form, +From, -Char, +Type) is nondet.
%   Char is each character of this Type, from the code From up.
'$each_of_type'(Form, From, Char, Type) :-
    '$next_of_type'(Type, From, Code),
    (   Form == codes,
        Char = Code,
        code_type(Char, Type)
    ;   Form == chars,
        char_code(Char, Code),
        char_type(Char, Type)
    ;   Next is Code + 1,
        '$each_of_type'(Form, Next, Char, Type)
    ).

%!  '$each_part'(+Form, +Text, +Size, ?Before, ?Length, ?After, -Part) is nondet.
%   sub_atom/5 when at most one of the three counts is known.
'$each_part'(Form, Text, Size, Before, Length, After, Part) :-
    (   integer(Length)
    ->  Last is Size - Length
    ;   integer(After)
    ->  Last is Size - After
    ;   Last = Size
    ),
    between(0, Last, Before),
    Rest is Size - Before,
    (   integer(After)
    ->  Length is Rest - After,
        Length >= 0
    ;   integer(Length)
    ->  After is Rest - Length
    ;   between(0, Rest, Length),
        After is Rest - Length
    ),
    '$text_slice'(Form, Text, Before, Length, Part).

%!  '$each_split'(+Form, +Text, +Size, -Front, -Back) is multi.
%   Text is Front followed by Back.
'$each_split'(Form, Text, Size, Front, Back) :-
    between(0, Size, Index),
    Rest is Size - Index,
    '$text_slice'(Form, Text, 0, Index, Front),
    '$text_slice'(Form, Text, Index, Rest, Back).
