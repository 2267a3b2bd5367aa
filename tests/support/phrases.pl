% Checks a declared language against a plain reference, on seeded random phrases of each of its sorts.
% The reference works on named terms, in which a binder is `Pattern\Body`.

:- module(phrases, [phrases_agree/1]).
:- op(200, xfy, \).

:- use_module(library(language/testing)).
:- use_module(library(language/grammar), [production/4, prepare/1, pattern_names/2]).

phrases_agree(Count) :-
    prepare(user),
    set_random(seed(1)),
    forall(( distinct(Sort, production(user, _, Sort, _)), between(1, Count, Turn), Size is Turn mod 9 ),
           (   named(Sort, Size, Named), named(Sort, Size, Other),
               forall(member(Law, [reads_back(Sort, Named), alpha(Named, Other), substitutes(Named)]),
                      ( Law -> true ; print(Law), nl, fail ))
           )).

named(Sort, Size, Named) :-
    once(( member(Scope, [[_-x, _-y], []]), language_testing:named_phrase(user, Scope, Size, _, Sort, Named) )).

reads_back(Sort, Named) :-
    with_binders(Named, Term),
    user:unparse(Term, Text),
    user:parse(Sort, Text, Back),
    Back == Term.

% Two terms are identical just if they are after their bound names are numbered in order.
alpha(Named, Other) :-
    numbered(Named, Renamed),
    maplist(with_binders, [Named, Renamed, Other], [Term, Same, Another]),
    Term == Same,
    numbered(Other, OtherRenamed),
    ( Term == Another -> Renamed == OtherRenamed ; Renamed \== OtherRenamed ).

% A value with the free names x and y goes into each binder of one name, and neither is captured.
substitutes(Named) :-
    forall(( sub_term(Name\Body, Named), atom(Name), Name \== [],
             sub_term(Variable, Body), Variable =.. [Binds, Name], production(user, Constructor, Sort, _), Constructor =.. [Binds, name]
           ),
           (   named(Sort, 3, Value),
               numbered(Body, Apart),
               mapsubterms({Variable, Value}/[Variable, Value]>>true, Apart, Replaced),
               maplist(with_binders, [Name\Body, Value, Replaced], [Binder, Closed, Expected]),
               ( has_other_use(Name, Binds, Apart) -> true ; user:subst(Binder, Closed, Result), Result == Expected )
           )).

% A named term cannot say that a name is bound for one constructor and free for another.
has_other_use(Name, Binds, Term) :-
    sub_term(Use, Term),
    Use =.. [Other, Name],
    Other \== Binds.

numbered(Named, Renamed) :-
    renamed(Named, _, [], Renamed, 0, _).

renamed(Term, Part, Scope, New) -->
    (   { Term = Pattern\Body }
    ->  { pattern_names(Pattern, Names), ignore(Part = Left\Right) },
        foldl(fresh, Names, Pairs),
        { append(Pairs, Scope, Inner) },
        renamed(Pattern, Left, Inner, NewPattern),
        renamed(Body, Right, Inner, NewBody),
        { New = NewPattern\NewBody }
    ;   { atom(Term), Part \== label, memberchk(Term-Fresh, Scope) }
    ->  { New = Fresh }
    ;   { Term =.. [Name|Arguments], same_length(Arguments, Parts), Constructor =.. [Name|Parts],
          ignore(production(user, Constructor, _, _))
        },
        foldl({Scope}/[Argument, Own, Result, A, B]>>renamed(Argument, Own, Scope, Result, A, B), Arguments, Parts, Results),
        { New =.. [Name|Results] }
    ).

fresh(Name, Name-Fresh, Count, Next) :-
    Next is Count + 1,
    atom_concat(bound, Count, Fresh).
