module Words = Map.Make (String)
let rec range a b = if a > b then [] else a :: range (a + 1) b
let letter k = String.make 1 (Char.chr (97 + k mod 26))
let word k = letter k ^ letter (k / 26) ^ string_of_int (k / 676 mod 7)
let line i =
  String.concat " " (List.map (fun j -> word ((i * 10 + j) * 7919 mod 100003)) (range 0 9))
let words l = List.filter (fun w -> w <> "") (String.split_on_char ' ' l)
let tally d w = Words.add w (match Words.find_opt w d with Some n -> n + 1 | None -> 1) d
let count text =
  List.fold_left (fun d l -> List.fold_left tally d (words l)) Words.empty
    (String.split_on_char '\n' text)
let digest d =
  List.fold_left (fun s (w, n) -> (s * 31 + n * String.length w) mod 1000000007) 0
    (Words.bindings d)
let round r = digest (count (String.concat "\n" (List.map line (range r (r + 2000)))))
let main n = List.fold_left ( + ) 0 (List.map round (range 1 n))
