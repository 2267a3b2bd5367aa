:- module('$flames', []).

/** <module> The stacks of a profile, as a flame graph or as folded lines
*/

width(1200).
row_height(18).

write_stacks(File) :-
    '$profile'(_, Sampled),
    findall(Labels-Time,
            (   member(Stack-Time, Sampled),
                reverse(Stack, Outermost),
                exclude([Module:Name/_]>>( sub_atom(Module, 0, _, _, $) ; sub_atom(Name, 0, _, _, $) ), Outermost, Public),
                ( Public == [] -> Stack = [Own|_], Shown = [Own] ; Shown = Public ),
                maplist('$profiler':label, Shown, Labels)
            ),
            Stacks),
    ( file_name_extension(_, svg, File) -> Writer = write_graph(Stacks) ; Writer = maplist(write_folded, Stacks) ),
    setup_call_cleanup(open(File, write, Out, [encoding(utf8)]), format(Out, '~@', [Writer]), close(Out)).

% A semicolon ends a name there, and the count is in microseconds.
write_folded(Labels-Time) :-
    maplist([Label, Safe]>>( split_string(Label, ";", "", Parts), atomic_list_concat(Parts, '；', Safe) ), Labels, Names),
    atomic_list_concat(Names, ;, Line),
    Count is round(Time * 1000000),
    format('~w ~d~n', [Line, Count]).

write_graph(Stacks) :-
    aggregate_all(sum(Time), member(_-Time, Stacks), All),
    aggregate_all(max(Depth), ( Depth = 1 ; member(Labels-_, Stacks), length(Labels, Depth) ), Rows),
    width(Width),
    row_height(Row),
    Height is Rows * Row,
    format('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ~d ~d" font-family="monospace" font-size="12">~n', [Width, Height]),
    write_row(Stacks, max(All, 1.0e-9), 0, Height - Row),
    format('</svg>~n').

% Stacks have the same callers, which have been taken off.
write_row(Stacks, All, Left, Top) :-
    findall(Label-(Labels-Time), member([Label|Labels]-Time, Stacks), Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    foldl(write_box(All, Top), Groups, Left, _).

write_box(All, Top, Label-Inner, Left, Right) :-
    aggregate_all(sum(Time), member(_-Time, Inner), Own),
    width(Whole),
    row_height(Row),
    Width is Whole * Own / All,
    Right is Left + Width,
    Y is Top,
    Share is 100 * Own / All,
    term_hash(Label, Hash),
    Hue is Hash mod 50,
    % A nested picture clips its own text.
    format('<svg x="~2f" y="~d" width="~2f" height="~d"><title>~@: ~1f%</title>', [Left, Y, Width, Row, write_text(Label), Share]),
    format('<rect width="100%" height="100%" fill="hsl(~d 85% 68%)" stroke="white"/>', [Hue]),
    format('<text x="3" y="13">~@</text></svg>~n', [write_text(Label)]),
    write_row(Inner, All, Left, Y - Row).

write_text(Label) :-
    forall(sub_atom(Label, _, 1, _, Character),
           ( memberchk(Character-Entity, [(<)-'&lt;', (>)-'&gt;', (&)-'&amp;']) -> write(Entity) ; write(Character) )).
