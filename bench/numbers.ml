let rec gcd a b = if b = 0 then a else gcd b (a mod b)
let rec power base exponent modulus =
  if exponent = 0 then 1
  else
    let half = power (base * base mod modulus) (exponent / 2) modulus in
    if exponent mod 2 = 0 then half else base * half mod modulus
let least_factor m =
  let rec attempt d = if d * d > m then m else if m mod d = 0 then d else attempt (d + 1) in
  attempt 2
let score m =
  if least_factor m = m then 1 else if power 2 (m - 1) m = 1 then m else gcd m (power 3 m m + 1)
let rec total m n sum = if m > n then sum else total (m + 1) n (sum + score m)
let main n = total 2 n 0
