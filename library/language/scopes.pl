:- module(language_scopes,
          [ '$enter'/3, '$supply'/2, '$receive'/1, '$leave'/2, '$message'/1, subst/3]).

:- use_module(library(language/binders)).
:- use_module(library(language/contexts)).
:- use_module(library(language/grammar), [pattern_names/2]).
:- use_module(library(language/names)).

/** <module> What `X\Body` does when its rule runs

In a clause, a variable takes the place of each `Pattern\Body`, and a *use* ties them together:

    use(Binder, Pattern, Body, Text, New)

Text spells the name if the rule has to invent one, and is `[]` for a pattern that is more than a
name. New is unbound until the use is carried out, in either direction, and then has the names that
it has introduced. In a list of uses, outer ones come first.
*/

%!  '$enter'(+Uses, +Visible, -Scope) is semidet.
%   Starts a rule whose head has these Uses. A name can only escape through a hole in the list of what
%   is Visible to the caller.
'$enter'(Uses, Visible, scope(Holes, Invented)) :-
    context_holes(Visible, Holes, []),
    '$receive'(Uses),
    invent_names(Uses, Invented).

%!  '$supply'(+Uses, +Awaited) is semidet.
%   Builds the binders of a premise, apart from those in which the premise is to find the values of
%   Awaited, a list of variables for each use.
'$supply'([], []).
'$supply'([Use|Uses], [Variables|Awaited]) :-
    '$supply'(Uses, Awaited),
    ( maplist(nonvar, Variables) -> build(Use) ; true ).

%!  '$receive'(+Uses) is semidet.
%   Opens the binders that are known by now.
'$receive'([]).
'$receive'([Use|Uses]) :-
    Use = use(Binder, Pattern, Body, _, New),
    ( var(New), nonvar(Binder) -> open_binder(Binder, Pattern, Body, New) ; true ),
    '$receive'(Uses).

%!  '$leave'(+Uses, +Scope) is semidet.
%   Ends a rule: carries out all Uses, and fails if a name has escaped.
'$leave'(Uses, scope(Holes, Invented)) :-
    '$receive'(Uses),
    build_all(Uses, Invented, New),
    \+ mentions(Holes, New).

build_all([], New, New).
build_all([Use|Uses], Invented, New) :-
    build_all(Uses, Invented, Inner),
    build(Use),
    arg(5, Use, Own),
    ( Own == [] -> New = Inner ; append(Own, Inner, New) ).

% The premises of a rule that runs backwards need a name before there is a binder.
invent_names([], []).
invent_names([use(_, Pattern, _, Text, New)|Uses], Invented) :-
    (   var(Pattern), Text \== []
    ->  new_name(Text, Pattern),
        Invented = [Pattern|More]
    ;   var(New), compound(Pattern), Pattern \= [_|_]
    ->  pattern_names(Pattern, Names),
        include(var, Names, Open),
        maplist(new_name(''), Open),
        append(Open, More, Invented)
    ;   Invented = More
    ),
    invent_names(Uses, More).

open_binder(Binder, Pattern, Body, New) :-
    Binder = '$bind'(_, _, _, Shape, Closed),
    binder_texts(Binder, Texts),
    (   var(Pattern), Shape = '$bound'(_, _)
    ->  Texts = [Text],
        new_name(Text, Pattern),
        New = [Pattern],
        instantiated(Closed, names(Pattern), Inside)
    ;   same_length(Texts, List),
        Names =.. [names|List],
        (   var(Pattern)
        ->  true
        ;   outline(Names, Shape, Outline),
            Outline = Pattern
        ),
        choose_names(List, Texts, Given, New),
        is_set(Given),
        \+ mentions(Binder, Given),
        instantiated(Shape, Names, Opened),
        Pattern = Opened,
        instantiated(Closed, Names, Inside)
    ),
    Body = Inside.

% Enough of a pattern to learn which of its names the rule has chosen already.
outline(Names, Shape, Outline) :-
    (   \+ compound(Shape)
    ->  Outline = Shape
    ;   Shape = '$bound'(_, Index)
    ->  arg(Index, Names, Outline)
    ;   Shape = '$bind'(_, _, _, _, _)
    ->  true
    ;   compound_name_arguments(Shape, Functor, Parts),
        maplist(outline(Names), Parts, Outlines),
        compound_name_arguments(Outline, Functor, Outlines)
    ).

choose_names([], [], [], []).
choose_names([Name|Names], [Text|Texts], Given, New) :-
    (   var(Name)
    ->  new_name(Text, Name),
        Given = MoreGiven,
        New = [Name|MoreNew]
    ;   is_name(Name),
        Given = [Name|MoreGiven],
        New = MoreNew
    ),
    choose_names(Names, Texts, MoreGiven, MoreNew).

build(use(Binder, Pattern, Body, Text, New)) :-
    (   nonvar(New)
    ->  true
    ;   nonvar(Binder)
    ->  open_binder(Binder, Pattern, Body, New)
    ;   pattern_names(Pattern, Names),
        ( Text == [] -> Spelling = '' ; Spelling = Text ),
        include(var, Names, New),
        maplist(new_name(Spelling), New),
        abstracted(Names, Pattern-Body, Built),
        Binder = Built
    ).

%!  subst(+Binder, +Value, ?Result) is semidet.
%   Result is the body of Binder, with Value for the variable that it binds. Nothing is captured. For a
%   pattern, Value is a list, with a term for each of its names. It waits while Binder is unbound.
subst(Binder, Value, Result) :-
    (   var(Binder)
    ->  freeze(Binder, subst(Binder, Value, Result))
    ;   Binder = '$bind'(Hints, _, _, Pattern, Body)
    ->  (   Pattern = '$bound'(_, _)
        ->  Values = values(Value)
        ;   must_be(list_or_partial_list, Value),
            same_length(Hints, Value),
            Values =.. [values|Value]
        ),
        substituted(Body, Values, Substituted),
        Result = Substituted
    ;   throw(error(type_error(binder, Binder), context(subst/3, _)))
    ).

% Marks the premise after it, for library(language/errors).
'$message'(_).
