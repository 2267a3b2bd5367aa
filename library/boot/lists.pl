% The loops that the rest of the system is written with.

%!  between(+Low, +High, ?Value) is nondet.
%   Value is an integer from Low to High. High may be `inf` or `infinite`.
between(Low, High, Value) :-
    integer(Low), integer(High), var(Value), !,
    Low =< High,
    '$count_up'(Low, High, Value).
between(Low, High, Value) :-
    '$must_be_integer'(Low),
    (   ( High == inf ; High == infinite )
    ->  Limit is inf
    ;   '$must_be_integer'(High),
        Limit = High
    ),
    (   var(Value)
    ->  '$count_up'(Low, Limit, Value)
    ;   '$must_be_integer'(Value),
        Low =< Value, Value =< Limit
    ).

'$count_up'(Low, High, Value) :-
    Low =:= High, !,
    Value = Low.
'$count_up'(Low, _, Low).
'$count_up'(Low, High, Value) :-
    Next is Low + 1,
    '$count_up'(Next, High, Value).

'$must_be_integer'(Term) :-
    (   integer(Term)
    ->  true
    ;   var(Term)
    ->  throw(error(instantiation_error, context(system:between/3, _)))
    ;   throw(error(type_error(integer, Term), context(system:between/3, _)))
    ).

%!  memberchk(?Element, ?List) is semidet.
%   Unifies Element with the first element of List that it can.
memberchk(Element, [Element|_]) :- !.
memberchk(Element, [_|Rest]) :- !,
    memberchk(Element, Rest).
memberchk(_, Other) :-
    Other \== [],
    throw(error(type_error(list, Other), context(system:memberchk/2, _))).

% member/2, without loading library(lists).
'$member'(Element, [First|Rest]) :-
    '$member'(Rest, First, Element).

'$member'(_, Element, Element).
'$member'([Next|Rest], _, Element) :-
    '$member'(Rest, Next, Element).
