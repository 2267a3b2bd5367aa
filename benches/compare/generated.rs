//! Large inputs that are made from a number.

/// A System F program of so many definitions, each of which uses the first and the one before it.
pub fn system_f(definitions: u64) -> String {
    let start = "Λa. λf:a -> a. λx:a.";
    let mut text = format!("let d0 = {start} f x in\n");
    for own in 1..definitions {
        text += &format!("let d{own} = {start} d{} [a] (d0 [a] f) (f x) in\n", own - 1);
    }
    text + &format!("d{} [Int]\n", definitions - 1)
}

/// A sound Prolog program of about so many lines.
pub fn prolog(lines: u64) -> String {
    let mut text = String::from("total0(List, Sum) :- sum_list(List, Sum).\n");
    for own in 1..=lines / 10 {
        let last = own - 1;
        text += &format!(
            "total{own}([], 0).
total{own}([Item|Items], Sum) :-
    (   weight{own}(Item, Weight)
    ->  total{last}(Items, Rest),
        Sum is Weight + Rest
    ;   format(\"~w has no weight~n\", [Item]),
        findall(Other, weight{own}(Other, _), Sum)
    ).
weight{own}(box(Size), Weight) :- Weight is Size * {own}.
weight{own}(bag(Items), Weight) :- maplist(weight{own}, Items, Each), sum_list(Each, Weight).
"
        );
    }
    text
}
