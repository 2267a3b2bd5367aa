//! Large ML programs. Each type fits on a line, so `ocamlc -i` prints what `mlcheck.pl` does.

pub struct Shape {
    pub name: &'static str,
    pub source: fn(u64) -> String,
}

pub const SHAPES: &[Shape] = &[
    Shape { name: "top_level", source: |size| chain(size, "\n") },
    Shape {
        name: "nested_lets",
        source: |size| format!("let chain =\n{} in f{size}\n", chain(size, " in\n")),
    },
    Shape { name: "list_functions", source: |size| joined(size / 4, "\n", list_functions) },
    Shape {
        name: "long_list",
        source: |size| {
            format!("let rows = [{}]\n", joined(size, ";\n", |n| format!("{n}, [{n}.]")))
        },
    },
    Shape {
        name: "many_cases",
        source: |size| {
            let cases = joined(size, "\n", |n| format!("| {n}, x -> Some (x + {n})"));
            format!("let pick = function\n{cases}\n| _ -> None\n")
        },
    },
    Shape {
        name: "long_sum",
        source: |size| format!("let sum x = {}\n", joined(size, " +\n", |n| format!("{n} * x"))),
    },
];

fn joined(count: u64, separator: &str, part: impl Fn(u64) -> String) -> String {
    (1..=count).map(part).collect::<Vec<_>>().join(separator)
}

/// Each definition is polymorphic and uses two earlier ones, so it costs a generalisation and a few
/// instantiations in an environment that keeps growing.
fn chain(count: u64, separator: &str) -> String {
    joined(count, separator, |n| {
        let (near, far) = (n - 1, n / 2);
        let body = match n % 3 {
            _ if n == 1 => "x".to_owned(),
            0 => format!("f{near} (f{far} x)"),
            1 => format!("if f{near} true then f{far} x else x"),
            _ => format!("fst (f{near} x, f{far} 1)"),
        };
        format!("let f{n} x = {body}")
    })
}

/// Four definitions, as a textbook has them.
fn list_functions(n: u64) -> String {
    format!(
        "(* Mapping, folding and sorting. *)
let rec map{n} f = function [] -> [] | x :: xs -> f x :: map{n} f xs
let rec fold{n} f acc l = match l with [] -> acc | h :: t -> fold{n} f (f acc h) t
let rec insert{n} x = function
  | y :: rest when y < x -> y :: insert{n} x rest
  | sorted -> x :: sorted
let sort{n} key l =
  let count = ref 0 in
  let keys = map{n} (fun x -> count := !count + 1; key x) l in
  if !count = 0 then None else Some (fold{n} (fun acc k -> insert{n} k acc) [] keys)
"
    )
}
