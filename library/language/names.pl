:- module(language_names,
          [ new_name/2, names_so_far/1, is_name/1, name_text/2, hints/2, hint_texts/3,
            remember_texts/2, reveal_hints/0
          ]).

/** <module> Names, and how a binder keeps the user's spelling

A free name is an atom, or `'$name'(Number, Text)` if a rule has made it. Later names have greater numbers.

A binder must know how its names were spelt, and yet be identical to one that spells them otherwise.
So it keeps a *hint*: the number of the spelling, in three digits that are all the term `digit(0)`.
Unification, comparison and tables cannot tell them apart, but same_term/2 can. A copy loses the
difference, so the latest spellings are also remembered by the shape of their binders.
*/

:- dynamic spelling/2.          % Number, Text

%!  new_name(+Text, -Name) is det.
%   Name differs from every other, also after backtracking.
new_name(Text, Name) :-
    state(State),
    arg(1, State, Last),
    Number is Last + 1,
    nb_setarg(1, State, Number),
    Name = '$name'(Number, Text).

%!  names_so_far(-Count) is det.
%   No name has a greater number yet.
names_so_far(Count) :-
    state(State),
    arg(1, State, Count).

%!  is_name(@Term) is semidet.
%   Term can stand where a name belongs.
is_name(Term) :-
    ( atom(Term) -> true ; nonvar(Term), Term = '$name'(_, _) ).

%!  name_text(+Name, -Text) is det.
%   Text is how the user spelt Name, or '' if nobody did.
name_text(Name, Text) :-
    ( Name = '$name'(_, Own) -> Text = Own ; Text = Name ).

% state(Names, Spellings, Digits, Remembered). Reading a global variable copies nothing.
state(State) :-
    (   nb_current('$language_names', Known)
    ->  State = Known
    ;   findall(digit(0), between(1, 64, _), List),
        Digits =.. [digits|List],
        functor(Remembered, remembered, 4096),
        nb_setval('$language_names', state(0, 0, Digits, Remembered)),
        nb_getval('$language_names', State)
    ).

%!  hints(+Texts, -Hints) is det.
%   Hints has a hint for each of Texts.
hints(Texts, Hints) :-
    state(State),
    hints(Texts, State, Hints).

hints([], _, []).
hints([Text|Texts], State, [hint(High, Middle, Low)|Hints]) :-
    spelling_number(Text, State, Number),
    arg(3, State, Digits),
    A is (Number >> 12) + 1,
    B is ((Number >> 6) /\ 63) + 1,
    C is (Number /\ 63) + 1,
    arg(A, Digits, High),
    arg(B, Digits, Middle),
    arg(C, Digits, Low),
    hints(Texts, State, Hints).

% No spelling has the number 0, which is for those that three digits cannot count.
spelling_number(Text, State, Number) :-
    (   spelling(Known, Text)
    ->  Number = Known
    ;   arg(2, State, Last),
        Last < 64 * 64 * 64 - 1
    ->  Number is Last + 1,
        nb_setarg(2, State, Number),
        assertz(spelling(Number, Text))
    ;   Number = 0
    ).

%!  hint_texts(+Hints, +Scope, -Texts) is det.
%   Texts are the spellings in the Hints of a binder whose insides are Scope.
hint_texts(Hints, Scope, Texts) :-
    state(State),
    arg(3, State, Digits),
    (   read_hints(Hints, Digits, Read)
    ->  Texts = Read
    ;   slot(Scope, Slot, Hash),
        arg(4, State, Remembered),
        arg(Slot, Remembered, Entry),
        nonvar(Entry),
        Entry = Hash-Latest,
        same_length(Hints, Latest)
    ->  Texts = Latest
    ;   findall('', member(_, Hints), Texts)
    ).

read_hints([], _, []).
read_hints([hint(High, Middle, Low)|Hints], Digits, [Text|Texts]) :-
    digit(High, Digits, A),
    digit(Middle, Digits, B),
    digit(Low, Digits, C),
    Number is (A << 12) + (B << 6) + C,
    spelling(Number, Text),
    !,
    read_hints(Hints, Digits, Texts).

digit(Digit, Digits, Value) :-
    Digit = digit(Revealed),
    (   Revealed > 0
    ->  Value is Revealed - 1
    ;   position(1, Digit, Digits, Value)
    ).

position(Index, Digit, Digits, Value) :-
    arg(Index, Digits, Other),
    (   same_term(Digit, Other)
    ->  Value is Index - 1
    ;   Next is Index + 1,
        position(Next, Digit, Digits, Value)
    ).

%!  reveal_hints is det.
%   Until backtracking, copies keep their hints, and binders that are spelt differently do not unify.
reveal_hints :-
    state(State),
    arg(3, State, Digits),
    reveal(64, Digits).

reveal(0, _) :- !.
reveal(Index, Digits) :-
    arg(Index, Digits, Digit),
    setarg(1, Digit, Index),
    Previous is Index - 1,
    reveal(Previous, Digits).

%!  remember_texts(+Scope, +Texts) is det.
%   A copy of a binder whose insides are Scope will be spelt Texts.
remember_texts(Scope, Texts) :-
    (   slot(Scope, Slot, Hash)
    ->  state(State),
        arg(4, State, Remembered),
        arg(Slot, Remembered, Entry),
        ( Entry == Hash-Texts -> true ; nb_setarg(Slot, Remembered, Hash-Texts) )
    ;   true
    ).

slot(Scope, Slot, Hash) :-
    term_hash(Scope, 4, 0x1000000, Hash),
    nonvar(Hash),
    Slot is (Hash /\ 4095) + 1.
