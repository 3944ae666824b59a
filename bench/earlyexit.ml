(* OCaml has no callcc. These continuations only escape, which an exception also does. *)
exception Exit_with of int
let escape f = try f (fun x -> raise_notrace (Exit_with x)) with Exit_with x -> x
let rec fold f sum = function [] -> sum | x :: rest -> fold f (f sum x) rest
let rec range low high = if low > high then [] else low :: range (low + 1) high
let spend budget xs =
  escape (fun exit -> fold (fun sum x -> if sum + x > budget then exit sum else sum + x) 0 xs)
let first wanted xs =
  escape (fun exit -> fold (fun none x -> if wanted x then exit x else none) 0 xs)
let items = range 2 60
let rec repeat i total =
  if i = 0 then total
  else repeat (i - 1) (total + spend (i mod 2000) items + first (fun x -> i mod x = 0) items)
let main n = repeat n 0
