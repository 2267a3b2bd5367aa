% The predicates and the grid of arguments for tests/wrong_arguments.rs.

%!  subject(-Name, -Arity) is nondet.
%   A builtin, a predicate of the boot library, or an export of a system library.
subject(Name, Arity) :-
    '$manual'(Entries),
    forall(( member(entry(system, Indicators, _, _), Entries), member(N/A, Indicators) ),
           ( functor(Head, N, A), ignore(predicate_property(Head, defined)) )),
    '$atoms'(Atoms),
    findall(Indicator, ( member(Atom, Atoms), named(Atom, Indicator) ), All),
    sort(All, Distinct),
    member(Name/Arity, Distinct).

named(Name, Name/Arity) :-
    '$predicates'(system, Name, _, Found),
    member(_:_/Arity, Found).
named(Module, Indicator) :-
    sub_atom(Module, 0, 1, _, $),
    '$exports'(Module, Exports),
    member(Indicator, Exports),
    Indicator = _/_.

%!  goal(+Name, +Arity, +Count, -Goal) is nondet.
%   Goal has each row of the grid in turn, or Count rows at random if there are more. Those lean
%   to the first few values, so that a call often gets past its first arguments.
goal(Name, Arity, Count, Goal) :-
    functor(Goal, Name, Arity),
    Goal =.. [_|Arguments],
    findall(Value, value(Value), Values),
    length(Values, Size),
    (   Size ^ Arity =< Count
    ->  maplist(value, Arguments)
    ;   set_random(seed(Arity)),
        between(1, Count, _),
        maplist(random_value(Values, Size), Arguments)
    ),
    \+ is_endless(Goal).

random_value(Values, Size, Value) :-
    random_member(Bound, [1, 8, Size, Size]),
    Index is random(Bound),
    nth0(Index, Values, Chosen),
    copy_term(Chosen, Value).

value(_).
value(a).
value(0).
value(1).
value([]).
value([a, b]).
value(f(x, _)).
value(user_output).
value(Attributed) :- freeze(Attributed, true).
value(-1).
value(1152921504606846975).
value(-9223372036854775808).
value(1000000000000000000000000000000).
value(1.0e308).
value(NaN) :- NaN is nan.
value(1r3).
value('').
value("é~w").
value(user_input).
value([a|_]).
value([a|b]).
value([_, -1]).
value([0'a, 0x110000]).
value(_:_).
value(a/1152921504606846975).
value((true, 1)).

% These do as they are asked.
is_endless(sleep(Seconds)) :-
    number(Seconds),
    Seconds > 0.

%!  attempt(+Goal) is det.
%   Asks Goal for two answers, whatever comes of it.
attempt(Goal) :-
    \+ catch(( limit(2, bounded(Goal)), fail ), _, fail).

% An internal predicate trusts its callers, so it may recurse until a limit stops it.
bounded(Goal) :-
    functor(Goal, Name, _),
    (   sub_atom(Name, 0, 1, _, $)
    ->  call_with_inference_limit(Goal, 10_000, _)
    ;   call(Goal)
    ).
