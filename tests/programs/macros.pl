% Generating clauses at load time: records, enumerations, state machines and inlined goals.

:- op(1150, fx, struct).
:- op(700, xfx, on).
:- op(800, xfx, ~>).

accessor(Name, Fields, Clause) :-
    nth1(Index, Fields, Field),
    length(Fields, Arity),
    functor(Record, Name, Arity),
    arg(Index, Record, Value),
    atomic_list_concat([Name, Field], '_', Accessor),
    Clause =.. [Accessor, Record, Value].

term_expansion((struct Template), Clauses) :-
    Template =.. [Name|Fields],
    findall(Clause, accessor(Name, Fields, Clause), Clauses).
term_expansion(enum(Name, Values), Clauses) :-
    findall(Clause, ( nth0(I, Values, Value), Clause =.. [Name, Value, I] ), Clauses).
term_expansion(From on Event ~> To, transition(From, Event, To)).

goal_expansion(square(X, Y), Y is X * X).
goal_expansion(trace_point(_), true).

struct point(x, y).
struct book(title, year).

enum(weekday, [mon, tue, wed, thu, fri]).

locked on coin ~> open.
open on push ~> locked.
State on kick ~> State.

:- dynamic norm/2.
norm(Point, Norm) :-
    point_x(Point, X), point_y(Point, Y),
    square(X, XX), square(Y, YY),
    Norm is sqrt(XX + YY).

:- if(current_prolog_flag(bounded, false)).
integers(unbounded).
:- elif(true).
integers(bounded).
:- else.
integers(unknown).
:- endif.

step(Event, From, To) :- trace_point(Event), transition(From, Event, To).

main :-
    norm(point(3, 4), Norm),
    book_year(book('Flatland', 1884), Year),
    weekday(Day, 3),
    integers(Integers),
    foldl(step, [coin, kick, push, kick, coin], locked, State),
    print([Norm, Year, Day, Integers, State]), nl,
    clause(norm(P, N), Body),
    portray_clause((norm(P, N) :- Body)),
    expand_term(enum(bit, [off, up]), Bits),
    maplist(portray_clause, Bits).
