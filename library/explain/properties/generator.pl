:- module(property_generator, [compiled/5, is_premise/1]).

:- use_module(library(explain/properties/analysis)).
:- use_module(library(explain/properties/choices), []).
:- use_module(library(explain/properties/coverage), []).
:- use_module(library(explain/rewriting)).
:- use_module(library(explain/shapes)).

/** <module> The rules of a property, compiled to make cases and to check them

Each predicate gets three variants. `checked` is the predicate itself, and notes which rules are used. `all`
and `random` make cases, within a size that they pass along. On inputs that are known they are `checked`. On
others they pass over cuts and negations, since those would lose cases, and so they also make some that the
rules refuse. Each finished case is checked.

The setting is `setting(Program, Inputs, Groups, Order, Module, Clause)`, for a clause and its module.
*/

% generated_as(+Goal, -Closure): a library's Goal makes cases as `call(Closure, Order)` does.
:- multifile generated_as/2.

%!  compiled(+Property, +Program, +Sorts, -Module, -Choices) is det.
%   Property is `property(Context, Variables, Premises, Conclusion)`. Module has `premises/1` and `conclusion/1`,
%   of the Variables, and `stage(Order, Number, Variables, Size0, Size)` for each premise. Choices has, for each
%   predicate, a list of `Rule-Growth`: how many subterms each of its rules leaves to make.
compiled(Property, Program, Sorts, Module, Choices) :-
    Property = property(Context, _, Premises, _),
    inputs(Program, Context:Premises, Inputs),
    findall(Key-Others, recursive_with(Program, Key, Others), Groups),
    Setting = setting(Program, Inputs, Groups, _, _, _),
    rewritten(Property-Program, variant_clause(Property, Setting), Module),
    maplist(growths(Setting, Sorts), Program, Choices).

variant_clause(property(Context, Variables, Premises, Conclusion), Setting, Clause) :-
    Setting = setting(Program, _, _, Order, Context, none),
    (   member(Name-Goal, [premises-Premises, conclusion-Conclusion]),
        checked(Goal, Context, Program, Body),
        Head =.. [Name, Variables]
    ;   member(Order, [all, random]),
        conjuncts(Premises, Each),
        nth1(Number, Each, Premise),
        generating(Premise, Setting, Variables, Body, Size0, Size1),
        Head = stage(Order, Number, Variables, Size0, Size1)
    ),
    Clause = (Head :- Body).
variant_clause(_, Setting, (Checked :- Goals, property_coverage:used(Number))) :-
    arg(1, Setting, Program),
    findall(predicate(Own, [])-Rule, ( member(predicate(Own, Rules), Program), member(Rule, Rules) ), All),
    nth1(Number, All, Predicate-rule(Head, Body, _)),
    Predicate = predicate(Home:_, _),
    renamed(checked, Predicate, Head, [], Checked),
    checked(Body, Home, Program, Goals).
variant_clause(_, Setting, Clause) :-
    Setting = setting(Program, Inputs, _, Order, Home, Reference),
    nth1(Number, Program, Predicate),
    Predicate = predicate(Home:_, Rules),
    key_of(Predicate, Key),
    ( get_assoc(Key, Inputs, Positions) -> true ; Positions = [] ),
    member(Order, [all, random]),
    (   entry(Setting, Number, Predicate, Positions, Clause)
    ;   nth1(Rule, Rules, rule(Head, Body, Reference)),
        rule_head(Order, Predicate, Head, [Rule, Size0, Size], Own),
        rule_body(Body, Head, Key, Setting, Goals, Size0, Size),
        Clause = (Own :- Goals)
    ).

rule_head(Order, Predicate, Head, More, Renamed) :-
    atom_concat(Order, ' rule', Prefix),
    renamed(Prefix, Predicate, Head, More, Renamed).

%!  is_premise(+Goal) is semidet.
%   Goal is one that a reader would see above the line of a rule.
is_premise(Qualified) :-
    strip_module(Qualified, _, Goal),
    \+ ( callable(Goal), functor(Goal, Name, _), ( memberchk(Name, [!, true]) ; sub_atom(Name, 0, _, _, $) ) ).

% ---- Checking ----

checked(Goal, Module, Program, Call) :-
    checked_closure(Module, Program, 0, Goal, Call).

checked_closure(Context, Program, Extra, Qualified, Call) :-
    strip_module(Context:Qualified, Module, Closure),
    (   \+ ( integer(Extra), callable(Closure), Closure \= _:_ )
    ->  Call = Context:Qualified
    ;   closure_predicate(Program, Module, Closure, Extra, Predicate)
    ->  renamed(checked, Predicate, Closure, [], Call)
    ;   Extra > 0
    ->  Call = Module:Closure
    ;   Closure == !
    ->  Call = !
    ;   meta_arguments(Module, Closure, Modes),
        Modes =.. [Name|Each],
        ( memberchk(Name, [',', ;, ->, *->, \+, forall, findall, once, ignore, call, maplist, foldl, include, exclude]) ),
        \+ ( '$predicate_attribute'(Module:Closure, module, Home), \+ '$is_library'(Home) )
    ->  Closure =.. [_|Arguments],
        maplist(checked_argument(Module, Program), Each, Arguments, Checked),
        Call =.. [Name|Checked]
    ;   in_module(Module, Closure, Call)
    ).

checked_argument(Module, Program, Mode, Argument, Checked) :-
    ( integer(Mode) -> checked_closure(Module, Program, Mode, Argument, Checked) ; Checked = Argument ).

closure_predicate(Program, Module, Closure, Extra, Predicate) :-
    callable(Closure),
    functor(Closure, Name, Given),
    Arity is Given + Extra,
    functor(Goal, Name, Arity),
    predicate_of(Program, Module, Goal, Predicate).

% ---- Making cases ----

% A rule of a recursive predicate costs a step if it is to make an input. Looking a name up is free.
entry(Setting, Number, Predicate, Positions, (Own :- ( Known -> Size = Size0, Checked ; Choice, Call ))) :-
    Setting = setting(_, _, Groups, Order, _, _),
    Predicate = predicate(Home:General, Rules),
    copy_term(General, Head),
    input_arguments(Positions, Head, Given),
    foldl([Input, Tests, (ground(Input), Tests)]>>true, Given, true, Known),
    include(is_taken_apart(Rules), Positions, Subjects),
    input_arguments(Subjects, Head, Made),
    foldl([Input, Tests, (var(Input) -> true ; Tests)]>>true, Made, fail, IsOpen),
    renamed(Order, Predicate, Head, [Size0, Size], Own),
    renamed(checked, Predicate, Head, [], Checked),
    rule_head(Order, Predicate, Head, [Rule, Size1, Size], Call),
    key_of(Predicate, Key),
    (   Order == all
    ->  Pay = property_choices:spend(Size0, Size1), Free = (Size1 = Size0)
    ;   Pay = property_choices:sized_rule(Number, Rule, Size0, Size1),
        Free = (Size1 = Size0, property_choices:any_rule(Number, Rule))
    ),
    (   memberchk(Key-[], Groups)
    ->  Choice = Free
    ;   shape(clauses(Home:Head), shape(_, [[Index]], search))
    ->  arg(Index, Head, List),
        Choice = ( nonvar(List) -> Free ; Pay )
    ;   Choice = ( IsOpen -> Pay ; Size1 = Size0 )
    ).

is_taken_apart(Rules, Position) :-
    member(rule(Head, Body, _), Rules),
    arg(Position, Head, Argument),
    ( compound(Argument) ; conjuncts(Body, Goals), member(Goal, Goals), subsumes_term(_ = _, Goal), arg(_, Goal, Side), Side == Argument ),
    !.

input_arguments(Positions, Head, Given) :-
    (   Positions == []
    ->  Head =.. [_|Given]
    ;   maplist({Head}/[Position, Argument]>>arg(Position, Head, Argument), Positions, Given)
    ).

% At random, the premises share the size out, or else the first would take it all.
rule_body(Body, Head, Key, Setting, Goals, Size0, Size) :-
    conjuncts(Body, Each),
    maplist(nature(Setting, Key), Each, Natures),
    ( memberchk(inner, Natures) -> Side = side ; Side = inner ),
    maplist({Side}/[Nature, Own]>>( Nature == outer -> Own = Side ; Own = Nature ), Natures, Shares),
    shared(Each, Shares, Head, Setting, Goals, Size0, Size).

nature(setting(Program, _, Groups, _, Module, _), Key, Goal, Nature) :-
    findall(Other, ( called(Goal, Module, Home:Call), predicate_of(Program, Home, Call, Predicate), key_of(Predicate, Other) ),
            Called),
    memberchk(Key-Group, Groups),
    (   member(Other, Called), memberchk(Other, Group)
    ->  Nature = inner
    ;   member(Other, Called), memberchk(Other-[_|_], Groups), Other = Home:Name/Arity, functor(Head, Name, Arity),
        \+ shape(clauses(Home:Head), shape(_, _, search))
    ->  Nature = outer
    ;   Nature = plain
    ).

shared([], [], _, _, true, Size, Size).
shared([Goal|Later], [Share|Shares], Seen, Setting, (Call, Goals), Size0, Size) :-
    aggregate_all(count, member(inner, Shares), Others),
    (   arg(4, Setting, random),
        ( Share == side -> Portion = side ; Share == inner, Others > 0, Portion = Others )
    ->  generating(Goal, Setting, Seen, Inner, Own, Left),
        Call = (property_choices:portion(Portion, Size0, Own), Inner, Size1 is Size0 - Own + max(Left, 0))
    ;   generating(Goal, Setting, Seen, Call, Size0, Size1)
    ),
    shared(Later, Shares, Seen-Goal, Setting, Goals, Size1, Size).

% Seen has the variables of the head, and of the goals before this one.
generating(Qualified, Outer, Seen, Call, Size0, Size) :-
    Outer = setting(Program, Inputs, Groups, Order, Context, Clause),
    strip_module(Context:Qualified, Module, Goal),
    Setting = setting(Program, Inputs, Groups, Order, Module, Clause),
    (   \+ ( callable(Goal), Goal \= _:_ )
    ->  Call = Module:Goal, Size = Size0
    ;   predicate_of(Program, Module, Goal, Predicate)
    ->  renamed(Order, Predicate, Goal, [Size0, Size], Call)
    ;   control(Goal, Setting, Seen, Call, Size0, Size)
    ->  true
    ;   ( '$predicate_attribute'(Module:Goal, module, Home) -> '$is_library'(Home) ; true ),
        free_goal(Goal, Setting, Seen, Call)
    ->  Size = Size0
    ;   Call = property_choices:solved(Order, Module:Goal, Size0, Size)
    ).

control((A, B), Setting, Seen, (First, Second), Size0, Size) :-
    generating(A, Setting, Seen, First, Size0, Size1),
    generating(B, Setting, Seen-A, Second, Size1, Size).
control((Either ; Or), Setting, Seen, (Choice, ( Way == first -> First ; Second )), Size0, Size) :-
    Setting = setting(Program, _, _, Order, Module, _),
    (   nonvar(Either), Either =.. [Arrow, If, Then], memberchk(Arrow, [->, *->])
    ->  checked(If, Module, Program, Checked),
        Decided =.. [Arrow, Checked, Way = first],
        known_test(If, Seen, Known),
        generating(If, Setting, Seen, Holds, Size0, Size1),
        generating(\+ If, Setting, Seen, Fails, Size0, _),
        Choice = (   Known
                 ->  ( Decided ; Way = second ), Size2 = Size0
                 ;   property_choices:way(Order, Way),
                     ( Way == first -> Holds, Size2 = Size1 ; Fails, Size2 = Size0 )
                 ),
        branch(Then, Setting, Seen-If, First, Size2, Size)
    ;   Choice = property_choices:way(Order, Way),
        Size2 = Size0,
        branch(Either, Setting, Seen, First, Size2, Size)
    ),
    branch(Or, Setting, Seen, Second, Size2, Size).
control(Goal, Setting, Seen, Call, Size0, Size) :-
    ( Goal = (If -> Then) ; Goal = (If *-> Then) ; Goal = once(If), Then = true ),
    control((If, Then), Setting, Seen, Call, Size0, Size).
control(Goal, setting(Program, _, _, Order, Module, _), _, Call, Size0, Size) :-
    Goal =.. [maplist, Closure|Lists],
    length(Lists, Extra),
    closure_predicate(Program, Module, Closure, Extra, Predicate),
    renamed(Order, Predicate, Closure, [], Own),
    Call = property_choices:each(Order, Own, Lists, Size0, Size).

branch(Goal, Setting, Seen, (Call, Size = Own), Size0, Size) :-
    generating(Goal, Setting, Seen, Call, Size0, Own).

known_test(Goal, Seen, ground(Shared)) :-
    term_variables(Goal, Own),
    term_variables(Seen, Earlier),
    include({Earlier}/[Variable]>>( member(Other, Earlier), Other == Variable ), Own, Shared).

% A goal of a library that costs nothing.
free_goal(Goal, Setting, Seen, Call) :-
    Setting = setting(Program, _, _, Order, Module, Clause),
    functor(Goal, Name, Arity),
    (   Goal == !
    ->  Call = true
    ;   ( Goal = (\+ Test) ; Goal = not(Test) ), nonvar(Test), Test =.. [Relation, A, B], memberchk(Relation, [=, ==])
    ->  Call = dif:dif(A, B)
    ;   ( Goal = (\+ Test) ; Goal = not(Test) ), nonvar(Test), Test =.. [Relation, A, B], memberchk(Relation, [\=, \==])
    ->  Call = (A = B)
    ;   memberchk(Name/Arity, [(\+)/1, not/1, forall/2, (\=)/2])
    ->  checked(Goal, Module, Program, Checked),
        known_test(Goal, Seen, Known),
        ( Goal = (A \= B), Known = ground(Shared), term_variables(Goal, Shared) -> Open = dif:dif(A, B) ; Open = true ),
        Call = ( Known -> Checked ; Open )
    ;   Goal = (A \== B)
    ->  Call = dif:dif(A, B)
    ;   Goal = (A == B)
    ->  Call = (A = B)
    ;   generated_as(Goal, Closure)
    ->  Call = call(Closure, Order)
    ;   list_search(Goal, _, List), known_test(Goal, Seen, Known)
    ->  Call = ( is_list(List) -> property_choices:found(Order, Goal) ; Known -> Module:Goal ; true )
    ;   memberchk(Name, [is, <, >, =<, >=, =:=, =\=, integer, number]), Arity > 0
    ->  ( Goal = (_ is Expression) -> true ; Expression = Goal ),
        Call = (property_choices:integers(Order, Expression), Goal)
    ;   Goal = atom(Term)
    ->  Call = ( var(Term) -> property_choices:any_name(Order, Term) ; Goal )
    ;   memberchk(Name/Arity, [var/1, nonvar/1, ground/1, findall/3, findall/4, bagof/3, setof/3, aggregate_all/3,
                               copy_term/2, term_variables/2, compound/1, atomic/1, is_list/1, callable/1])
    ->  checked(Goal, Module, Program, Checked),
        known_test(Goal, Seen, Known),
        Call = (( Known -> true ; property_choices:note_open(Clause, Name/Arity) ), Checked)
    ;   ( sub_atom(Name, 0, _, _, $) ; memberchk(Name/Arity, [(=)/2, true/0, fail/0, false/0, dif/2]) )
    ->  in_module(Module, Goal, Call)
    ).

% ---- How much a rule leaves to make ----

growths(Setting, Sorts, Predicate, Growths) :-
    key_of(Predicate, Key),
    Predicate = predicate(Home:_, Rules),
    Setting = setting(Program, Inputs, Groups, _, _, _),
    ( get_assoc(Key, Inputs, Positions) -> true ; Positions = [] ),
    Sorts = sorts(Table, _, Predicates),
    ( memberchk(Key-Own, Predicates) -> true ; Own = [] ),
    findall(Parts-Calls,
            (   member(rule(Head, Body, _), Rules),
                conjuncts(Body, Goals),
                maplist([Goal]>>ignore(( strip_module(Goal, _, Hidden), property_analysis:means(Hidden, Plain), Plain )), Goals),
                aggregate_all(count,
                              (   member(Position, Positions), nth1(Position, Own, Sort), arg(Position, Head, Pattern),
                                  nonvar(Pattern), open_part(Pattern, Sort, Table, Sort)
                              ),
                              Parts),
                aggregate_all(count,
                              ( member(Goal, Goals), nature(setting(Program, _, Groups, _, Home, _), Key, Goal, inner) ),
                              Calls)
            ),
            Counts),
    % Rules that carry a continuation all go on, so only their heads tell the leaves.
    (   memberchk(_-0, Counts)
    ->  pairs_values(Counts, Each)
    ;   pairs_keys(Counts, Each)
    ),
    findall(Rule-Growth, nth1(Rule, Each, Growth), Growths).

open_part(Term, Sort, Table, Found) :-
    (   var(Term)
    ->  Found = Sort
    ;   compound(Term),
        arg(Sort, Table, data(Constructors)),
        functor(Term, Name, Arity),
        functor(Constructor, Name, Arity),
        memberchk(Constructor, Constructors),
        arg(Index, Term, Part),
        arg(Index, Constructor, Inner),
        open_part(Part, Inner, Table, Found)
    ).
