% Whole programs, on all four algorithms. The expected lines are those of `ocamlc -i`.

:- use_module(library(types/ml)).
:- use_module('tests/support/random_ml').

signature(Source, Verdict) :-
    setof(Own, Algorithm^( ml_algorithm(Algorithm), ml_verdict(Algorithm, Source, Own) ), [Verdict]).

?- signature("let x = 1
              let y = x
              let x = \"s\";; print_string x;;
              let () = ()
              let a, (b, _) = 1, (2., 3)", V).
   V = accepted(["val y : int",
                 "val x : string",
                 "val a : int",
                 "val b : float"]).
?- signature("let ( +! ) a b = a +. b
              let ( *** ) f g (x, y) = f x, g y
              let ( mod ) = ( ^ )
              let ( !! ) r = ! !r", V).
   V = accepted(["val ( +! ) : float -> float -> float",
                 "val ( *** ) : ('a -> 'b) -> ('c -> 'd) -> 'a * 'c -> 'b * 'd",
                 "val ( mod ) : string -> string -> string",
                 "val ( !! ) : 'a ref ref -> 'a"]).
?- signature("let r = ref [] let q = ref None let get () = !q;; r := [1]", V).
   V = accepted(["val r : int list ref",
                 "val q : '_weak1 option ref",
                 "val get : unit -> '_weak1 option"]).
?- signature("let r = ref [] let r = 1 let q = ref [] let named : 'z list ref = ref []", V).
   V = accepted(["val r : int",
                 "val q : '_weak1 list ref",
                 "val named : '_z list ref"]).
?- signature("let f (x : 'b) y (z : 'q list) = x, y, z let g = f", V).
   V = accepted(["val f : 'b -> 'a -> 'q list -> 'b * 'a * 'q list",
                 "val g : 'a -> 'b -> 'c list -> 'a * 'b * 'c list"]).
?- signature("type 'a rose = Rose of 'a * 'a forest
              and 'a forest = Nil | Cons of 'a rose * 'a forest
              let rec size (Rose (_, f)) = 1 + sizes f
              and sizes = function Nil -> 0 | Cons (t, f) -> size t + sizes f", V).
   V = accepted(["val size : 'a rose -> int",
                 "val sizes : 'a forest -> int"]).
?- signature("type ('a, 'b) either = L of 'a | R of 'b let merge (L x | R x) = x", V).
   V = accepted(["val merge : ('a, 'a) either -> 'a"]).
?- signature("type t = One of (int * int) | Two of int * int
              let f = function One p -> p | Two _ -> 0, 0", V).
   V = accepted(["val f : t -> int * int"]).
?- signature("type t = Two of int * int let f (Two p) = p", V).
   V = rejected.
?- signature("type point = int * int and 'a pair = 'a * 'a
              let origin : point = 0, 0
              let swap ((a, b) : 'a pair) : 'a pair = b, a
              let x = fst origin", V).
   V = accepted(["val origin : point",
                 "val swap : 'a pair -> 'a pair",
                 "val x : int"]).
?- signature("type env = (string * int) list
              let rec find x (e : env) = match e with [] -> raise Not_found | (y, v) :: r -> if x = y then v else find x r", V).
   V = accepted(["val find : string -> env -> int"]).
?- signature("type t = t list", V).
   V = rejected.
?- signature("type t = A of 'a", V).
   V = rejected.
?- signature("type t = int type t = bool", V).
   V = rejected.
?- signature("type t = A | A", V).
   V = rejected.
?- signature("type 'a t = A let x : t = A", V).
   V = rejected.
?- signature("type 'a out = Out of (unit -> 'a)
              and 'a into = Into of 'a sink
              and 'a sink = Sink of ('a -> unit)
              let id x = x
              let a = id (Out (fun () -> raise Exit))
              let b = id (Into (Sink ignore))", V).
   V = accepted(["val id : 'a -> 'a",
                 "val a : 'a out",
                 "val b : '_weak1 into"]).
?- signature("let a = [1]
              type 'a list = Nil | Cons of 'a * 'a list
              let b = Cons (1, Nil)
              let c = [1]
              let d = b, c", V).
   V = accepted(["val a : int list",
                 "val b : int list",
                 "val c : int list/2",
                 "val d : int list/1 * int list/2"]).
?- signature("type 'a option = None | Some of 'a
              let x : int option = int_of_string_opt \"1\"", V).
   V = rejected.
?- signature("type a = X | Y type b = X | Z let f = function Y -> 1 | X -> 2 let g = X", V).
   V = accepted(["val f : a -> int",
                 "val g : b"]).
?- signature("let ( let* ) m f = match m with None -> None | Some x -> f x
              let ( and* ) a b = match a, b with Some a, Some b -> Some (a, b) | _ -> None
              let add a b = print_int 0; let* x = a and* y, _ = b in Some (x + y)", V).
   V = accepted(["val ( let* ) : 'a option -> ('a -> 'b option) -> 'b option",
                 "val ( and* ) : 'a option -> 'b option -> ('a * 'b) option",
                 "val add : int option -> (int * 'a) option -> int option"]).
?- signature("let f x = let* y = x in y", V).
   V = rejected.
?- signature("exception E of int exception F = E
              let f g = try g () with F n -> n", V).
   V = accepted(["val f : (unit -> int) -> int"]).
?- signature("exception F = None", V).
   V = rejected.
?- signature("exception E of int
              let f x = let exception E of string in try raise (E x) with E s -> s
              let e = E 1
              let weak = let exception X in fun x -> x", V).
   V = accepted(["val f : string -> string",
                 "val e : exn",
                 "val weak : '_weak1 -> '_weak1"]).
?- signature("let f x = (let exception E in x), E", V).
   V = rejected.
?- signature("type void = | let x' = 0x1.8p-3 +. 0xAp1 let n (_ : void) = 0xE", V).
   V = accepted(["val x' : float",
                 "val n : void -> int"]).
?- signature("let x = 0b1.0", V).
   V = rejected.
?- signature("exception Bad of int * string
              let f g = try g () with Bad (n, _) -> n | Exit | Failure _ -> -1", V).
   V = accepted(["val f : (unit -> int) -> int"]).
?- signature("let rec ones = 1 :: ones let rec f = let y = 1 in fun x -> f (x + y)", V).
   V = accepted(["val ones : int list",
                 "val f : int -> 'a"]).
?- signature("let rec f = g and g x = x", V).
   V = rejected.
?- signature("let x = 1 let y = 2 in y", V).
   V = rejected.
?- signature("let n = 0x1F + 0b1 + 1_000 (* \"*)\" (* '\"' *) *)
              let x = 1e3 +. 1.
              let c = ['\\n'; '\\''; '\\065']
              let s = {|\"|} [@@inline]", V).
   V = accepted(["val n : int",
                 "val x : float",
                 "val c : char list",
                 "val s : string"]).
?- signature("let f x = assert (x > 0); begin end let g () = assert false", V).
   V = accepted(["val f : int -> unit",
                 "val g : unit -> 'a"]).
?- signature("", V).
   V = accepted([]).

% Random programs

random_outcome(Seed, Outcome) :-
    random_program(Seed, Source),
    (   signature(Source, Verdict)
    ->  functor(Verdict, Outcome, _)
    ;   Outcome = disagreement(Seed)
    ).

?- setof(_O, _Seed^( between(1, 200, _Seed), random_outcome(_Seed, _O) ), Outcomes).
   Outcomes = [accepted, rejected].

% Ten times the definitions take about ten times the inferences, even when each
% leaves an unknown type in the environment.

inferences(Algorithm, First-Link-Last, Count, Inferences) :-
    with_output_to(string(Source),
                   ( write(First), forall(between(1, Count, N), format(Link, [N, N])), write(Last) )),
    statistics(inferences, Before),
    ml_signature(Algorithm, Source, _),
    statistics(inferences, After),
    Inferences is After - Before.

linear(Algorithm, Program) :-
    inferences(Algorithm, Program, 50, Small),
    inferences(Algorithm, Program, 500, Large),
    Large < 14 * Small.

?- linear(j, ""-"let r~d = ref [] let f~d x = x "-"").
   true.
?- linear(j, ""-"fun x~d -> let f~d y = y in "-"()").
   true.
?- linear(j, "let rec f x = x"-" and f~d x = f ~d"-"").
   true.
?- linear(j, "type t = A"-" | A~d | B~d"-"").
   true.
?- linear(w, "fun x -> "-"~d * x + ~d + "-"0").
   true.
?- linear(w, ""-"let f~d x = (x, ~d) in "-"()").
   true.
