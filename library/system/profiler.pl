:- module('$profiler', [profile/1, profile/2, show_profile/1, profile_data/1]).

/** <module> Where the time goes
*/

:- meta_predicate profile(0), profile(0, +).

%!  profile(:Goal) is semidet.
%!  profile(:Goal, +Options) is semidet.
%   Runs Goal once, and then calls show_profile/1, however Goal has ended.
profile(Goal) :-
    profile(Goal, []).

profile(Goal, Options) :-
    must_be(list, Options),
    setup_call_cleanup('$profiling'(Was, true), once(Goal), ( '$profiling'(_, Was), show_profile(Options) )).

%!  profile_data(-Rows) is det.
%   Rows has `predicate(Module:Name/Arity, Calls, Self, Total)` for the latest profile, by falling Self. Total
%   is in seconds like Self, and also has the time of what the predicate calls, apart from last calls.
profile_data(Rows) :-
    '$profile'(Calls, Stacks),
    findall(Key-Figures,
            (   member(Key-Count, Calls), Figures = figures(Count, 0.0, 0.0)
            ;   member(Stack-Time, Stacks), nth1(Depth, Stack, Key),
                ( Depth =:= 1 -> Figures = figures(0, Time, Time) ; Figures = figures(0, 0.0, Time) )
            ),
            Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    findall(predicate(Key, Count, Self, Total),
            (   member(Key-Each, Groups),
                foldl(added, Each, figures(0, 0.0, 0.0), figures(Count, Self, Total)),
                \+ is_scaffolding(Key, Self)
            ),
            Unsorted),
    sort(2, @>=, Unsorted, ByCalls),
    sort(3, @>=, ByCalls, Rows).

added(figures(A, B, C), figures(D, E, F), figures(Count, Self, Total)) :-
    Count is A + D, Self is B + E, Total is C + F.

is_scaffolding(Module:Name/_, Self) :-
    Self =:= 0,
    ( sub_atom(Name, 0, _, _, $) ; sub_atom(Module, 0, _, _, $) ; memberchk(Name, [once, call]) ).

%!  show_profile(+Options) is det.
%   Prints calls and time for the `top(N)` predicates of the latest profile, by default 25. `cumulative(true)`
%   orders them by total time. `file(Name)` also writes a flame graph if Name ends in `.svg`, and otherwise
%   the folded stacks that speedscope and inferno read.
show_profile(Options) :-
    option(top(Most), Options, 25),
    must_be(nonneg, Most),
    profile_data(BySelf),
    ( option(cumulative(true), Options) -> sort(4, @>=, BySelf, Rows) ; Rows = BySelf ),
    aggregate_all(sum(Self), member(predicate(_, _, Self, _), Rows), All),
    format('~N~3f seconds in all~n~t~w~8|~t~w~17|~t~w~32|  ~w~n', [All, 'Self', 'Total', 'Calls', 'Predicate']),
    forall(limit(Most, member(Row, Rows)), write_row(Row, All)),
    (   option(file(File), Options)
    ->  use_module(library(system/profiler/flames), []),
        '$flames':write_stacks(File)
    ;   true
    ).

write_row(predicate(Key, Calls, Self, Total), All) :-
    maplist({All}/[Time, Share]>>( Share is 100 * Time / max(All, 1.0e-9) ), [Self, Total], [Own, Whole]),
    label(Key, Label),
    format('~t~1f%~8|~t~1f%~17|~t~D~32|  ~w', [Own, Whole, Calls, Label]),
    Key = Module:Name/Arity,
    functor(Head, Name, Arity),
    (   predicate_property(Module:Head, file(File)), predicate_property(Module:Head, line_count(Line))
    ->  '$shown_path'(File, Shown),
        format('  ~t~64|~w:~d~n', [Shown, Line])
    ;   nl
    ).

label(Module:Indicator, Label) :-
    ( memberchk(Module, [user, system]) -> Shown = Indicator ; Shown = Module:Indicator ),
    format(string(Label), '~q', [Shown]).
