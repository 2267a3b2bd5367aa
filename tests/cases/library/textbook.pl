% library(quintus), library(edinburgh), library(oset) and library(readln).

:- mode(size(+, -)).

size(N, Size) :- ( N > 9 -> Size = large ; otherwise -> Size = small ).

reading(Text, Goal) :-
    current_input(Old),
    setup_call_cleanup(( open_string(Text, In), set_input(In) ), Goal, ( set_input(Old), close(In) )).

?- size(1, S).
   S = small.
?- abs(-2, A), sqrt(4, B), pow(2, 3, C), round(2.5, D), floor(2.5, E), sign(-3, F), log10(100, G).
   A = 2, B = 2.0, C = 8, D = 3, E = 2, F = -1, G = 2.0.
?- simple(_), simple(a), \+ simple(f(x)).
   true.
?- on_exception(oops(X), raise_exception(oops(1)), true).
   X = 1.
?- display(1 + 2 * 'A').
   output("+(1,*(2,'A'))").
?- unknown(Old, fail), \+ call(no_such_predicate), unknown(New, Old).
   Old = trace, New = fail.
?- oset_power([a, b, c], P).
   P = [[], [a], [a, b], [a, b, c], [a, c], [b], [b, c], [c]].
?- oset_int([a, b], [b, c], I), oset_dunion([[b], [a]], U).
   I = [b], U = [a, b].
?- reading("Hello, it's 12 or 3.5 a_1!\nnext\n", ( readln(A), readln(B, Last) )).
   A = ['Hello', ',', it, '\'', s, 12, or, 3.5, a_1, !], B = [next], Last = 10.
?- reading("One\nTwo. rest\nx", ( readln(A, _, `.`, _, lowercase), get_char(C) )).
   A = [one, two, '.'], C = ' '.
?- reading("a\nb", ( skip_line, get_char(C) )).
   C = b.
?- no_style_check((discontiguous)), \+ style_check(?(discontiguous)), style_check(+(discontiguous)).
   true.
