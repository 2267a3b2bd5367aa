% From English to logic with a grammar that checks agreement, as in a linguistics course.

:- op(500, xfy, &).
:- op(600, xfy, ==>).

sentence(S) --> noun_phrase(N, X^P, S), verb_phrase(N, X^P).

noun_phrase(N, X^P, S) --> determiner(N, X^R, X^P, S), noun(N, X^Q), relative(N, X^Q, X^R).
noun_phrase(singular, Name^P, P) --> [Name], { planet(Name) }.

verb_phrase(N, X^S) --> transitive(N, X^Y^P), noun_phrase(_, Y^P, S).
verb_phrase(N, X^P) --> intransitive(N, X^P).

relative(N, X^P, X^(P & Q)) --> [that], verb_phrase(N, X^Q).
relative(_, P, P) --> [].

determiner(singular, X^P, X^Q, all(X, P ==> Q)) --> [every].
determiner(plural, X^P, X^Q, all(X, P ==> Q)) --> [all].
determiner(singular, X^P, X^Q, exists(X, P & Q)) --> [a].

noun(N, X^P) --> word(N, plural, [moon, comet], Stem), { P =.. [Stem, X] }.
transitive(N, X^Y^P) --> word(N, singular, [orbit], Stem), { P =.. [Stem, X, Y] }.
intransitive(N, X^P) --> word(N, singular, [glow], Stem), { P =.. [Stem, X] }.

% Nouns take an s in the plural, and verbs in the singular.
word(N, Marked, Stems, Stem) -->
    [Word],
    { member(Stem, Stems),
      member(N, [singular, plural]),
      ( N == Marked -> atom_concat(Stem, s, Word) ; Word = Stem ) }.

planet(mars).

peek(Word), [Word] --> [Word].

tokens(Text, Words) :-
    downcase_atom(Text, Lower),
    atom_chars(Lower, Chars),
    exclude([C]>>char_type(C, punct), Chars, Letters),
    atom_chars(Clean, Letters),
    atomic_list_concat(Words, ' ', Clean).

translate(Text) :-
    tokens(Text, Words),
    (   phrase((peek(First), sentence(Meaning)), Words)
    ->  numbervars(Meaning, 23, _),
        format("~w (~w)~n    ~p~n", [Text, First, Meaning])
    ;   format("* ~w~n", [Text])
    ).

main :-
    maplist(translate, ['Mars glows.', 'Every moon that orbits Mars glows.',
                        'All comets orbit a moon that glows!', 'All comets glows.']),
    length(Words, 4),
    findall(Words, phrase(sentence(_), Words), All),
    length(All, Count),
    last(All, Last),
    format("~d sentences of four words, ending with ~w~n", [Count, Last]).
