:- module(explain_tree, [write_tree/1, write_rows/1]).

:- use_module(library(explain/outline)).

/** <module> A derivation as an indented tree */

% Places line up in a column, unless that would be further right than this.
widest_column(72).

%!  write_tree(+Outline) is det.
%   Writes a line for each goal. A very deep part goes on below, at the left margin.
write_tree(Outline) :-
    split_outline(Outline, limits(24, inf, inf), Parts),
    forall(member(Name-Part, Parts),
           (   ( Name == main -> true ; format('~n~w:~n', [Name]) ),
               phrase(rows(Part, '', ''), Rows),
               write_rows(Rows)
           )).

rows(node(Text, Label, Kind, Children), Lead, Indent) -->
    { atomics_to_string([Lead, Text], Left),
      ( Kind == link -> atom_concat('see ', Label, Right) ; Right = Label )
    },
    [Left-Right],
    children(Children, Indent).

children([], _) --> [].
children([Child|Children], Indent) -->
    { ( Children == [] -> Branch = '└─ ', Bar = '   ' ; Branch = '├─ ', Bar = '│  ' ),
      atom_concat(Indent, Branch, Lead),
      atom_concat(Indent, Bar, Deeper)
    },
    rows(Child, Lead, Deeper),
    children(Children, Indent).

%!  write_rows(+Rows) is det.
%   Writes each `Left-Right` on a line, in two columns.
write_rows(Rows) :-
    widest_column(Most),
    aggregate_all(max(Length),
                  ( Length = 0 ; member(Left-_, Rows), string_length(Left, Length), Length =< Most ),
                  Column),
    forall(member(Left-Right, Rows),
           (   string_length(Right, 0)
           ->  format('~w~n', [Left])
           ;   string_length(Left, Length),
               Gap is max(0, Column - Length) + 3,
               format('~w~*c~w~n', [Left, Gap, 0'\s, Right])
           )).
