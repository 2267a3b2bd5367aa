% The less common ways to look at a term.

:- module('$inspection',
          [ blob/2,
            functor/4,
            is_callable/1,
            is_dict/1,
            is_dict/2,
            size_abstract_term/3
          ]).

%!  blob(@Term, ?Type) is semidet.
%   Term is an atom, whose Type is `text`, or `reserved_symbol` for `[]`.
blob(Term, Type) :-
    atom(Term),
    (   Term == []
    ->  Type = reserved_symbol
    ;   Type = text
    ).

%!  functor(?Term, ?Name, ?Arity, ?Type) is semidet.
%   Like functor/3, where Term is of this Type: `atom`, `compound`, `callable` or `atomic`.
functor(Term, Name, Arity, Type) :-
    (   var(Term), Type == compound
    ->  compound_name_arity(Term, Name, Arity)
    ;   functor(Term, Name, Arity)
    ),
    (   Type == callable
    ->  callable(Term)
    ;   compound(Term)
    ->  Type = compound
    ;   atom(Term)
    ->  Type = atom
    ;   Type = atomic
    ).

%!  is_callable(@Term) is semidet.
%   Term can be called without a type error: each goal in it is callable or unbound.
is_callable(Term) :-
    callable(Term),
    catch('$body'(Term, _), error(type_error(_, _), _), fail).

%!  is_dict(@Term) is failure.
%   Term is a dict, as no term is.
is_dict(_) :-
    fail.

%!  is_dict(@Term, ?Tag) is failure.
%   Term is a dict with this Tag, as no term is.
is_dict(_, _) :-
    fail.

%!  size_abstract_term(+Size, +Term, -Abstract) is det.
%   Abstract is Term with at most Size compounds in each argument, taken breadth first. New variables
%   stand for the others.
size_abstract_term(Size, Term, Abstract) :-
    must_be(nonneg, Size),
    Term =.. [Name|Arguments],
    abstract_each(Arguments, Size, Abstracts),
    Abstract =.. [Name|Abstracts].

abstract_each([], _, []).
abstract_each([Term|Terms], Size, [Abstract|Abstracts]) :-
    abstract([Term-Abstract|Tail], Tail, Size),
    abstract_each(Terms, Size, Abstracts).

abstract(Queue, Tail, _) :-
    Queue == Tail, !.
abstract([Term-Abstract|Queue], Tail, Budget) :-
    (   \+ compound(Term)
    ->  Abstract = Term,
        abstract(Queue, Tail, Budget)
    ;   Budget =:= 0
    ->  abstract(Queue, Tail, Budget)
    ;   Term =.. [Name|Arguments],
        enqueue(Arguments, Abstracts, Tail, NewTail),
        Abstract =.. [Name|Abstracts],
        Left is Budget - 1,
        abstract(Queue, NewTail, Left)
    ).

enqueue([], [], Tail, Tail).
enqueue([Term|Terms], [Abstract|Abstracts], [Term-Abstract|Queue], Tail) :-
    enqueue(Terms, Abstracts, Queue, Tail).
