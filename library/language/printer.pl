:- module(language_printer, [texts/3, is_notation/2, with_names/3]).

:- use_module(library(language/binders)).
:- use_module(library(language/grammar)).
:- use_module(library(language/parser)).

/** <module> Printing with the fewest brackets and primes

A term gets brackets if its level is too low for its hole, or if it would take what comes next for a part of
itself. What comes next is `next(Class, Operator)`, where Operator is `Sort-Level` or `none`.

It also prints what no parser makes: unknowns, judgements, the `X\Body` of a rule, and terms with parts
left out. The setting is `setting(Module, Depth, Bound, Taken)`. Bound maps a binder's depth to the
spellings of its names, and Taken maps each free name to its spelling, and each spelling in use to `true`.
*/

:- op(200, xfy, \).

%!  is_notation(+Module, @Term) is semidet.
%   The language of Module has a way to write Term.
is_notation(Module, Term) :-
    nonvar(Term),
    (   memberchk(Term, ['$name'(_, _), '$bind'(_, _, _, _, _), subst(_, _, _)])
    ;   form_of(Module, Term, _)
    ;   signature_of(Module, Term, _, _)
    ),
    !.

%!  texts(+Module, +Terms, -Texts) is det.
%   Each of Texts shows its term. Different names are spelt differently in all of them.
texts(Module, Terms, Texts) :-
    prepare(Module),
    lexicon(Module, [keywords(Keywords), symbols(Symbols), comments(Comments)]),
    findall(Open, ( member(Comment, Comments), ( Comment = Open-_ -> true ; Open = Comment ) ), Openers),
    append(Symbols, Openers, Marks),
    findall(Each,
            (   term_variables(Terms, Unknowns),
                maplist(del_attrs, Unknowns),
                foldl([Unknown, N, M]>>( Unknown = '$VAR'(N), M is N + 1 ), Unknowns, 0, _),
                outermost(Module, Keywords, Terms, Setting),
                maplist(text(Setting, Marks), Terms, Each)
            ),
            [Texts]).

outermost(Module, Keywords, Terms, setting(Module, 0, Bound, Taken)) :-
    findall(Keyword-keyword, member(Keyword, Keywords), Reserved),
    list_to_assoc(Reserved, Taken0),
    free_names(Terms, Found, []),
    sort(Found, Names),
    foldl(spell_free, Names, Taken0, Taken),
    empty_assoc(Bound).

%!  with_names(+Module, +Term, -Named) is det.
%   Named is Term as a rule would write it, with `Name\Body` for each binder and an atom for each name.
with_names(Module, Term, Named) :-
    outermost(Module, [], Term, Setting),
    named(Setting, Term, Named).

named(Setting, Term, Named) :-
    (   \+ compound(Term)
    ->  Named = Term
    ;   Term = '$bind'(_, _, _, _, _)
    ->  opened(Term, _, Setting, Pattern, Body, Inner),
        named(Inner, Pattern\Body, Named)
    ;   ( Term = '$bound'(_, _) ; Term = '$name'(_, _) )
    ->  spelling(Term, Setting, Named)
    ;   mapargs(named(Setting), Term, Named)
    ).

text(Setting, Marks, Term, Text) :-
    once(term(Term, Setting, 0, next(none, none), Pieces, [])),
    separated(Pieces, ' ', Marks, Spaced),
    atomics_to_string(Spaced, Text).

% Tokens that would run together get a space.
separated([], _, _, []).
separated([Piece|Pieces], Before, Marks, Spaced) :-
    (   Before \== ' ', Piece \== ' ',
        sub_atom(Before, _, 1, 0, Last),
        sub_atom(Piece, 0, 1, _, First),
        (   is_word(Last, Marks), is_word(First, Marks)
        ;   member(Mark, Marks), atom_concat(Before, First, Start), sub_atom(Mark, 0, _, _, Start)
        )
    ->  Spaced = [' ', Piece|Rest]
    ;   Piece == ' ', Before == ' '
    ->  Spaced = Rest
    ;   Spaced = [Piece|Rest]
    ),
    separated(Pieces, Piece, Marks, Rest).

is_word(Character, Marks) :-
    ( Character == '\'' -> true ; char_type(Character, csym), ( Character == '_' -> true ; \+ memberchk(Character, Marks) ) ).

form_of(Module, Term, form(Sort, Constructor, Level, Items, Layout)) :-
    callable(Term),
    functor(Term, Name, Arity),
    functor(Constructor, Name, Arity),
    form(Module, Sort, Constructor, Level, Items, Layout, _),
    !.

signature_of(Module, Term, Signature, Template) :-
    callable(Term),
    functor(Term, Name, Arity),
    functor(Signature, Name, Arity),
    ( signature(Module, Signature, Template) ; Signature-Template = lookup(entry, context)-"_ ∈ _" ),
    !.

term(Term, Setting, Least, Next) -->
    { arg(1, Setting, Module) },
    (   { form_of(Module, Term, Form) }
    ->  { Form = form(Sort, _, Level, _, _) },
        (   { ( Level < Least ; takes(Module, Term, Form, Next) ), has_brackets(Module, Sort) }
        ->  ['('], in_form(Term, Form, Setting, next(')', none)), [')']
        ;   in_form(Term, Form, Setting, Next)
        )
    ;   { signature_of(Module, Term, Signature, Template) }
    ->  { template_items(Template, Layout) },
        foldl(judgement_item(Term, Signature, Setting), Layout)
    ;   other(Term, Setting)
    ).

takes(Module, Term, form(Sort, _, _, Items, _), Next) :-
    Next = next(Class, Operator),
    (   Class \== none, can_go_on(Module, Items, Class)
    ->  true
    ;   last(Items, hole(Slot, Part, Level)),
        ( compound(Part) -> arg(1, Part, Own) ; Own = Part ),
        (   Operator = Own-Strength, Strength >= Level
        ->  true
        ;   Own \== Sort,
            slot_term(Module, Term, Slot, Value),
            ( compound(Part) -> is_list(Value), last(Value, Inner) ; Inner = Value ),
            form_of(Module, Inner, Form),
            arg(1, Form, InnerSort),
            \+ has_brackets(Module, InnerSort),
            takes(Module, Inner, Form, Next)
        )
    ).

slot_term(Module, Term, Slot, Value) :-
    empty_assoc(Empty),
    slots(Term, setting(Module, 0, Empty, Empty), Slots),
    nth1(Slot, Slots, Value-_).

in_form(Term, form(Sort, _, Level, Items, Layout), Setting, Next) -->
    { slots(Term, Setting, Slots),
      ( Items = [hole(_, Sort, _), _|_] -> Operator = Sort-Level ; Operator = none )
    },
    items(Layout, Operator, Slots, Next).

items([], _, _, _) --> [].
items([Item|Items], Operator, Slots, Last) -->
    (   { Item == space }
    ->  [' ']
    ;   { Item = token(Token) }
    ->  [Token]
    ;   { Item = hole(Slot, Part, Level),
          nth1(Slot, Slots, Value-Setting),
          exclude(==(space), Items, Following),
          ( Following = [] -> Next = Last ; Following = [token(Class)|_] -> Next = next(Class, Operator)
          ; Next = next(none, Operator)
          )
        },
        slot(Part, Value, Setting, Level, Next)
    ),
    items(Items, none, Slots, Last).

slot(Part, Value, Setting, Level, Next) -->
    { arg(1, Setting, Module), part(Module, Part, Kind) },
    (   { Kind = list(Element, Separator, _) }
    ->  elements(Value, Element, Separator, Setting, Level, Next)
    ;   { Kind = sort(_) }
    ->  term(Value, Setting, Level, Next)
    ;   other(Value, Setting)
    ).

elements(List, Element, Separator-Text, Setting, Level, Next) -->
    (   { List == [] }
    ->  []
    ;   { List = [Only] }
    ->  slot(Element, Only, Setting, Level, Next)
    ;   { List = [First|Rest] }
    ->  slot(Element, First, Setting, Level, next(Separator, none)),
        spaced(Separator, Text),
        elements(Rest, Element, Separator-Text, Setting, Level, Next)
    ;   other(List, Setting)
    ).

spaced(Separator, Text) -->
    (   { Separator == '' }
    ->  [' ']
    ;   ( { sub_atom(Text, 0, 1, _, ' ') } -> [' '] ; [] ),
        [Separator],
        ( { sub_atom(Text, _, 1, 0, ' ') } -> [' '] ; [] )
    ).

% Slots has a `Value-Setting` for each slot of Term.
slots(Term, Setting, Slots) :-
    arg(1, Setting, Module),
    form_of(Module, Term, form(_, Constructor, _, _, _)),
    Constructor =.. [_|Parts],
    Term =.. [_|Arguments],
    foldl(part_slots(Setting), Parts, Arguments, Slots, []).

part_slots(Setting, Part, Argument) -->
    { arg(1, Setting, Module), part(Module, Part, Kind) },
    (   { Kind = pair(Left, Right) }
    ->  { Argument = A-B -> true ; A-B = Argument-Argument },
        part_slots(Setting, Left, A), part_slots(Setting, Right, B)
    ;   { Kind = binder(Binds, Left, Right) }
    ->  { opened(Argument, Binds, Setting, Pattern, Body, Inner) },
        part_slots(Inner, Left, Pattern), part_slots(Inner, Right, Body)
    ;   [Argument-Setting]
    ).

opened(Binder, Binds, Setting, Pattern, Body, Inner) :-
    (   Binder = '$bind'(_, _, _, Pattern, Body)
    ->  Setting = setting(Module, Depth, Bound0, Taken0),
        ( catch(binder_texts(Binder, Wanted), error(_, _), fail) -> true ; Wanted = [''] ),
        foldl(spell_bound(Binder, Binds, Setting), Wanted, Texts, Taken0-[], Taken-_),
        Deeper is Depth + 1,
        put_assoc(Deeper, Bound0, Texts, Bound),
        Inner = setting(Module, Deeper, Bound, Taken)
    ;   ( Binder = Pattern\Body -> true ; Pattern-Body = '…'-Binder ),
        Inner = Setting
    ).

% ---- Names ----

free_names(Term) -->
    (   { var(Term) }
    ->  []
    ;   { Term = '$name'(_, _) }
    ->  [Term]
    ;   { atom(Term) }
    ->  [Term]
    ;   { compound(Term) }
    ->  { Term = '$bind'(_, _, _, Pattern, Body) -> Parts = [Pattern, Body] ; Term =.. [_|Parts] },
        foldl(free_names, Parts)
    ;   []
    ).

% An atom keeps its spelling, and comes first in the standard order.
spell_free(Name, Taken0, Taken) :-
    (   Name = '$name'(Number, Wanted)
    ->  once(( candidate(Wanted, Text), \+ get_assoc(Text, Taken0, _) )),
        put_assoc(Number, Taken0, Text, Taken1),
        put_assoc(Text, Taken1, true, Taken)
    ;   get_assoc(Name, Taken0, _)
    ->  Taken = Taken0
    ;   put_assoc(Name, Taken0, true, Taken)
    ).

spell_bound(Binder, Binds, Setting, Wanted, Text, Taken0-Siblings, Taken-[Text|Siblings]) :-
    once(( candidate(Wanted, Text),
           \+ memberchk(Text, Siblings),
           (   get_assoc(Text, Taken0, Use)
           ->  Use == true,
               Wanted \== '',
               \+ is_captured(Binder, 0, _, Binds, Setting, Text)
           ;   true
           )
         )),
    put_assoc(Text, Taken0, true, Taken).

candidate('', Text) :- !,
    between(0, inf, Round),
    member(Letter, [x, y, z, u, v, w]),
    ( Round =:= 0 -> Text = Letter ; atom_concat(Letter, Round, Text) ).
candidate(Wanted, Text) :-
    ( Text = Wanted ; atom_concat(Wanted, '\'', Primed), candidate(Primed, Text) ).

% Term, which is under so many binders and is an argument of Owner, uses an outer name spelt Text.
is_captured(Term, Under, Owner, Binds, Setting, Text) :-
    nonvar(Term),
    (   Term = '$bind'(_, _, _, Pattern, Body)
    ->  Deeper is Under + 1,
        is_captured(Pattern-Body, Deeper, _, Binds, Setting, Text)
    ;   ( Term = '$bound'(Distance, Index) -> integer(Distance), Distance >= Under,
                                              Outer is Distance - Under, Name = '$bound'(Outer, Index)
        ; ( Term = '$name'(_, _) ; atom(Term) ), Name = Term
        )
    ->  \+ Binds \= Owner,
        spelling(Name, Setting, Text)
    ;   compound(Term),
        Term \= '$bound'(_, _),
        functor(Term, Functor, _),
        arg(Index, Term, Argument),
        \+ ( labelled_arguments(Term, AreLabels), nth1(Index, AreLabels, true) ),
        is_captured(Argument, Under, Functor, Binds, Setting, Text)
    ).

spelling('$bound'(Distance, Index), setting(_, Depth, Bound, _), Text) :- !,
    (   integer(Distance), Own is Depth - Distance, get_assoc(Own, Bound, Texts), nth1(Index, Texts, Found)
    ->  Text = Found
    ;   Text = '…'
    ).
spelling('$name'(Number, Wanted), setting(_, _, _, Taken), Text) :- !,
    ( get_assoc(Number, Taken, Found) -> Text = Found ; Text = Wanted ).
spelling(Atom, _, Atom).

% ---- What is no phrase of the language ----

other(Term, Setting) -->
    (   { Term = '$bound'(_, _) ; Term = '$name'(_, _) ; atom(Term) }
    ->  { spelling(Term, Setting, Text) },
        [Text]
    ;   { Term = '$bind'(_, _, _, _, _) ; Term = _\_ }
    ->  { opened(Term, _, Setting, Pattern, Body, Inner) },
        plain(Inner, Pattern), ['.', ' '], plain(Inner, Body)
    ;   { Term = subst(Binder, Value, Result), ( Binder = '$bind'(_, _, _, _, _) ; Binder = _\_ ) }
    ->  { opened(Binder, _, Setting, Pattern, Body, Inner) },
        operand(Inner, Body), ['['], plain(Inner, Pattern), [' ', :=, ' '], plain(Setting, Value), [']', ' ', =, ' '],
        plain(Setting, Result)
    ;   { Term = [_|_] }
    ->  ['['], sequence(Term, Setting), [']']
    ;   { Term = Name:Type }
    ->  plain(Setting, Name), [' ', :, ' '], plain(Setting, Type)
    ;   { compound(Term), Term \= '$VAR'(_), Term =.. [Name|Arguments] }
    ->  (   { Arguments = [Left, Right], current_op(_, Type, user:Name), memberchk(Type, [xfx, xfy, yfx]) }
        ->  operand(Setting, Left), [' ', Name, ' '], operand(Setting, Right)
        ;   { Term = (\+ Goal) }
        ->  ['¬'], operand(Setting, Goal)
        ;   [Name, '('], sequence(Arguments, Setting), [')']
        )
    ;   { Term = '$VAR'(Text), atom(Text) -> true ; format(atom(Text), '~p', [Term]) },
        [Text]
    ).

plain(Setting, Term) -->
    term(Term, Setting, 0, next(none, none)).

operand(Setting, Term) -->
    { tightest(Level) },
    term(Term, Setting, Level, next(none, _-Level)).

sequence([First|Rest], Setting) -->
    plain(Setting, First),
    ( { Rest == [] } -> [] ; { Rest = [_|_] } -> [',', ' '], sequence(Rest, Setting) ; ['|'], plain(Setting, Rest) ).

judgement_item(Goal, Signature, Setting, Item) -->
    (   { Item = hole(Slot) }
    ->  { arg(Slot, Goal, Argument), arg(Slot, Signature, Part) },
        (   { Part = context(_) ; Part == context }
        ->  context(Argument, Setting)
        ;   { arg(1, Setting, Module), part(Module, Part, list(_, _, _)) }
        ->  slot(Part, Argument, Setting, 0, next(none, none))
        ;   plain(Setting, Argument)
        )
    ;   { Item = token(Token) }
    ->  [Token]
    ;   [' ']
    ).

% The newest entry comes last, as in a paper.
context(Context, Setting) -->
    (   { Context == [] }
    ->  ['∅']
    ;   { Context = [Entry|Older] }
    ->  ( { Older == [] } -> [] ; context(Older, Setting), [',', ' '] ),
        plain(Setting, Entry)
    ;   plain(Setting, Context)
    ).
