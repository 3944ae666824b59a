type expression =
  | Number of value
  | Variable of int
  | Plus of expression * expression
  | Minus of expression * expression
  | If_less of expression * expression * expression * expression
  | Function of int * int * expression
  | Call of expression * expression
  | Bind of int * expression * expression
and value = Int of int | Closure of int * int * expression * (int * value) list
let rec lookup (x : int) = function
  | (y, value) :: rest -> if x = y then value else lookup x rest
  | [] -> failwith "unbound"
let integer = function Int n -> n | Closure _ -> failwith "not an integer"
let rec eval e env =
  match e with
  | Number n -> n
  | Variable x -> lookup x env
  | Plus (a, b) -> Int (integer (eval a env) + integer (eval b env))
  | Minus (a, b) -> Int (integer (eval a env) - integer (eval b env))
  | If_less (a, b, yes, no) ->
      if integer (eval a env) < integer (eval b env) then eval yes env else eval no env
  | Function (self, x, body) -> Closure (self, x, body, env)
  | Call (f, a) -> (
      match eval f env with
      | Closure (self, x, body, saved) as closure ->
          eval body ((x, eval a env) :: (self, closure) :: saved)
      | Int _ -> failwith "not a function")
  | Bind (x, e, body) -> eval body ((x, eval e env) :: env)
let fib = 0 and x = 1 and y = 2
let recur k = Call (Variable fib, Minus (Variable x, Number (Int k)))
let body =
  If_less (Variable x, Number (Int 2), Variable x, Bind (y, recur 1, Plus (Variable y, recur 2)))
let main n = integer (eval (Call (Function (fib, x, body), Number (Int n))) [])
