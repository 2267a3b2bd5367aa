:- module(language_messages, []).

/** <module> The words for what is wrong with a grammar or a rule
*/

:- multifile prolog:message//1, prolog:error_message//1.

prolog:error_message(grammar_error(_, Problem)) -->
    problem(Problem).

prolog:message(language(Problem)) -->
    problem(Problem).

problem(twice(Constructor)) -->
    ['The constructor ~q is declared twice'-[Constructor]].
problem(unknown_part(Part, Constructor)) -->
    ['In ~q, ~q is no sort, and not name, label, capital, integer or string'-[Constructor, Part]],
    (   { sub_term(\(Pattern, _), Constructor), sub_term(Part, Pattern) }
    ->  [nl, 'A binder has on its left the constructor of a variable, or else a pattern such as (name-name)']
    ;   []
    ).
problem(pair_in_context(Entry)) -->
    ['~p is no entry of this context, whose entries are Name:Value'-[Entry]].
problem(holes(Template, Count)) -->
    ['The template ~q must have one hole for each of its ~d parts'-[Template, Count]].
problem(precedence(Precedence)) -->
    ['~q is not left(N), right(N), none(N) or prefix(N), with N from 0 to 998'-[Precedence]].
problem(no_precedence(Template)) -->
    ['The template ~q is ambiguous without a precedence: add  with left(N)  or  with right(N)'-[Template]].
problem(same_text(First, Second)) -->
    ['The grammar is ambiguous: ~q and ~q are written alike'-[First, Second]].
problem(left_recursion(Constructor)) -->
    ['~q cannot be parsed: it starts with its own sort, and is no operator'-[Constructor]].
problem(two_sorts(Variable, First, Second)) -->
    ['~p stands for a ~w, and then for a ~w'-[Variable, First, Second]].
problem(wrong_sort(Term, Sort, Part)) -->
    ['~p is a ~w, where a ~w belongs'-[Term, Sort, Part]].
problem(wrong_arity(Name, Given, Declared)) -->
    ['The constructor ~q has ~d arguments, and not ~d'-[Name, Declared, Given]].
problem(unknown_constructor(Constructor, Sort, Known)) -->
    { atomic_list_concat(Known, ', ', Text) },
    ['~q is no constructor of ~w, which has ~w'-[Constructor, Sort, Text]].
problem(misplaced(Term, Part)) -->
    ['~p stands where ~q belongs'-[Term, Part]].
