type term = Num of int | Var of string | Add of term * term | Let of string * term * term
let rec range a b = if a > b then [] else a :: range (a + 1) b
let name k = "v" ^ string_of_int (k mod 12)
let rec grow d k =
  if d = 0 then (if k mod 3 = 0 then Num k else Var (name k))
  else if k mod 4 = 0 then Let (name (k / 4), grow (d - 1) (k + 5), grow (d - 1) (k * 3 mod 1001))
  else Add (grow (d - 1) (k + 1), grow (d - 1) (k * 7 mod 1001))
let rec look x env =
  match env with [] -> 1 | (y, v) :: outer -> if String.equal x y then v else look x outer
let rec value env t = match t with
  | Num n -> n
  | Var x -> look x env
  | Add (a, b) -> (value env a + value env b) mod 1000003
  | Let (x, a, b) -> value ((x, value env a) :: env) b
let rec spell t = match t with
  | Num n -> string_of_int n
  | Var x -> x
  | Add (a, b) -> "(" ^ spell a ^ " + " ^ spell b ^ ")"
  | Let (x, a, b) -> "let " ^ x ^ " = " ^ spell a ^ " in " ^ spell b
let round k = let t = grow 10 k in value [] t + compare (spell t) (spell (grow 10 (k + 1)))
let main n = List.fold_left ( + ) 0 (List.map round (range 1 n))
