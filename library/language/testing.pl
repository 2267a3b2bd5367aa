:- module(language_testing, [random_phrase/4, with_binders/2]).

:- use_module(library(explain/properties/choices)).
:- use_module(library(language/binders)).
:- use_module(library(language/contexts)).
:- use_module(library(language/grammar)).
:- use_module(library(language/names)).
:- use_module(library(language/printer)).
:- use_module(library(language/scopes)).
:- use_module(library(language/sorts)).

/** <module> What library(properties) needs to know about a declared language
*/

:- op(200, xfy, \).

:- multifile property_analysis:means/2, property_generator:generated_as/2, property_search:filler/2,
             property_search:is_malformed/2, property_coverage:open_form/2.

property_analysis:means(Goal, Equations) :-
    ( Goal = '$enter'(Uses, _, _) ; Goal = '$supply'(Uses, _) ),
    is_list(Uses),
    foldl([use(Binder, Pattern, Body, _, _), Later, (Binder = Pattern\Body, Later)]>>true, Uses, true, Equations).

property_generator:generated_as(lookup(Entry, Context), language_testing:looked_up(Entry, Context)).
property_generator:generated_as(subst(Binder, Value, Result), language_testing:substituting(Binder, Value, Result)).

% A list that is still open gets the entry near its start. The check of the finished case tells if that is hidden.
looked_up(Entry, Context, Order) :-
    (   \+ is_list(Context)
    ->  shuffled_member(Order, Index, [0, 1]),
        nth0(Index, Context, Entry)
    ;   ( compound(Entry), arg(1, Entry, Name), var(Name) -> shuffled_member(Order, Entry, Context) ; true ),
        lookup(Entry, Context)
    ).

% A binder that is still open is made afterwards, from what it should give.
substituting(Binder, Value, Result, _) :-
    ( var(Binder) -> put_attr(Binder, language_testing, Value-Result) ; subst(Binder, Value, Result) ).

attr_unify_hook(Value-Result, Binder) :-
    subst(Binder, Value, Result).

attribute_goals(_) --> [].

property_coverage:open_form(Case, Open) :-
    once(production(Module, _, _, _)),
    ( nonvar(Case) -> with_names(Module, Case, Open) ; with_binders(Open, Case) ).

%!  with_binders(+Named, -Term) is det.
%   Term has a binder for each `Pattern\Body` of Named.
with_binders(Named, Term) :-
    (   \+ compound(Named)
    ->  Term = Named
    ;   mapargs(with_binders, Named, Inner),
        ( Inner = Pattern\Body -> pattern_names(Pattern, Names), closed(Names, Pattern-Body, Term) ; Term = Inner )
    ).

closed(Names, Scope, Binder) :-
    maplist(atom, Names),
    abstracted(Names, Scope, Binder).

% ---- Open parts ----

property_search:filler(Module, language_testing:fill(Module)) :-
    has_grammar(Module),
    prepare(Module).

% Rules say nothing about the parts that they pass over, so a mutant may have anything there.
property_search:is_malformed(Module, Premises) :-
    has_grammar(Module),
    with_names(Module, Premises, Named),
    ( rule_problem(Module, Named, [], _) ; sub_term(Part, Named), is_ill_sorted(Module, Part) ).

fill(Module, Premise) :-
    Premise =.. [Name|Arguments],
    same_length(Arguments, Parts),
    Signature =.. [Name|Parts],
    ignore(signature(Module, Signature, _)),
    maplist(fill_part(Module), Parts, Arguments).

fill_part(Module, Part, Term) :-
    (   ground(Term)
    ->  true
    ;   get_attr(Term, language_testing, Value-Result), nonvar(Part), part(Module, Part, binder(Binds, name, Body)), atom(Binds)
    ->  fill_part(Module, Body, Result),
        new_name('', Name),
        Variable =.. [Binds, Name],
        mapsubterms({Value, Variable}/[Same, Variable]>>( Same == Value ), Result, Inner),
        abstracted([Name], Name-Inner, Term)
    ;   var(Term)
    ->  ( nonvar(Part), part(Module, Part, _) -> Size is random(3), random_phrase(Module, Part, Size, Term) ; true )
    ;   functor(Term, Name, Arity), functor(Constructor, Name, Arity), production(Module, Constructor, _, _)
    ->  Constructor =.. [_|Parts],
        Term =.. [_|Arguments],
        maplist(fill_part(Module), Parts, Arguments)
    ;   Term = '$bind'(_, _, _, Pattern, Body)
    ->  ignore(Part = Left\Right),
        maplist(fill_part(Module), [Left, Right], [Pattern, Body])
    ;   Term = [First|Rest], nonvar(Part), part(Module, Part, list(Element, _, _))
    ->  fill_part(Module, Element, First),
        ( var(Rest) -> Rest = [] ; fill_part(Module, Part, Rest) )
    ;   Term =.. [_|Arguments],
        ( nonvar(Part), Part = Left-Right, Term = _-_ -> Parts = [Left, Right] ; same_length(Arguments, Parts) ),
        maplist(fill_part(Module), Parts, Arguments)
    ).

%!  random_phrase(+Module, +Part, +Size, -Term) is semidet.
%   Term is a random phrase of the grammar, of about this Size. It has a free name only if it must.
random_phrase(Module, Part, Size, Term) :-
    once(( member(Scope, [[], [_-x, _-y]]), named_phrase(Module, Scope, Size, _, Part, Named) )),
    with_binders(Named, Term).

% Scope has `Binds-Name`, or is `pattern(Names)` for a pattern that takes each name from an open list.
named_phrase(Module, Scope, Size, Owner, Part, Term) :-
    Size > -6,
    part(Module, Part, Kind),
    once(kind_phrase(Kind, Module, Scope, Size, Owner, Term)).

kind_phrase(sort(Sort), Module, Scope, Size, _, Term) :-
    findall(Rank-Constructor,
            (   production(Module, Constructor, Sort, _),
                ( sub_term(Part, Constructor), Part \== Constructor, production(Module, _, Part, _) -> Inner = 1 ; Inner = 0 ),
                ( Size > 0 -> Rank is random(8) - 4 * Inner ; Rank is random(8) + 8 * Inner )
            ),
            Ranked),
    keysort(Ranked, Sorted),
    member(_-Constructor, Sorted),
    Constructor =.. [Name|Parts],
    length(Parts, Count),
    Each is min(Size - 1, Size // max(Count, 1)),
    maplist(named_phrase(Module, Scope, Each, Name), Parts, Arguments),
    Term =.. [Name|Arguments].
kind_phrase(atomic(name), _, Scope, _, Owner, Name) :-
    (   Scope = pattern(Names)
    ->  shuffled_member(random, Name, [x, y, z, 'x\'', u, v, w]),
        \+ ( open_member(Other, Names), Other == Name ),
        memberchk(Name, Names)
    ;   shuffled_member(random, _-Name, Scope),
        memberchk(Binds-Name, Scope),
        \+ Binds \= Owner
    ).
kind_phrase(atomic(label), _, _, _, _, Label) :- random_member(Label, [f, g, x]).
kind_phrase(atomic(capital), _, _, _, _, Name) :- random_member(Name, ['A', 'B', 'C']).
kind_phrase(atomic(integer), _, _, _, _, N) :- N is random(4).
kind_phrase(atomic(string), _, _, _, _, Text) :- random_member(Text, ["", "a", "b \"c\""]).
kind_phrase(list(Element, _, Least), Module, Scope, Size, Owner, List) :-
    Length is max(Least, min(Size, random(3))),
    length(List, Length),
    Each is Size // max(Length, 1),
    maplist(named_phrase(Module, Scope, Each, Owner, Element), List).
kind_phrase(pair(Left, Right), Module, Scope, Size, Owner, A-B) :-
    maplist(named_phrase(Module, Scope, Size, Owner), [Left, Right], [A, B]).
kind_phrase(binder(Binds, Left, Right), Module, Scope, Size, Owner, Pattern\Body) :-
    named_phrase(Module, pattern(_), Size, _, Left, Pattern),
    pattern_names(Pattern, Names),
    findall(Binds-Name, member(Name, Names), Inner, Scope),
    named_phrase(Module, Inner, Size, Owner, Right, Body).

open_member(Element, List) :-
    nonvar(List),
    List = [First|Rest],
    ( Element = First ; open_member(Element, Rest) ).
