let rec randoms count seed =
  if count = 0 then []
  else (seed mod 100000) :: randoms (count - 1) (((seed * 1103515245) + 12345) mod 2147483648)
let rec split = function
  | x :: y :: rest -> let left, right = split rest in (x :: left, y :: right)
  | xs -> (xs, [])
let rec merge before xs ys =
  match (xs, ys) with
  | [], _ -> ys
  | _, [] -> xs
  | x :: xs', y :: ys' ->
      if before x y then x :: merge before xs' ys else y :: merge before xs ys'
let rec sort before xs =
  match xs with
  | [] | [ _ ] -> xs
  | _ -> let left, right = split xs in merge before (sort before left) (sort before right)
let rec digest sum = function
  | [] -> sum
  | x :: rest -> digest (((31 * sum) + x) mod 1000000007) rest
let rec repeat i sum =
  if i = 0 then sum
  else repeat (i - 1) (digest sum (sort (fun (a : int) b -> a <= b) (randoms 10000 i)))
let main n = repeat n 0
