(* Check this with: ponens examples/mlcheck.pl -- examples/ml/trees.ml *)

type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree

exception Empty

let rec insert x = function
  | Leaf -> Node (Leaf, x, Leaf)
  | Node (left, y, right) when x < y -> Node (insert x left, y, right)
  | Node (left, y, right) when x > y -> Node (left, y, insert x right)
  | tree -> tree

let rec fold f tree acc =
  match tree with
  | Leaf -> acc
  | Node (left, x, right) -> fold f left (f x (fold f right acc))

let rec smallest = function
  | Leaf -> raise Empty
  | Node (Leaf, x, _) -> x
  | Node (left, _, _) -> smallest left

let elements tree = fold (fun x xs -> x :: xs) tree []

let ( >> ) f g x = g (f x)

let cache = ref Leaf
