% The modes of the predicates on text that have several answers.
%
% The builtins have checked the arguments. An offset counts bytes, and an index characters.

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

%!  '$each_occurrence'(+Next, +Found, +Text, +Part, +Spare, ?Before, ?After) is nondet.
%   Before is Found, and then each later index of Part in Text, looking from the offset Next.
%   Spare is how much longer Text is than Part.
'$each_occurrence'(Next, Found, Text, Part, Spare, Before, After) :-
    (   Next == none
    ->  Before = Found,
        After is Spare - Found
    ;   Before = Found,
        After is Spare - Found
    ;   Index is Found + 1,
        '$text_find'(Text, Part, Next, Index, Found1, Next1),
        '$each_occurrence'(Next1, Found1, Text, Part, Spare, Before, After)
    ).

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
    (   integer(Before)
    ->  '$text_skip'(Text, 0, Before, Offset)
    ;   (   integer(Length)
        ->  Last is Size - Length
        ;   integer(After)
        ->  Last is Size - After
        ;   Last = Size
        ),
        place(0, Last, 0, Text, Before, Offset)
    ),
    Rest is Size - Before,
    (   integer(Length)
    ->  Length =< Rest
    ;   integer(After)
    ->  Length is Rest - After,
        Length >= 0
    ;   between(0, Rest, Length)
    ),
    After is Rest - Length,
    '$text_slice'(Form, Text, Offset, Length, Part).

%!  '$each_split'(+Form, +Text, +Size, -Front, -Back) is multi.
%   Text is Front followed by Back.
'$each_split'(Form, Text, Size, Front, Back) :-
    place(0, Size, 0, Text, Index, Offset),
    Rest is Size - Index,
    '$text_slice'(Form, Text, 0, Index, Front),
    '$text_slice'(Form, Text, Offset, Rest, Back).

% Index goes from Index0 up to Last, and Offset keeps step with it.
place(Index0, Last, Offset0, Text, Index, Offset) :-
    (   Index0 >= Last
    ->  Index = Index0,
        Offset = Offset0
    ;   Index = Index0,
        Offset = Offset0
    ;   Index1 is Index0 + 1,
        '$text_skip'(Text, Offset0, 1, Offset1),
        place(Index1, Last, Offset1, Text, Index, Offset)
    ).
