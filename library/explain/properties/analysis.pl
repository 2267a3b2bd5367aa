:- module(property_analysis, [inputs/3, sorts/3, recursive_with/3, computing/4, conjuncts/2, key_of/2, list_search/3]).

:- use_module(library(explain/rewriting)).

/** <module> What the rules say about their own arguments

Nothing is declared. The *inputs* of a predicate are the arguments that are known whenever it runs on a
finished case. A *sort* is a class of places in the rules that share variables, with the constructors
that stand in any of them. A predicate's *key* is `Module:Name/Arity`.
*/

% means(+Goal, -Plain): a goal that a library has put into a rule relates terms as Plain does.
:- multifile means/2.

%!  key_of(+Predicate, -Key) is det.
%   Key names a predicate of a program.
key_of(predicate(Home:Head, _), Home:Name/Arity) :-
    functor(Head, Name, Arity).

% The goals of a body from left to right, each as `call(Key, Arguments)` or `other(Goal)`.
steps(Qualified, Context, Program) -->
    { strip_module(Context:Qualified, Module, Body) },
    (   { \+ callable(Body) }
    ->  []
    ;   { means(Body, Plain) }
    ->  steps(Plain, Module, Program)
    ;   { predicate_of(Program, Module, Body, Predicate) }
    ->  { key_of(Predicate, Key), Body =.. [_|Arguments] },
        [call(Key, Arguments)]
    ;   { Body =.. [maplist, Closure|Lists], callable(Closure) }
    ->  { maplist([List, Element, other(member(Element, List))]>>true, Lists, Elements, Members),
          Closure =.. Parts, append(Parts, Elements, All), Inner =.. All
        },
        Members, steps(Inner, Module, Program)
    ;   { meta_arguments(Module, Body, Modes), Modes =.. [_|Each], Body =.. [_|Arguments] }
    ->  foldl(argument_steps(Module, Program), Each, Arguments),
        [other(Body)]
    ;   [other(Body)]
    ).

argument_steps(Module, Program, Mode, Argument) -->
    ( { Mode == 0 } -> steps(Argument, Module, Program) ; [] ).

% Each rule is `Key-Arguments-Steps`, with variables of its own.
plain_rules(Program, Rules) :-
    findall(Key-Arguments-Steps,
            (   member(Predicate, Program),
                key_of(Predicate, Key),
                Predicate = predicate(Home:_, Own),
                member(rule(Head, Body, _), Own),
                Head =.. [_|Arguments],
                steps(Body, Home, Program, Steps, [])
            ),
            Rules).

%!  recursive_with(+Program, -Key, -Others) is nondet.
%   Others are the keys of the predicates that Key both calls and is called by, in any number of steps.
recursive_with(Program, Key, Others) :-
    plain_rules(Program, Rules),
    findall(From-To, ( member(From-_-Steps, Rules), member(call(To, _), Steps) ), Edges),
    maplist(key_of, Program, Keys),
    vertices_edges_to_ugraph(Keys, Edges, Graph),
    transitive_closure(Graph, Closure),
    member(Key-Reached, Closure),
    findall(Other, ( member(Other, Reached), memberchk(Other-Back, Closure), memberchk(Key, Back) ), Others).

%!  conjuncts(+Body, -Goals) is det.
%   Body is the conjunction of Goals.
conjuncts(Body, Goals) :-
    ( nonvar(Body), Body = (A, B) -> conjuncts(A, First), conjuncts(B, Second), append(First, Second, Goals) ; Goals = [Body] ).

%!  computing(+Module, +Premises, -Known, -Goal) is nondet.
%   Goal is a premise like a step, whose clauses take apart what the premises before it have made: their variables Known.
computing(Module, Premises, Known, Goal) :-
    conjuncts(Premises, Each),
    append(Before, [Goal|_], Each),
    term_variables(Before, Known),
    \+ \+ ( ( Goal = once(Inner) -> true ; Inner = Goal ),
            strip_module(Module:Inner, Home, Call),
            compound(Call),
            arg(Index, Call, Argument),
            var(Argument),
            contains_var(Argument, Known),
            functor(Call, Name, Arity),
            functor(Head, Name, Arity),
            catch(clause(Home:Head, _), error(_, _), fail),
            arg(Index, Head, Pattern),
            compound(Pattern)
          ).

% ---- Inputs ----

%!  inputs(+Program, +Premises, -Inputs) is det.
%   Inputs maps the key of each predicate that Premises reach to the positions of its inputs. A variable counts
%   as known once a goal has mentioned it: too many inputs only cost time, but too few would lose cases.
inputs(Program, Module:Premises, Inputs) :-
    plain_rules(Program, Rules),
    copy_term(Premises, Known),
    steps(Known, Module, Program, Steps, []),
    make_known(Steps),
    empty_assoc(None),
    foldl(noted, Steps, None, First),
    settled(Rules, First, Inputs).

settled(Rules, Inputs0, Inputs) :-
    foldl(rule_inputs, Rules, Inputs0, Inputs1),
    ( Inputs1 == Inputs0 -> Inputs = Inputs0 ; settled(Rules, Inputs1, Inputs) ).

rule_inputs(Rule, Inputs0, Inputs) :-
    copy_term(Rule, Key-Arguments-Steps),
    (   get_assoc(Key, Inputs0, Positions)
    ->  maplist({Arguments}/[Position, Argument]>>nth1(Position, Arguments, Argument), Positions, Given),
        make_known(Given),
        foldl(noted, Steps, Inputs0, Inputs)
    ;   Inputs = Inputs0
    ).

noted(other(Goal), Inputs, Inputs) :-
    ( Goal = (A = B), \+ ground(A), \+ ground(B) -> true ; make_known(Goal) ).
noted(call(Key, Arguments), Inputs0, Inputs) :-
    findall(Position, ( nth1(Position, Arguments, Argument), ground(Argument) ), Known),
    ( get_assoc(Key, Inputs0, Before) -> ord_intersection(Before, Known, Positions) ; Positions = Known ),
    put_assoc(Key, Inputs0, Positions, Inputs),
    make_known(Arguments).

make_known(Term) :-
    term_variables(Term, Variables),
    maplist(=(known), Variables).

% ---- Sorts ----

%!  sorts(+Program, +Property, -Sorts) is det.
%   Sorts is `sorts(Table, Own, Predicates)`. A sort is the number of an argument of Table: `integer`, `name` or
%   `data(Constructors)`, which have sorts for arguments. Own has the sort of each variable of the premises, and
%   Predicates has `Key-Sorts` for the arguments of each predicate that they reach.
sorts(Program, property(Module, Variables, Premises, Conclusion), sorts(Table, Own, Predicates)) :-
    reachable(Module:Premises, Generating),
    classes(Generating, Module:Premises, Variables, sorts(First, Own, Predicates)),
    classes(Program, Module:(Premises, Conclusion), Variables, sorts(Second, Others, _)),
    pairs_keys_values(Roots, Own, Others),
    matched(Roots, First-Second, [], Pairs),
    findall(Kind, ( arg(Sort, First, Known), refined(Known, Sort, Pairs, First-Second, Kind) ), Kinds),
    Table =.. [table|Kinds].

% The premises say what the language is. The conclusion is asked only about what they leave open, since an evaluator
% has constructors of its own, and helpers that take anything.
refined(Known, Sort, Pairs, First-Second, Kind) :-
    (   Known \== unknown
    ->  Kind = Known
    ;   memberchk(Sort-Other, Pairs), arg(Other, Second, Kind),
        ( Kind == integer ; Kind = data(Constructors), maplist(atomic, Constructors) )
    ->  true
    ;   is_payload(Sort, First), \+ ( memberchk(Sort-Other, Pairs), arg(Other, Second, name) )
    ->  Kind = integer
    ;   Kind = name
    ).

% Like the argument of `num(_)`, it is all that one constructor holds, and stands nowhere else.
is_payload(Sort, Table) :-
    findall(Arity,
            ( arg(_, Table, data(Constructors)), member(Each, Constructors), compound(Each), arg(_, Each, Sort), functor(Each, _, Arity) ),
            [1]).

matched([], _, Pairs, Pairs).
matched([Sort-Other|Later], First-Second, Known, Pairs) :-
    (   memberchk(Sort-_, Known)
    ->  matched(Later, First-Second, Known, Pairs)
    ;   findall(Inner-Same,
                (   arg(Sort, First, data(Constructors)), arg(Other, Second, data(Others)),
                    member(Constructor, Constructors), compound(Constructor),
                    functor(Constructor, Name, Arity), functor(Like, Name, Arity), memberchk(Like, Others),
                    arg(Index, Constructor, Inner), arg(Index, Like, Same)
                ),
                More, Later),
        matched(More, First-Second, [Sort-Other|Known], Pairs)
    ).

classes(Program, Module:Goal, Variables, Sorts) :-
    findall(sorts(Table, Own, Predicates),
            (   plain_rules(Program, Rules),
                maplist([Predicate, Key-Classes]>>( key_of(Predicate, Key), Key = _:_/Arity, length(Classes, Arity) ),
                        Program, Known),
                steps(Goal, Module, Program, Steps, []),
                maplist(classify(Known), Steps),
                maplist(classify_rule(Known), Rules),
                pairs_keys_values(Known, Keys, Each),
                foldl(foldl(numbered), [Variables|Each], [Own|Numbers], 0-Entries, _-[]),
                pairs_keys_values(Predicates, Keys, Numbers),
                Table =.. [table|Entries]
            ),
            [Sorts]).

% While sorts are worked out, each is a variable whose attribute lists its constructors, and marks such as `-integer`.
classify_rule(Known, Key-Arguments-Steps) :-
    maplist(classify(Known), [call(Key, Arguments)|Steps]).

classify(Known, call(Key, Arguments)) :-
    memberchk(Key-Classes, Known),
    maplist(class, Arguments, Classes).
classify(_, other(Goal)) :-
    ( alike(Goal, Groups) -> maplist([Terms]>>maplist(class_of(_), Terms), Groups) ; true ),
    ( marked(Goal, Terms, Mark) -> include(var, Terms, Variables), maplist(add_entry(-Mark), Variables) ; true ).

class_of(Class, Term) :-
    class(Term, Class).

class(Term, Class) :-
    (   var(Term)
    ->  Class = Term
    ;   integer(Term)
    ->  add_entry(-integer, Class)
    ;   Term =.. [Name|Arguments],
        maplist(class, Arguments, Classes),
        add_entry(Name-Classes, Class),
        ( Term = [_|_] -> Classes = [_, Class], add_entry([]-[], Class) ; true )
    ).

add_entry(Entry, Class) :-
    put_attr(Own, property_analysis, [Entry]),
    Class = Own.

attr_unify_hook(Entries, Other) :-
    ( get_attr(Other, property_analysis, Others) -> true ; Others = [] ),
    foldl(merged, Entries, Others-Equations, All-[]),
    put_attr(Other, property_analysis, All),
    maplist(call, Equations).

merged(Entry, Entries-Equations, All-Rest) :-
    (   member(Known, Entries),
        ( Entry = Name-Classes -> Known = Same-Others, Same == Name, same_length(Classes, Others) ; Known == Entry )
    ->  All = Entries,
        Equations = [Entry = Known|Rest]
    ;   All = [Entry|Entries],
        Equations = Rest
    ).

alike(Goal, [[A, B]]) :- Goal =.. [Name, A, B], memberchk(Name, [=, ==, \=, \==, dif, reverse, subset, msort, sort]).
alike(Goal, [[[Element|List], List|Rest]]) :- list_search(Goal, Element, List), Goal =.. [_, _, _|Rest].
alike(Goal, [[A, B, C]]) :- Goal =.. [Name, A, B, C], memberchk(Name, [append, union, subtract, intersection]).
alike(delete(List, Element, Rest), [[[Element|List], Rest]]).
alike(nth0(_, List, Element), [[[Element|List]]]).
alike(nth1(_, List, Element), [[[Element|List]]]).

%!  list_search(+Goal, -Element, -List) is semidet.
%   Goal looks for Element in List.
list_search(Goal, Element, List) :-
    Goal =.. [Name, Element, List|Rest],
    memberchk(Name-Rest, [member-[], memberchk-[], select-[_], selectchk-[_]]).

marked(Goal, Variables, integer) :-
    functor(Goal, Name, _),
    memberchk(Name, [is, <, >, =<, >=, =:=, =\=, integer, number, succ, plus, between]),
    term_variables(Goal, Variables).
marked(atom(Term), [Term], atom).
marked(Goal, [A, B], compared) :- Goal =.. [Name, A, B], memberchk(Name, [==, \=, \==, dif]).
marked(Goal, [Key], key) :- list_search(Goal, Element, _), compound(Element), arg(1, Element, Key).

numbered(Class, Number, Count0-Entries, Count-Rest) :-
    (   get_attr(Class, property_number, Known)
    ->  Number-Count-Rest = Known-Count0-Entries
    ;   Number is Count0 + 1,
        put_attr(Class, property_number, Number),
        ( get_attr(Class, property_analysis, All) -> true ; All = [] ),
        Entries = [Entry|Later],
        partition([Own]>>subsumes_term(_-_, Own), All, Constructors, Marks),
        (   memberchk(-integer, Marks), \+ memberchk(_-[_|_], Constructors)
        ->  Entry-Count-Rest = integer-Number-Later
        ;   All == []
        ->  Entry-Count-Rest = unknown-Number-Later
        ;   is_name(Constructors, Marks)
        ->  Entry-Count-Rest = name-Number-Later
        ;   foldl(numbered_constructor, Constructors, Terms, Number-Later, Count-Rest),
            Entry = data(Terms)
        )
    ).

% Two constants that are compared are more likely all that there is than examples of names.
is_name(Constructors, Marks) :-
    (   memberchk(-atom, Marks)
    ;   \+ memberchk(_-[_|_], Constructors),
        ( memberchk(-key, Marks) ; memberchk(-compared, Marks), Constructors \= [_, _|_] )
    ).

numbered_constructor(Name-Classes, Term) -->
    foldl(numbered, Classes, Numbers),
    { Term =.. [Name|Numbers] }.
