:- module(property_coverage, [start_coverage/1, unused/1, clear_marks/0, note_case/1, mutant/3, part/5, open_case/2, closed_case/2]).

/** <module> Which rules the cases use, and new cases from the ones that use most

Checking a case marks the rules that it uses. For each set of marks, the smallest case is kept. A *mutant*
is a kept case with a hole or two in it, or around a part of it. Those of rules that are seldom reached are
taken most often.
*/

% open_form(?Case, ?Open): a library whose terms cannot be cut up as they are gives a form that can, and back.
:- multifile open_form/2.

:- dynamic unused/2,            % Number, Clause
           kept/4,              % Number, Hash of the marks, Size, Case
           user_of/3.           % Rule, Ordinal, Number of a kept case

% So many cases are kept for each rule.
most_users(100).

%!  start_coverage(+Clauses) is det.
%   None of Clauses, which are numbered from 1, has been used yet.
start_coverage(Clauses) :-
    retractall(unused(_, _)),
    retractall(kept(_, _, _, _)),
    retractall(user_of(_, _, _)),
    forall(nth1(Number, Clauses, Clause), assertz(unused(Number, Clause))),
    same_length(Clauses, Zeros),
    maplist(=(0), Zeros),
    Blank =.. [marks, 0|Zeros],
    nb_setval('$property_blank', Blank),
    nb_setval('$property_users', Blank),
    nb_setval('$property_kept', 0),
    clear_marks.

%!  unused(-Clause) is nondet.
%   No case has used Clause.
unused(Clause) :-
    unused(_, Clause).

%!  clear_marks is det.
%   The next case starts.
clear_marks :-
    nb_getval('$property_blank', Blank),
    nb_setval('$property_marks', Blank).

used(Number) :-
    nb_getval('$property_marks', Marks),
    nb_setarg(Number, Marks, 1).

%!  note_case(+Case) is det.
%   The marks are those of Case.
note_case(Case) :-
    nb_getval('$property_marks', Marks),
    term_hash(Marks, Hash),
    (   kept(Number, Hash, Known, _)
    ->  (   random(4) =:= 0, term_size(Case, Size), Size =< Known
        ->  retract(kept(Number, Hash, _, _)),
            keep(Number, Hash, Case)
        ;   true
        )
    ;   forall(( unused(Rule, _), arg(Rule, Marks, 1) ), retract(unused(Rule, _))),
        nb_getval('$property_kept', Count),
        nb_getval('$property_users', Users),
        most_users(Most),
        findall(Rule, ( arg(Rule, Marks, 1), arg(Rule, Users, Own), Own < Most ), Rules),
        (   Rules == []
        ->  true
        ;   Number is Count + 1,
            nb_setval('$property_kept', Number),
            keep(Number, Hash, Case),
            maplist(add_user(Users, Number), Rules)
        )
    ),
    !.

add_user(Users, Number, Rule) :-
    arg(Rule, Users, Before),
    Ordinal is Before + 1,
    nb_setarg(Rule, Users, Ordinal),
    assertz(user_of(Rule, Ordinal, Number)).

keep(Number, Hash, Case) :-
    term_size(Case, Size),
    open_case(Case, Open),
    assertz(kept(Number, Hash, Size, Open)).

%!  open_case(+Case, -Open) is det.
%!  closed_case(+Open, -Case) is det.
%   Any part of Open can give way to another, or to a hole.
open_case(Case, Open) :-
    ( open_form(Case, Own) -> Open = Own ; Open = Case ).

closed_case(Open, Case) :-
    ( open_form([], _) -> open_form(Case, Open) ; Case = Open ).

%!  mutant(+Table, +Sorts, -Case) is semidet.
%   Case is the largest value of a kept case, with holes. Its values have these Sorts of Table.
mutant(Table, Sorts, Case) :-
    nb_getval('$property_users', Users),
    functor(Users, _, Rules),
    findall(Count-Rule, ( between(1, 4, _), Rule is 1 + random(Rules), arg(Rule, Users, Count), Count > 0 ), Some),
    keysort(Some, [Count-Rule|_]),
    findall(Size-Open,
            ( between(1, 2, _), Ordinal is 1 + random(Count), user_of(Rule, Ordinal, Number), kept(Number, _, Size, Open) ),
            Two),
    keysort(Two, [_-Values|_]),
    map_list_to_pairs(term_size, Values, Pairs),
    max_member(_-Largest, Pairs),
    once(nth1(Position, Values, Largest)),
    nth1(Position, Sorts, Sort),
    ( random(3) =:= 0, spliced(Table, Sort, Largest, Once) -> true ; changed(Table, Sort, Largest, Once) ),
    ( random(3) =:= 0 -> changed(Table, Sort, Once, Holed) ; Holed = Once ),
    same_length(Values, Partial),
    nth1(Position, Partial, Holed),
    closed_case(Partial, Case).

% A part of Term joins or replaces another, which is how a variable comes to be used twice.
spliced(Table, Sort, Term, Spliced) :-
    changed_part(Table, Sort, Term, Spliced),
    findall(Own, ( part(Table, Sort, Spliced, Own, Part), var(Part) ), Sorts),
    random_member(Wanted, Sorts),
    once(( part(Table, Sort, Spliced, Wanted, Hole), var(Hole) )),
    findall(Part, ( part(Table, Sort, Term, Wanted, Part), compound(Part), term_size(Part, Size), Size < 8 ), Parts),
    random_member(Donor, Parts),
    ( random(2) =:= 0, wrapped(Table, Wanted, Donor, Hole) -> true ; Hole = Donor ).

%!  part(+Table, +Sort, +Term, ?Own, -Part) is nondet.
%   Part stands in Term, which is of this Sort, in a place of the sort Own.
part(_, Sort, Term, Sort, Term).
part(Table, Sort, Term, Own, Part) :-
    constructor(Table, Sort, Term, Constructor),
    arg(Index, Constructor, Inner),
    arg(Index, Term, Argument),
    part(Table, Inner, Argument, Own, Part).

constructor(Table, Sort, Term, Constructor) :-
    compound(Term),
    integer(Sort),
    arg(Sort, Table, data(Constructors)),
    compound_name_arity(Term, Name, Arity),
    compound_name_arity(Constructor, Name, Arity),
    memberchk(Constructor, Constructors).

% Sort is unbound inside a constructor that no clause has in that place.
changed(Table, Sort, Term, Changed) :-
    ( random(3) =:= 0, wrapped(Table, Sort, Term, Changed) -> true ; changed_part(Table, Sort, Term, Changed) ).

changed_part(Table, Sort, Term, Changed) :-
    (   compound(Term),
        compound_name_arguments(Term, Name, Arguments),
        findall(Index, ( nth1(Index, Arguments, Argument), ( compound(Argument) ; atom(Argument), random(4) =:= 0 ) ), Indexes),
        random_member(Index, Indexes)
    ->  nth1(Index, Arguments, Argument, Others),
        ( constructor(Table, Sort, Term, Constructor) -> arg(Index, Constructor, Inner) ; true ),
        ( random(3) =:= 0 -> true ; changed(Table, Inner, Argument, New) ),
        nth1(Index, Each, New, Others),
        compound_name_arguments(Changed, Name, Each)
    ;   true
    ).

wrapped(Table, Sort, Term, Wrapped) :-
    nonvar(Term),
    integer(Sort),
    arg(Sort, Table, data(Constructors)),
    findall(Constructor-Index, ( member(Constructor, Constructors), compound(Constructor), arg(Index, Constructor, Sort) ), Places),
    random_member(Outer-Index, Places),
    functor(Outer, Functor, Count),
    functor(Wrapped, Functor, Count),
    arg(Index, Wrapped, Term).
