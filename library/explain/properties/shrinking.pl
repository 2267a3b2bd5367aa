:- module(property_shrinking, [shrunk/5]).

:- use_module(library(explain/properties/coverage)).
:- use_module(library(explain/properties/search)).

/** <module> Making a counterexample small

A part of the case gives way to one of its own parts, or to a hole that the generator fills. Since a term's
type may change with it, the other values are kept, or else made again.
*/

%!  shrunk(+Test, +Case0, +Verdict0, -Case, -Verdict) is det.
%   Case meets the premises, is no larger than Case0, and goes wrong in the same way.
shrunk(Test, Case0, Verdict0, Case, Verdict) :-
    statistics(inferences, Now),
    ( Verdict0 == loops -> Until is Now + 100000000 ; Until is Now + 8000000 ),
    shrunk(Test, Until, Case0, Verdict0, Case, Verdict).

shrunk(Test, Until, Case0, Verdict0, Case, Verdict) :-
    open_case(Case0, Open),
    size(Test, Open, Size),
    functor(Verdict0, Kind, _),
    (   in_time(Until, candidate(Open, Candidate)),
        smaller(Test, Size, Candidate, Case1),
        verdict(Test, Case1, Verdict1),
        functor(Verdict1, Kind, _)
    ->  shrunk(Test, Until, Case1, Verdict1, Case, Verdict)
    ;   Case-Verdict = Case0-Verdict0
    ).

in_time(Until, Goal) :-
    call(Goal),
    statistics(inferences, Now),
    ( Now > Until -> !, fail ; true ).

smaller(Test, Size, Candidate, Case) :-
    closed_case(Candidate, Partial),
    attempt(findall(Partial, limit(24, ( between(0, 3, Steps), made(Test, exact, Steps, Partial) )), Cases), 50000),
    (   Cases == [], forall(member(Value, Partial), ( var(Value) ; ground(Value) ))
    ->  % Finding the type of a finished term may take many steps, but it is no search.
        attempt(made(Test, all, 100, Partial), 5000),
        Case = Partial
    ;   member(Case, Cases)
    ),
    open_case(Case, Open),
    size(Test, Open, Own),
    Own < Size.

candidate(Case, Candidate) :-
    member(How, [own_part, hole, inner_part]),
    nth1(Position, Case, Value, Others),
    changed(How, Value, Changed),
    ( Kept = Others ; Others \== [], same_length(Others, Kept) ),
    nth1(Position, Candidate, Changed, Kept).
candidate(Case, Candidate) :-
    findall(Part, ( sub_term(Part, Case), compound(Part) ), Parts),
    msort(Parts, Sorted),
    clumped(Sorted, Counted),
    member(Part-Count, Counted),
    Count > 1,
    mapsubterms({Part, Hole}/[Part, Hole]>>true, Case, Candidate).

changed(How, Term, Changed) :-
    (   How == own_part, compound(Term), arg(_, Term, Changed), compound(Changed)
    ;   How == inner_part, compound(Term), arg(_, Term, Part), sub_term(Changed, Part), Changed \== Part
    ;   How == hole, ( compound(Term) -> true ; integer(Term), Term =\= 0, member(Changed, [0, 1]) )
    ;   compound(Term),
        compound_name_arguments(Term, Name, Arguments),
        select(Argument, Arguments, New, Others),
        changed(How, Argument, New),
        compound_name_arguments(Changed, Name, Others)
    ).

% A number in the place of a phrase counts for much, since rules that lack a premise may accept it.
size(test(_, _, _, _, sorts(Table, Sorts, _)), Case, Size) :-
    aggregate_all(sum(Own),
                  (   sub_term(Part, Case), ( integer(Part) -> Own is 16 + min(abs(Part), 2) ; Own = 16 )
                  ;   nth1(Position, Case, Value), nth1(Position, Sorts, Sort), has_stray_number(Table, Sort, Value), Own = 64
                  ),
                  Size).

has_stray_number(Table, Sort, Term) :-
    part(Table, Sort, Term, Own, Part),
    integer(Part),
    arg(Own, Table, data(_)).
