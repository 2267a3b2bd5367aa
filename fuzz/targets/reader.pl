% The check of the reader's fuzz target, under operators of every kind.

%!  fault(+Text, -Fault) is nondet.
%   A term of Text, once it is written, reads as something else.
fault(Text, written(Written, Options, Again)) :-
    setup_call_cleanup(open_string(Text, Stream), terms(Stream, Terms), close(Stream)),
    member(Term, Terms),
    member(Options, [[], [ignore_ops(true)], [spacing(next_argument)]]),
    with_output_to(string(Written), write_term(Term, [quoted(true), fullstop(true)|Options])),
    setup_call_cleanup(open_string(Written, Back), next(Back, Again), close(Back)),
    \+ =@=(Again, term(Term)).

terms(Stream, Terms) :-
    next(Stream, Item),
    (   Item == term(end_of_file)
    ->  Terms = []
    ;   Item = term(Term)
    ->  Terms = [Term|Rest],
        terms(Stream, Rest)
    ;   terms(Stream, Terms)
    ).

next(Stream, Item) :-
    catch(( read(Stream, Term), Item = term(Term) ), error(Formal, _), refused(Formal, Item)).

refused(syntax_error(What), syntax_error(What)) :- !.
refused(representation_error(What), representation_error(What)) :- !.
refused(Formal, _) :- throw(error(Formal, _)).

:- op(200, xf, !).
:- op(200, yf, e).
:- op(200, fy, f).
:- op(700, fx, g).
:- op(200, yfx, x).
:- op(1100, xfy, 'a b').
