:- module('$residuals', [copy_term/3, call_residue_vars/2]).

/** <module> The constraints that are left on variables
*/

:- meta_predicate call_residue_vars(0, -).

%!  copy_term(?Term, -Copy, -Goals) is det.
%   Copy is a copy of Term without attributes, and calling Goals would put them
%   back. A module says which goals with attribute_goals//1.
copy_term(Term, Copy, Goals) :-
    term_attvars(Term, Variables),
    (   Variables == []
    ->  copy_term(Term, Copy),
        Goals = []
    ;   findall(Plain, once(described(Term, Variables, Plain)), [Copy-Goals])
    ).

described(Term, Variables, Plain) :-
    sort(Variables, ByAge),
    variables_goals(ByAge, Goals, []),
    copy_term_nat(Term-Goals, Plain).

variables_goals([], Goals, Goals).
variables_goals([Variable|Variables], Goals, Tail) :-
    (   get_attrs(Variable, Attributes)
    ->  attributes_goals(Attributes, Variable, Goals, Rest)
    ;   Rest = Goals
    ),
    variables_goals(Variables, Rest, Tail).

% A hook may bind the variable or remove attributes, so that nothing is said twice.
attributes_goals([], _, Goals, Goals).
attributes_goals(att(Module, _, Attributes), Variable, Goals, Tail) :-
    (   get_attr(Variable, Module, Value)
    ->  (   '$is_defined'(Module:attribute_goals/3),
            Module:attribute_goals(Variable, Goals, Rest)
        ->  true
        ;   Goals = [put_attr(Variable, Module, Value)|Rest]
        )
    ;   Rest = Goals
    ),
    attributes_goals(Attributes, Variable, Rest, Tail).

%!  call_residue_vars(:Goal, -Variables) is nondet.
%   Calls Goal. Variables are those that it gave an attribute and that still
%   have one, even if Goal no longer leads to them.
call_residue_vars(Goal, Variables) :-
    '$swap_attribute_log'(Outer, [start]),
    call(Goal),
    '$swap_attribute_log'(Log, []),
    still_attributed(Log, Found, []),
    sort(Found, Distinct),
    (   Outer == []
    ->  true
    ;   still_attributed(Distinct, Joined, Outer),
        '$swap_attribute_log'(_, Joined)
    ),
    Variables = Distinct.

still_attributed([], Tail, Tail).
still_attributed([Term|Terms], Variables, Tail) :-
    ( attvar(Term) -> Variables = [Term|Rest] ; Variables = Rest ),
    still_attributed(Terms, Rest, Tail).
