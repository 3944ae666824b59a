module Places = Map.Make (struct type t = int * int let compare = compare end)
let rec range a b = if a > b then [] else a :: range (a + 1) b
let sum = List.fold_left ( + ) 0
let is_open (x, y) = x >= 0 && y >= 0 && x < 150 && y < 150 && (x * 7 + y * y * 3) mod 11 <> 0
let visit steps (seen, next) place =
  if not (is_open place) then (seen, next) else
  match Places.find_opt place seen with
  | Some _ -> (seen, next)
  | None -> (Places.add place steps seen, place :: next)
let around (x, y) = [(x + 1, y); (x - 1, y); (x, y + 1); (x, y - 1)]
let rec spread steps (seen, edge) = match edge with
  | [] -> seen
  | _ -> spread (steps + 1)
           (List.fold_left (visit steps) (seen, []) (List.concat (List.map around edge)))
let total k = sum (List.map snd (Places.bindings (spread 0 (Places.empty, [(k, 1)]))))
let main n = sum (List.map total (range 1 n))
