module Numbers = Map.Make (Int)
let toggle d k =
  match Numbers.find_opt k d with Some _ -> Numbers.remove k d | None -> Numbers.add k (k mod 7) d
let rec step n seed d =
  if n = 0 then d else step (n - 1) (seed * 48271 mod 2147483647) (toggle d (seed mod 20000))
let main n =
  List.fold_left (fun s (k, v) -> s + k * v) 0 (Numbers.bindings (step n 1 Numbers.empty))
