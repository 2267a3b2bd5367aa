% Counting, wrapping and enciphering text with the string predicates.

text("The rain fell on the roof, and the roof sang. Nobody in the house slept;\n\c
      the dog, the cat and the old clock listened to the rain. Anna did, at noon.").

words(Text, Words) :-
    string_lower(Text, Lower),
    split_string(Lower, " \n", ".,;", Parts),
    exclude(==(""), Parts, Words).

frequencies(Words, Ranked) :-
    msort(Words, Sorted),
    clumped(Sorted, Counts),
    sort(2, @>=, Counts, Ranked).

capitalised(Word, Capitalised) :-
    sub_string(Word, 0, 1, _, First),
    sub_string(Word, 1, _, 0, Rest),
    string_upper(First, Upper),
    string_concat(Upper, Rest, Capitalised).

palindrome(Word) :- string_chars(Word, Chars), Chars = [_,_|_], reverse(Chars, Chars).

wrap([], _, Line, [Line]).
wrap([Word|Words], Width, Line, Lines) :-
    atomics_to_string([Line, " ", Word], Longer),
    (   string_length(Longer, Length), Length =< Width
    ->  wrap(Words, Width, Longer, Lines)
    ;   Lines = [Line|More],
        wrap(Words, Width, Word, More)
    ).

atomics_to_string(Parts, String) :- atomic_list_concat(Parts, Atom), atom_string(Atom, String).

rot13(In, Out) :-
    (   code_type(In, lower) -> Out is 0'a + (In - 0'a + 13) mod 26
    ;   code_type(In, upper) -> Out is 0'A + (In - 0'A + 13) mod 26
    ;   Out = In
    ).

main :-
    text(Text),
    words(Text, Words),
    frequencies(Words, Ranked),
    forall(limit(5, member(Word-Count, Ranked)),
           ( capitalised(Word, Name),
             format("~w~t~8|~t~d~3+ ~*c~n", [Name, Count, Count, 0'#]) )),
    include(palindrome, Words, Palindromes),
    format("palindromes: ~q~n", [Palindromes]),
    Words = [First|Rest],
    wrap(Rest, 36, First, Lines),
    forall(member(Line, Lines), format("|~t~s~t~39||~n", [Line])),
    string_codes("Hello, World", Codes),
    maplist(rot13, Codes, Secret),
    format("~s~n", [Secret]),
    normalize_space(atom(Tidy), "  too   many    spaces "),
    atomic_list_concat(Pieces, ' ', Tidy),
    atomic_list_concat(Pieces, '_', Snake),
    upcase_atom(Snake, Loud),
    writeq(Loud), nl.
