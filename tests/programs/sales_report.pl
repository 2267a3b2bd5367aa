% A small database, queried with library(aggregate) and printed in columns.

% sale(Region, Product, Quarter, Units)
sale(north, kettle, 1, 1200).
sale(north, toaster, 1, 340).
sale(north, kettle, 2, 1875).
sale(south, kettle, 1, 90).
sale(south, blender, 2, 15500).
sale(east, toaster, 2, 720).
sale(east, blender, 1, 45).
sale(east, toaster, 3, 720).

% Prices are in cents.
price(kettle, 2499).
price(toaster, 3150).
price(blender, 899).

revenue(Region, Product, Cents) :-
    sale(Region, Product, _, Units),
    price(Product, Price),
    Cents is Units * Price.

rule :- format("~`-t~48|~n").

by_region :-
    format("~w~t~10|~t~w~8+~t~w~18+~t~w~12+~n", ['Region', 'Sales', 'Revenue', 'Share']),
    rule,
    aggregate_all(sum(C), revenue(_, _, C), Total),
    forall(aggregate(r(count, sum(C)), P^revenue(Region, P, C), r(Count, Sum)),
           (   Share is 100 * Sum / Total,
               format("~a~t~10|~t~d~8+~t~2d~18+~t~1f%~12+~n", [Region, Count, Sum, Share])
           )),
    rule,
    format("Total ~`.t ~D~36|~n", [Total]).

by_product :-
    findall(Product-Units, sale(_, Product, _, Units), Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    forall(member(Product-All, Groups),
           (   sum_list(All, Sum), max_list(All, Max), length(All, N),
               Mean is Sum / N,
               format("~w: ~w, max ~d, mean ~2f~n", [Product, All, Max, Mean])
           )).

main :-
    by_region,
    by_product,
    aggregate_all(max(U, R-P), sale(R, P, _, U), Best),
    aggregate_all(set(Q), sale(_, _, Q, _), Quarters),
    aggregate_all(count, sale(west, _, _, _), West),
    print([Best, Quarters, West]), nl,
    forall(setof(R, Q^U^sale(R, P, Q, U), Rs), format("~w sells in ~w~n", [P, Rs])),
    findall(U, limit(3, order_by([desc(U)], distinct(U, sale(_, _, _, U)))), Top),
    format("top: ~w~n~`0t~8r~6| ~16r ~e~n", [Top, 64, 255, 12345.678]).
