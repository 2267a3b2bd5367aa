:- module(explain_bars, [write_bars/2]).

:- use_module(library(explain/outline)).

/** <module> A derivation as inference rules, in text

A block is `block(Lines, Width, From, To)`. Lines run from the bottom up, and are padded to Width.
The conclusion, on the first of them, takes the columns from From to To.
*/

%!  write_bars(+Outline, +Width) is det.
%   Writes each conclusion under a bar, with its premises above. What does not fit in Width columns
%   is named, and drawn below.
write_bars(Outline, Width) :-
    short_labels(Outline, Short, Legend),
    split_outline(Short, limits(20, Width, inf), Parts),
    forall(member(Name-Part, Parts),
           (   ( Name == main -> true ; format('~n~w:~n', [Name]) ),
               block(Part, block(Lines, _, _, _)),
               reverse(Lines, TopDown),
               maplist(write_trimmed, TopDown)
           )),
    forall(member(Sentence, Legend), format('~n~w~n', [Sentence])).

write_trimmed(Line) :-
    string_concat('|', Line, Guarded),
    split_string(Guarded, '', ' ', [Trimmed]),
    sub_string(Trimmed, 1, _, 0, Text),
    format('~w~n', [Text]).

block(node(Text, Label, Kind, Children), Block) :-
    string_length(Text, Length),
    (   ( Kind == side ; Kind == more )
    ->  Block = block([Text], Length, 0, Length)
    ;   Kind == link
    ->  string_length(Label, LabelLength),
        Width is max(Length, LabelLength),
        Middle is (Width - LabelLength) // 2,
        maplist(placed(Width), [0, Middle], [Text, Label], Lines),
        Block = block(Lines, Width, 0, Length)
    ;   (   Kind == stack
        ->  maplist(row, Children, Blocks),
            Join = stacked
        ;   maplist(block, Children, Blocks),
            Join = beside
        ),
        (   Blocks = [First|Others]
        ->  foldl(Join, Others, First, Premises)
        ;   Premises = block([], 0, 0, 0)
        ),
        inference(Premises, Text, Length, Label, Block)
    ).

row(node(Text, Label, _, _), block([Line], Width, 0, Width)) :-
    ( string_length(Label, 0) -> Line = Text ; format(string(Line), '~w  (~w)', [Text, Label]) ),
    string_length(Line, Width).

inference(block(Above, AboveWidth, From, To), Text, Length, Label, block(Lines, Width, Start, End)) :-
    BarLength is max(To - From, Length),
    Wanted is From - (BarLength - (To - From)) // 2,
    Shift is max(0, -Wanted),
    BarStart is Wanted + Shift,
    Start is BarStart + (BarLength - Length) // 2,
    End is Start + Length,
    format(string(Bar), '~*c ~w', [BarLength, 0'─, Label]),
    string_length(Bar, Labelled),
    Width is max(AboveWidth + Shift, BarStart + Labelled),
    maplist(placed(Width), [Start, BarStart], [Text, Bar], Own),
    maplist(placed(Width, Shift), Above, Shifted),
    append(Own, Shifted, Lines).

beside(block(Right, RightWidth, _, RightTo), block(Left, LeftWidth, From, _), Block) :-
    Offset is LeftWidth + 3,
    Width is Offset + RightWidth,
    To is Offset + RightTo,
    zip(Left, Right, Offset, Width, Lines),
    Block = block(Lines, Width, From, To).

zip([], Right, Offset, Width, Lines) :- !,
    maplist(placed(Width, Offset), Right, Lines).
zip(Left, [], _, Width, Lines) :- !,
    maplist(placed(Width, 0), Left, Lines).
zip([Left|Lefts], [Right|Rights], Offset, Width, [Line|Lines]) :-
    atomics_to_string([Left, '   ', Right], Line),
    zip(Lefts, Rights, Offset, Width, Lines).

stacked(block(Lower, LowerWidth, _, LowerTo), block(Upper, UpperWidth, _, UpperTo), Block) :-
    Width is max(LowerWidth, UpperWidth),
    To is max(LowerTo, UpperTo),
    append(Lower, Upper, Ragged),
    maplist(placed(Width, 0), Ragged, Lines),
    Block = block(Lines, Width, 0, To).

placed(Width, Offset, Text, Line) :-
    string_length(Text, Length),
    After is Width - Offset - Length,
    format(string(Line), '~*c~w~*c', [Offset, 0'\s, Text, After, 0'\s]).
