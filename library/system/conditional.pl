:- module('$conditional', ['$conditional'/1]).

/** <module> Conditional compilation

The loader only meets the branches that are taken. The others are read past here, syntax errors and
all, since they may be written for another system.
*/

% '$conditional'(+Directive) obeys an `if`, `elif`, `else` or `endif`.
'$conditional'(if(Goal)) :- !,
    '$loading'(File, _),
    source_location(_, Line),
    asserta(system:'$open_condition'(File, Line)),
    choose(elif(Goal)).
'$conditional'(Directive) :-
    '$loading'(File, _),
    (   '$open_condition'(File, _)
    ->  finish(Directive)
    ;   functor(Directive, Name, _),
        throw(error(conditional_compilation_error(no_if, Name), _))
    ).

% Goes on to the first branch whose condition holds.
choose(elif(Goal)) :-
    (   holds(Goal)
    ->  true
    ;   skip_branch(Next),
        choose(Next)
    ).
choose(else).
choose(endif) :- finish(endif).
choose(end).

% Goes past the branches after the one that was taken.
finish(endif) :- !,
    '$loading'(File, _),
    once(retract(system:'$open_condition'(File, _))).
finish(end) :- !.
finish(_) :-
    skip_branch(Next),
    finish(Next).

holds(Goal) :-
    '$set_source_module'(Module, Module),
    catch(( expand_goal(Goal, Expanded), Module:Expanded ), Ball, ( '$load_error'(Ball), fail )).

% Next is the directive that ends this branch, or `end` if the file ends first.
skip_branch(Next) :-
    next_conditional(Directive),
    (   Directive = if(_)
    ->  skip_all_branches,
        skip_branch(Next)
    ;   Next = Directive
    ).

skip_all_branches :-
    skip_branch(Next),
    ( ( Next == endif ; Next == end ) -> true ; skip_all_branches ).

next_conditional(Directive) :-
    repeat,
    '$read_source'(false, Event, _),
    (   Event == end
    ->  Directive = end
    ;   Event = term((:- Directive), _),
        nonvar(Directive),
        '$is_conditional'(Directive)
    ),
    !.
