type tree = Leaf | Node of tree * int * int * tree
let rec insert key value = function
  | Leaf -> Node (Leaf, key, value, Leaf)
  | Node (left, k, v, right) ->
      if key < k then Node (insert key value left, k, v, right)
      else if key > k then Node (left, k, v, insert key value right)
      else Node (left, key, value, right)
let rec find key default = function
  | Leaf -> default
  | Node (left, k, v, right) ->
      if key < k then find key default left else if key > k then find key default right else v
let rec fold f sum = function
  | Leaf -> sum
  | Node (left, k, v, right) -> fold f (f (fold f sum left) k v) right
let rec tally i seed tree =
  if i = 0 then tree
  else
    let key = seed mod 5003 in
    tally (i - 1) (seed * 48271 mod 2147483647) (insert key (find key 0 tree + 1) tree)
let main n = fold (fun sum k v -> ((31 * sum) + (k * v)) mod 1000000007) 0 (tally n 1 Leaf)
