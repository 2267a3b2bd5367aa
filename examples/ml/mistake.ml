(* Check this with: ponens examples/mlcheck.pl -- examples/ml/mistake.ml *)

let rec length = function
  | [] -> 0
  | _ :: rest -> 1 + length rest

let describe xs =
  if length xs > 0 then [length xs] else ["none"]
