% Text that is long, or that outgrows the memory limit.
% differs(swipl): its atoms do not count towards a limit, and its terms are hashed as trees.
% differs(gprolog): it has no strings.

:- set_prolog_flag(stack_limit, 16_000_000).

grow(Step, Text) :-
    call(Step, Text, Longer),
    grow(Step, Longer).

double_atom(Atom, Double) :- atom_concat(Atom, Atom, Double).
double_string(String, Double) :- string_concat(String, String, Double).
interleave(Atom, Longer) :- atomic_list_concat([Atom, Atom, Atom], Atom, Longer).

% Result comes of applying Step to Start this many times.
iterate(0, _, Result, Result) :- !.
iterate(Times, Step, Start, Result) :-
    call(Step, Start, Next),
    Left is Times - 1,
    iterate(Left, Step, Next, Result).

pair(Term, Term-Term).

?- grow(double_atom, a).
   error(resource_error(_)).
?- grow(double_string, "é").
   error(resource_error(_)).
?- grow(interleave, a).
   error(resource_error(_)).
?- iterate(21, double_string, ",", _S), string_codes(_S, _).
   error(resource_error(_)).
?- iterate(21, double_string, ",", _S), atom_chars(_S, _).
   error(resource_error(_)).
?- iterate(21, double_string, ",", _S), split_string(_S, ",", "", _).
   error(resource_error(_)).
?- iterate(21, double_string, ",", _S), atomic_list_concat(_, ',', _S).
   error(resource_error(_)).

% Positions in long text with characters of each width.

?- iterate(10, double_string, "aé→😀", _S), string_length(_S, N), sub_string(_S, 4001, 3, A, Part).
   N = 4096, A = 92, Part = "é→😀".
?- iterate(10, double_atom, 'aé→😀', _A), string_code(4096, _A, C), sub_atom(_A, B, _, 2, é).
   C = 0x1F600, B = 4093.
?- iterate(8, double_string, "aé→😀", _S), findall(_C, sub_atom(_S, _, 1, _, _C), _Cs), string_chars(_T, _Cs), _S == _T.
   true.

% A shared subterm is visited once.

?- iterate(200, pair, a, _T), term_hash(_T, _H), integer(_H), variant_sha1(_T, _).
   true.
?- iterate(200, pair, _, _T), term_singletons(f(_T, X), L).
   L = [X].
?- iterate(5, double_string, "*a", _P), iterate(10, double_string, "a", _S), string_concat(_S, b, _T), wildcard_match(_P, _T).
   false.
