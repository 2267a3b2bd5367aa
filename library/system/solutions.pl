:- module('$solutions', [bagof/3, setof/3, findnsols/4, findnsols/5]).

/** <module> Collecting solutions in groups
*/

:- meta_predicate
    bagof(?, ^, -), setof(?, ^, -),
    findnsols(+, ?, 0, -), findnsols(+, ?, 0, -, ?).

%!  bagof(?Template, :Goal, ?Bag) is nondet.
%   Bag has Template for each solution of Goal, and is not empty. There is one
%   Bag for each binding of the variables of Goal that are neither in Template
%   nor marked as in `Var^Goal`.
bagof(Template, Goal, Bag) :-
    expect_list(Bag, bagof/3),
    group(Template, Goal, Group),
    Bag = Group.

%!  setof(?Template, :Goal, ?Set) is nondet.
%   Like bagof/3, but Set is sorted and has no duplicates.
setof(Template, Goal, Set) :-
    expect_list(Set, setof/3),
    group(Template, Goal, Group),
    sort(Group, Set).

expect_list(List, Caller) :-
    '$skip_list'(_, List, Tail),
    (   ( var(Tail) ; Tail == [] ; current_prolog_flag(iso, false) )
    ->  true
    ;   throw(error(type_error(list, List), context(system:Caller, _)))
    ).

group(Template, Quantified, Group) :-
    unquantified(Quantified, user, Goal, Marked),
    term_variables(Template-Marked, Bound),
    term_variables(Bound-Goal, All),
    after(Bound, All, Free),
    (   Free == []
    ->  findall(Template, Goal, Group),
        Group \== []
    ;   findall(Free-Template, Goal, Pairs),
        share_variables(Pairs, _),
        keysort(Pairs, Sorted),
        each_group(Sorted, Free, Group)
    ).

unquantified(Term, Module, Goal, Marked) :-
    (   nonvar(Term), Term = Variables^Inner
    ->  Marked = [Variables|More],
        unquantified(Inner, Module, Goal, More)
    ;   nonvar(Term), Term = Named:Inner, atom(Named)
    ->  unquantified(Inner, Named, Goal, Marked)
    ;   Goal = Module:Term,
        Marked = []
    ).

after([], Rest, Rest).
after([_|Prefix], [_|List], Rest) :-
    after(Prefix, List, Rest).

% Gives every witness the same first variable, the same second, and so on. Then
% witnesses that were variants are identical, and sorting brings them together.
share_variables([], _).
share_variables([Witness-_|Pairs], Shared) :-
    term_variables(Witness, Variables, _),
    Variables = Shared,
    share_variables(Pairs, Shared).

each_group([Key-Value|Pairs], Witness, Group) :-
    same_key(Pairs, Key, Values, Rest),
    (   Rest == []
    ->  Witness = Key, Group = [Value|Values]
    ;   (   Witness = Key, Group = [Value|Values]
        ;   each_group(Rest, Witness, Group)
        )
    ).

same_key([Other-Value|Pairs], Key, Values, Rest) :-
    Other == Key, !,
    Values = [Value|More],
    same_key(Pairs, Key, More, Rest).
same_key(Rest, _, [], Rest).

%!  findnsols(+Count, ?Template, :Goal, -List) is nondet.
%!  findnsols(+Count, ?Template, :Goal, -List, ?Tail) is nondet.
%   Like findall/3,4 for the first Count solutions, and on backtracking for the
%   next Count. With `count(N)`, nb_setarg/3 can change the size between chunks.
findnsols(Count, Template, Goal, List) :-
    findnsols(Count, Template, Goal, List, []).

findnsols(Count, Template, Goal, List, Tail) :-
    ( nonvar(Count), Count = count(_) -> Size = Count ; Size = count(Count) ),
    arg(1, Size, First),
    (   First == 0
    ->  List = Tail
    ;   integer(First), First < 0
    ->  throw(error(domain_error(not_less_than_zero, First), _))
    ;   must_be(integer, First),
        copy_term(Template-Goal, Solution-Copy),
        functor(Chunk, chunk, 2),
        empty_chunk(Chunk),
        fill_chunk(Size, Solution, Copy, Chunk),
        take_chunk(Chunk, List, Tail)
    ).

% A chunk is chunk(Length, Slots). It outlives backtracking into the goal, and
% doubles its slots when they run out.
empty_chunk(Chunk) :-
    nb_setarg(1, Chunk, 0),
    nb_setarg(2, Chunk, slots(_, _, _, _)).

fill_chunk(Size, Solution, Goal, Chunk) :-
    '$level'(Before),
    call(Goal),
    '$level'(After),
    add_solution(Chunk, Solution, Length),
    (   Before == After
    ->  !
    ;   arg(1, Size, Wanted),
        Length >= Wanted
    ).
fill_chunk(_, _, _, _).

add_solution(Chunk, Solution, Length) :-
    Chunk = chunk(Before, Slots),
    Length is Before + 1,
    (   functor(Slots, _, Before)
    ->  Slots =.. [_|Full],
        length(Spare, Before),
        append(Full, Spare, Doubled),
        Larger =.. [slots|Doubled],
        nb_setarg(2, Chunk, Larger)
    ;   true
    ),
    arg(2, Chunk, Roomy),
    nb_setarg(Length, Roomy, Solution),
    nb_setarg(1, Chunk, Length).

take_chunk(Chunk, List, Tail) :-
    Chunk = chunk(Length, Slots),
    findall(Solution, ( between(1, Length, Index), arg(Index, Slots, Solution) ), Found, End),
    empty_chunk(Chunk),
    End = Tail,
    List = Found.
