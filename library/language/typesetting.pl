:- module(language_typesetting, [write_rules/2]).

:- use_module(library(explain/bars)).
:- use_module(library(explain/html)).
:- use_module(library(explain/latex)).
:- use_module(library(language/grammar)).
:- use_module(library(language/printer)).

/** <module> The rules of a language, drawn as in a paper
*/

:- op(950, xfx, else), op(200, xfy, \).

%!  write_rules(+Module, +Format) is det.
%   Writes each clause of a judgement as an inference rule, in `text`, `latex` or `html`.
write_rules(Module, Format) :-
    must_be(oneof([text, latex, html]), Format),
    findall(Rule, ( language:written_rule(Module, Clause, Line), rule_node(Module, Clause, Line, Rule) ), Rules),
    (   Format == text
    ->  forall(member(Rule, Rules), ( write_bars(Rule, 120), nl ))
    ;   findall(main-Rule, member(Rule, Rules), Parts),
        ( Format == html -> write_html_parts("Rules", Parts) ; write_latex_parts(Parts, []) )
    ).

rule_node(Module, Rule, Line, node(Conclusion, Label, Kind, Premises)) :-
    findall(Name, sub_term('$VAR'(Name), Rule), Taken),
    lettered(Module, _, Rule, Written, Taken, _),
    findall(Whole, whole_binder(Module, Written, Whole), Found),
    list_to_set(Found, Wholes),
    foldl(with_bound_name, Wholes, Written-[x, y, z, u, v, w], Clause-_),
    ( Clause = (Head :- Body) -> comma_list(Body, Goals) ; Head = Clause, Goals = [] ),
    convlist(shown_premise, Goals, Shown),
    texts(Module, [Head|Shown], [Conclusion|Texts]),
    findall(node(Text, "", side, []), member(Text, Texts), Premises),
    number_string(Line, Label),
    ( length(Premises, Count), Count > 5 -> Kind = stack ; Kind = rule ).

% A paper has a letter where a clause has `_`.
lettered(Module, Part, Term, Named, Taken, Later) :-
    (   Term == '$VAR'('_'), nonvar(Part), letter(Part, Letter)
    ->  unused(Letter, Taken, Name),
        Named-Later = '$VAR'(Name)-[Name|Taken]
    ;   compound(Term)
    ->  compound_name_arguments(Term, Functor, Arguments),
        same_length(Arguments, Parts),
        Declared =.. [Functor|Parts],
        ignore(( signature(Module, Declared, _) ; production(Module, Declared, _, _) )),
        foldl(lettered(Module), Parts, Arguments, Each, Taken, Later),
        Named =.. [Functor|Each]
    ;   Named-Later = Term-Taken
    ).

letter(Part, 'G') :- functor(Part, context, _), !.
letter(integer, 'N') :- !.
letter(name, 'X') :- !.
letter(_\Body, Letter) :- !, letter(Body, Letter).
letter(Sort, Letter) :- atom(Sort), sub_atom(Sort, 0, 1, _, Initial), upcase_atom(Initial, Letter).

unused(Name, Taken, Free) :-
    ( memberchk(Name, Taken) -> atom_concat(Name, '\'', Primed), unused(Primed, Taken, Free) ; Free = Name ).

% A rule may take a binder whole, where a paper gives it a name.
whole_binder(Module, Clause, Variable) :-
    sub_term(Term, Clause),
    compound(Term),
    compound_name_arity(Term, Name, Arity),
    functor(Constructor, Name, Arity),
    production(Module, Constructor, _, _),
    arg(Index, Constructor, _\_),
    arg(Index, Term, Variable),
    Variable = '$VAR'(_).

with_bound_name(Whole, Before-[Name|Names], After-Later) :-
    append(Names, [Name], Later),
    mapsubterms({Whole, Name}/[Whole, '$VAR'(Name)\Whole]>>true, Before, After).

shown_premise(Goal, Shown) :-
    (   Goal = (Premise else _)
    ->  shown_premise(Premise, Shown)
    ;   Goal \== !, Goal \== true,
        Shown = Goal
    ).
