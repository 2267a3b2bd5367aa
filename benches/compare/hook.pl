% What the classic programs ask of each system. The benchmark calls their do_bench/1 itself.

get_count(1).

get_cpu_time(Milliseconds) :-
    statistics(runtime, [Milliseconds, _]).
