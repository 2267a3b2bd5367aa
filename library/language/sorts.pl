:- module(language_sorts, [rule_problem/4, signature_problem/3, is_ill_sorted/2]).

:- use_module(library(language/grammar)).

/** <module> Checking rules against the grammar and the signatures of judgements

The state is a list of `Variable-Part` for the variables so far, and `problem(Problem)` for what is wrong.
*/

:- op(200, xfy, \), op(950, xfx, else).

%!  rule_problem(+Module, +Clause, +Names, -Problem) is nondet.
%   Clause, whose variables have these Names, can never match what the grammar describes.
rule_problem(Module, Clause, Names, Problem) :-
    once(goal(Module, Clause, [], Found)),
    maplist([Name = Variable]>>ignore(Variable = '$VAR'(Name)), Names),
    reverse(Found, InOrder),
    member(problem(Problem), InOrder).

%!  is_ill_sorted(+Module, +Term) is semidet.
%   Term starts with a constructor, and is no phrase of its sort.
is_ill_sorted(Module, Term) :-
    callable(Term),
    functor(Term, Name, Arity),
    functor(Constructor, Name, Arity),
    production(Module, Constructor, Sort, _),
    once(term(Module, Sort, Term, [], Found)),
    memberchk(problem(_), Found).

%!  signature_problem(+Module, +Written, -Problem) is nondet.
%   The declaration of a judgement does not fit the grammar, or its own template.
signature_problem(Module, Written, Problem) :-
    ( Written = (Head as Template) -> true ; Head = Written, Template = "" ),
    compound(Head),
    (   has_grammar(Module),
        arg(_, Head, Part),
        ( memberchk(Part, [context(Sort), list(Sort), list(Sort, _)]) -> true ; Sort = Part ),
        atom(Sort), \+ memberchk(Sort, [context, any]), \+ part(Module, Sort, _),
        Problem = unknown_part(Sort, Head)
    ;   string(Template),
        template_items(Template, Layout),
        functor(Head, _, Arity),
        once(( member(hole(Slot), Layout), Slot > Arity )),
        Problem = holes(Template, Arity)
    ).

goal(Module, Goal) -->
    (   { \+ callable(Goal) }
    ->  []
    ;   { functor(Goal, Name, Arity), functor(Signature, Name, Arity), signature(Module, Signature, _) }
    ->  arguments(Module, Signature, Goal)
    ;   { Goal = (Premise else _) }
    ->  goal(Module, Premise)
    ;   { Goal =.. [Name|Goals], memberchk(Name, [(:-), ',', ;, ->, *->, \+, forall, once]) }
    ->  foldl(goal(Module), Goals)
    ;   []
    ).

arguments(Module, Declared, Term) -->
    { Declared =.. [_|Parts], Term =.. [_|Arguments] },
    foldl(term(Module), Parts, Arguments).

term(Module, Part, Term, Found0, Found) :-
    (   \+ part(Module, Part, _), Part \= context(_), Part \= list(_)
    ->  Found = Found0
    ;   var(Term)
    ->  variable(Term, Part, Found0, Found)
    ;   ( Part = context(Sort) -> Kind = entries(Sort) ; Part = list(Sort) -> Kind = list(Sort, _, _)
        ; part(Module, Part, Kind)
        ),
        (   fits(Kind, Module, Part, Term, Found0, Found)
        ->  true
        ;   misfit(Module, Part, Term, Problem),
            Found = [problem(Problem)|Found0]
        )
    ).

variable(Variable, Part, Found0, Found) :-
    (   atom(Part), member(Other-Earlier, Found0), Other == Variable
    ->  ( Earlier == Part -> Found = Found0 ; Found = [problem(two_sorts(Variable, Earlier, Part))|Found0] )
    ;   atom(Part)
    ->  Found = [Variable-Part|Found0]
    ;   Found = Found0
    ).

fits(sort(Sort), Module, _, Term) -->
    { functor(Term, Name, Arity), functor(Constructor, Name, Arity), production(Module, Constructor, Sort, _) },
    arguments(Module, Constructor, Term).
fits(atomic(Class), _, _, Term) -->
    { Class == integer -> integer(Term) ; Class == string -> string(Term) ; atom(Term) }.
fits(list(Element, _, _), Module, Part, List) -->
    ( { List == [] } -> [] ; { List = [First|Rest] }, term(Module, Element, First), term(Module, Part, Rest) ).
fits(entries(Sort), Module, Part, List) -->
    (   { List = [First|Rest] }
    ->  (   { nonvar(First), First = _:Type }
        ->  term(Module, Sort, Type)
        ;   { subsumes_term(_-_, First) }
        ->  noted(problem(pair_in_context(First)))
        ;   []
        ),
        term(Module, Part, Rest)
    ;   { List == [] }
    ).
fits(pair(Left, Right), Module, _, A-B) -->
    term(Module, Left, A), term(Module, Right, B).
fits(binder(_, Left, Right), Module, _, Pattern\Body) -->
    term(Module, Left, Pattern), term(Module, Right, Body).

noted(Problem, Found, [Problem|Found]).

misfit(Module, Part, Term, Problem) :-
    functor(Term, Name, Arity),
    (   functor(Constructor, Name, Arity), production(Module, Constructor, Sort, _)
    ->  Problem = wrong_sort(Term, Sort, Part)
    ;   production(Module, Constructor, _, _), functor(Constructor, Name, Own)
    ->  Problem = wrong_arity(Name, Arity, Own)
    ;   part(Module, Part, sort(_)), callable(Term)
    ->  findall(Known, ( production(Module, Constructor, Part, _), functor(Constructor, Known, _) ), Knowns),
        Problem = unknown_constructor(Name/Arity, Part, Knowns)
    ;   Problem = misplaced(Term, Part)
    ).
