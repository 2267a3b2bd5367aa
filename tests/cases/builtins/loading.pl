% Consulting, reloading, and what a file can ask about its own loading.

:- ensure_loaded('tests/support/scratch').
:- dynamic said/1, noted/1.
:- multifile shared/1, user:message_hook/3.

user:message_hook(_, Kind, _) :-
    memberchk(Kind, [warning, error]),
    assertz(said(Kind)).

user:file_search_path(library, scratch('.')).

% Said has the kinds of the complaints.
load(Name, Text, Said) :-
    save(Name, Text),
    retractall(said(_)),
    consult(scratch(Name)),
    findall(Kind, said(Kind), Said).

notes(Notes) :- findall(Note, retract(noted(Note)), Notes).

% Finding files

?- save('plain.pl', "plain(1)."), path(plain, _Path), consult(_Path), plain(X).
   X = 1.
?- save('found.pl', "found(1)."), ensure_loaded(library(found)), found(X).
   X = 1.
?- consult(no_such_file).
   error(existence_error(source_sink, no_such_file)).
?- consult(library(no_such_library)).
   error(existence_error(source_sink, library(no_such_library))).
?- folder(_Folder), consult(_Folder).
   error(existence_error(_, _)).
?- consult(_).
   error(instantiation_error).
?- exists_source(library(lists)), exists_source(scratch(plain)), \+ exists_source(scratch(absent)).
   true.
?- save('inner.pl', "inner(1)."), load('outer.pl', ":- [inner].", Said), inner(X).
   Said = [], X = 1.
?- source_file(inner(_), _File), file_base_name(_File, Base), once(source_file(_File)).
   Base = 'inner.pl'.

% Loading again

?- load('again.pl', "v(1). v(2). gone.", _), load('again.pl', "v(3).", Said), findall(_X, v(_X), L).
   Said = [], L = [3].
?- catch(gone, error(existence_error(procedure, _), _), fail).
   false.
?- load('once.pl', ":- assertz(noted(run)). ran.", _), ensure_loaded(scratch(once)), notes(Notes).
   Notes = [run].
?- save('part.pl', "shared(part)."), load('one.pl', ":- multifile shared/1. shared(one). :- include(part).", _),
   load('two.pl', ":- multifile shared/1. shared(two).", _), findall(_X, shared(_X), L).
   L = [one,part,two].
?- load('one.pl', ":- multifile shared/1.", _), findall(_X, shared(_X), L).
   L = [two].
?- path('two.pl', _Path), unload_file(_Path), shared(_).
   false.
?- load('first.pl', "twice(1).", _), load('second.pl', "twice(2).", Said), findall(_X, twice(_X), L).
   Said = [warning], L = [2].
?- load('edited.pl', "edited(old).", _), get_time(_Now), _Later is _Now + 10, save('edited.pl', "edited(new)."),
   path('edited.pl', _Path), format(atom(_Touch), "touch -d @~0f '~w'", [_Later, _Path]), shell(_Touch),
   make, edited(X).
   X = new.
?- open_string("streamed(1). streamed(2).", _In), load_files(text, [stream(_In)]), streamed(X).
   X = 1 ; X = 2.
?- load_files(scratch(absent), [if(exists)]).
   true.

% Complaints

?- load('a.pl', "a1(X).", Said).
   Said = [warning].
?- load('a.pl', ":- style_check(-singleton). a1(X).", Said), style_check(?(singleton)).
   Said = [].
?- load('b.pl', "b1(1). b2. b1(2).", Said), findall(_X, b1(_X), L).
   Said = [warning], L = [1,2].
?- load('c.pl', "c1 --> [a]. c2. c1 --> [b].", Said).
   Said = [warning].
?- load('d.pl', "d1(1). d1(a b). d1(4).", Said), findall(_X, d1(_X), L).
   Said = [error], L = [1,4].
?- load('e.pl', ":- fail. e1.", Said), e1.
   Said = [warning].
?- load('f.pl', "atom_length(_, 0). f1.", Said), f1.
   Said = [error].

% Directives

?- load('g.pl', ":- initialization(assertz(noted(late))). :- initialization(assertz(noted(now)), now). \c
                 :- assertz(noted(last)).", Said), notes(Notes).
   Said = [], Notes = [now,last,late].
?- load('h.pl', "h1. end_of_file. h2.", _), h1, \+ current_predicate(h2/0).
   true.
?- load('i.pl', ":- encoding(iso_latin_1). i1('\xC3\\xA9\').", Said), i1(_A), atom_length(_A, N).
   Said = [], N = 2.
?- save('k.pl', "\n:- prolog_load_context(source, S), prolog_load_context(file, F), source_location(_, L), \c
                      file_base_name(S, A), file_base_name(F, B), assertz(noted(A/B/L))."),
   load('j.pl', ":- include(k).", Said), notes(Notes).
   Said = [], Notes = ['j.pl'/'k.pl'/2].

% Conditional compilation

?- load('l.pl', ":- if(fail). l(1). :- elif(true). l(2). :- elif(true). l(3). :- else. l(4). :- endif. \c
                 l(5).", Said), findall(_X, l(_X), L).
   Said = [], L = [2,5].
?- load('m.pl', ":- if(fail). :- if(true). m(1). :- else. m(2). :- endif. m(a b). \c
                 :- else. :- if(true). m(5). :- endif. :- endif.", Said), findall(_X, m(_X), L).
   Said = [], L = [5].
?- load('n.pl', ":- endif.", [Kind|_]).
   Kind = error.
?- load('o.pl', ":- if(true). o.", Said).
   Said = [error].
