"""Random programs in `eager`: the shared rules, and output, input, references and callcc."""
from random import Random

import functional
from grammar import Grammar, Rule, Use, leaf

LIBRARY = {
    **functional.LIBRARY,
    "say": "let say x = (print x; x) in",
    "each": "letrec each f xs = match xs with [] -> () | x :: r -> (f x; each f r) in",
}

EFFECTS = [
    leaf("Effect", "print {int}", 6),
    Rule("Effect", "print {d}", 3),
    Rule("Effect", "{ref a} := {a}", 2),
    Rule("Effect", "{ref int} := {int}", 4),
    Rule("Effect", "if {bool} then ({Effect}; ()) else ({Effect}; ())"),
    Rule("Effect", r"each (\$x. {Effect; x: a}) {[a]}"),
    Rule("t", "{Effect}; {t}", 6),
    Rule("t", "let $x = {t} in {Effect; x: t}; $x", 2),
    Rule("int", "say {int}", 5),
    Rule("int", "read ()", 0.5),
]

REFERENCES = [
    leaf("ref a", "ref {a}", 30),
    Rule("t", "newvar $r `:= =` {a} in {t; r: ref a}", 3),
    Rule("t", "newvar $r := {t} in {Effect; r: ref t}; val $r", 2),
    Rule("t", "{ref t} := {t}"),
    Rule("t", "val (hide {Count} (ref {a -> t})) {a}"),
    Rule("bool", "{ref int} =_ref {ref int}", 2),
    Rule("int", "newvar $r := {int} in val $r + ($r := {int; r: ref int}) - 2 * val $r"),
    Rule("t", """newvar $x := {t} in newvar $i := {Count} in
                 (while val $i > 0 do ($i := val $i - 1; let $n = val $i in
                  $x := {t; n: int; x: ref t})); val $x""", 2),
    Rule("int", """newvar $s := {int} in newvar $i := 0 in let $n = {Count} in
                   (while val $i < $n do (newvar $j := val $i in
                     (while val $j >= 0 do ($s := val $s + val $j; {Effect; s: ref int};
                                            $j := val $j - 1));
                     $i := val $i + 1)); val $s"""),
    Rule("int", """newvar $x := {Edge} + {int} % 7 in newvar $s := 0 in newvar $i := {Many} in
                   (while ($i := val $i - 1) > 0 do ($x := val $x `+ -` `1 2`;
                     $s := val $s `+ -` val $x `/ %` {Divisor})); val $s + val $x"""),
    # Under stress these references grow old, and are then given young values again and again.
    Rule("int", r"""let $r = hide 1 (ref {[int]}) in let $s = digest (range {int} {Many}) in
                   each (\$x. $r := $x + $s :: `take hide` 3 (val $r)) (range {int} {Many});
                   digest (val $r)"""),
    Rule("t", r"""let $cells = map (\$x. ref {t; x: int}) (range 0 `2 20`) in
                  each (\$c. ($c := {t; c: ref t}; digest (range 0 9))) $cells;
                  val (first $cells (ref {t}))""", 0.5),
    # References that escape: into a closure, under a second name, and one for each turn of a loop.
    Rule("int", r"""let $next = (newvar $c := {int} in \$x. $c := val $c + $x) in
                    $next {int} + {int; next: int -> int} + $next 1"""),
    Rule("t", """newvar $r := {t} in let $alias = if {bool} then $r else ref {t} in
                 $alias := {t; r: ref t}; val $r"""),
    Rule("int", r"""newvar $fs := [] in newvar $i := {Count} in
                    (while val $i > 0 do (newvar $own := val $i in
                      $fs := (\$x. $own := val $own + $x + val $i) :: val $fs; $i := val $i - 1));
                    digest (map (\$f. $f {int} + $f 1) (val $fs))"""),
    Rule("int", r"""newvar $f := (\$n. 0) in
                    $f := (\$n. if $n <= 0 then {int} else {int; n: int} + val $f ($n - 1));
                    val $f {Count}""", 0.5),
    # References that are assigned once, and read before, around and after that.
    Rule("int", r"""newvar $f := (\_. {int}) in newvar $g := (\_. 1) in let $ask $n = val $g $n in
                    let $early = $ask 0 in
                    $f := (\$n. if $n <= 0 then {int} else $ask ($n - 1) + 1);
                    $g := (\$n. if $n <= 0 then {int; n: int} else 2 * val $f ($n - 1));
                    $early + val $f {Count} + $ask 1"""),
    Rule("t", r"""newvar $r := {t} in let $get _ = val $r in let $x = {t} in
                  (if {bool} then ($r := $x; {Effect}; ()) else ()); $get 0"""),
    # A loop's reference, and a closure, that escape on one branch.
    Rule("int", r"""newvar $kept := ref 0 in newvar $x := {int} in newvar $i := {Count} in
                    (while ($i := val $i - 1) >= 0 do ($x := val $x + val $i; let $n = val $i in
                      (if {bool; n: int} then ($kept := $x; ()) else ());
                      val $kept := 2 * val (val $kept); $x := val $x - {int; x: ref int}));
                    val $x + 3 * val (val $kept)""", 2),
    Rule("int", r"""let $y = {int} in let $f $x = {int; x: int; y: int} in
                    if {bool} then hide 1 $f 1 + hide 0 $f 2 else $f ($f {int})"""),
]

CONTROL = [
    Rule("t", r"callcc \$k. {t; k: t -> int}", 2),
    Rule("t", r"callcc \$k. let $x = (if {bool} then $k {t} else {a}) in {t; x: a}", 2),
    Rule("t", r"callcc \$k. $k {t}", 0.5),
    Rule("t", r"callcc (hide {Count} \$k. {t; k: t -> t})", 0.5),
    Rule("t", r"""callcc \$k. foldl (\$s $x. if {bool; x: a} then $k $s else {t; s: t; x: a})
                  {t} {[a]}"""),
    Rule("t", r"""callcc \$k. newvar $i := {Count} in
                  (while true do (if ($i := val $i - 1) < 0 then $k {t}
                                  else ({Effect}; ()))); error"""),
    # Throws from deep recursion.
    Rule("int", r"""callcc \$k. letrec $f $n = if $n = 0 then (if {bool} then $k {int} else 0)
                    else $n + $f ($n - 1) in $f `3 40 300`"""),
    Rule("[a]", r"""callcc \$k. letrec $f $n = if $n <= 0 then (if {bool} then $k {[a]} else [])
                    else {a; n: int} :: $f ($n - 1) in $f {Count}""", 4),
    Rule("int", r"""letrec $f $k $n = if $n <= 0 then $k {int}
                    else $f $k ($n - 1 - (callcc \$c. $f $c ($n - 2)) % 1)
                    in callcc \$k. $f $k {Count}""", 0.5),
    # Continuations that are entered again, a bounded number of times.
    Rule("t", r"""newvar $left := {Count} in newvar $again := [] in
                  let $x = callcc \$k. ($again := [$k]; {a}) in let $result = {t; x: a} in
                  if ($left := val $left - 1) >= 0 then first (val $again) (\_. error) {a; x: a}
                  else $result""", 2),
    Rule("int", r"""newvar $left := {Count} in newvar $s := {int} in newvar $again := (\_. 0) in
                    let $before = val $s in
                    let $x = {int} + (callcc \$k. ($again := $k; 1)) + {int; s: ref int} in
                    newvar $own := $x in $s := val $s + ($own := val $own + $before);
                    if ($left := val $left - 1) >= 0 then val $again (val $s) else val $s""", 2),
    Rule("int", r"""newvar $ks := [] in newvar $seen := [] in newvar $left := {Count} in
                    letrec $f $n = if $n <= 0 then []
                      else (callcc \$k. ($ks := $k :: val $ks; {int; n: int})) :: $f ($n - 1) in
                    let $xs = $f `2 3 4` in $seen := $xs :: val $seen;
                    match val $ks with [] -> 0 | $k :: $rest ->
                      if ($left := val $left - 1) < 0 then digest (map digest (val $seen))
                      else ($ks := $rest; $k {int})"""),
    Rule("int", r"""newvar $left := {Count} in newvar $again := (\_. 0) in
                    letrec $f $n = if $n <= 0 then callcc \$k. ($again := $k; {int})
                      else newvar $own := $n in $f ($n - 1) + ($own := 2 * val $own) in
                    let $x = say ($f {Count}) in
                    if ($left := val $left - 1) >= 0 then val $again $x else $x"""),
    Rule("int", r"""newvar $left := {Count} in newvar $again := (\_. 0) in
                    letrec $f $n $k = if $n <= 0 then $k (callcc \$c. ($again := $c; {int}))
                      else $f ($n - 1) (\$x. $k ($x + $n)) in
                    let $x = $f {Count} (\$x. say $x) in
                    if ($left := val $left - 1) >= 0 then val $again $x else $x"""),
    # A reference that never escapes must still show, on re-entry, what was stored since.
    Rule("int", r"""newvar $left := {Count} in newvar $log := {[int]} in newvar $sum := {int} in
                    let ($k, $x) = callcc \$c. ([\$y. $c (hide 1 [], $y)], {int}) in
                    $log := $x :: val $log; $sum := val $sum + digest (val $log);
                    if ($left := val $left - 1) >= 0 then first $k (\$y. $y) (val $sum)
                    else val $sum""", 2),
    Rule("int", r"""newvar $again := [] in newvar $log := [] in newvar $i := 0 in
                    (while ($i := val $i + 1) < `3 6` do
                      $log := (callcc \$k. ($again := $k :: val $again; {int})) :: val $log);
                    match val $again with $k :: $rest ->
                      if val $i < 9 then ($again := append $rest [$k]; $k (val $i))
                      else digest (val $log)""", 2),
    # A generator, and backtracking.
    Rule("int", r"""newvar $out := (\_. 0) in newvar $resume := (\_. 0) in
                    $resume := (\_. each (\$x. callcc \$k. ($resume := $k; val $out $x)) {[int]};
                                    (while true do callcc \$k. ($resume := $k; val $out 0)); 0);
                    let $next _ = callcc \$k. ($out := $k; val $resume 0) in
                    $next 0 + 3 * $next 0 + {int} + 5 * $next 0 + 7 * $next 0"""),
    Rule("int", r"""callcc \$done. newvar $fail := (\_. $done {int}) in
                    let $choose $xs = callcc \$k. let $outer = val $fail in
                      each (\$x. callcc \$next. ($fail := $next; $k $x)) $xs;
                      $fail := $outer; $outer 0 in
                    let $x = $choose {[int]} in let $y = $choose (range {int} 3) in
                    if {bool; x: int; y: int} then $x - $y else val $fail 0"""),
]

UNTYPED_CONTROL = [
    Rule("t", r"""newvar $left := {Count} in let $k = callcc \$k. $k in {Effect};
                  if ($left := val $left - 1) >= 0 then $k $k else {t}"""),
    Rule("t", r"callcc callcc (\_. {t})", 0.3),
]

ERRORS = [Rule("t", "{Effect}; (if {Rare} then error else ()); {Effect}; {t}", 0.5)]

RESULT = "print {int};\nprint {d};\nprint {int};\nprint {[int]};\nprint {int};\nprint {int};\n{e}"

ITEMS = ["write {string}", "readline () ++ {string}"]

# A continuation that goes back into an earlier item.
REPEATED_ITEMS = ["$left = ref `1 2`\n$again = ref []\n"
                  "$y = {int} + callcc \\$k. ($again := [$k]; 1)\n{d; y: int}\n"
                  "if ($left := val $left - 1) < 0 then () else first (val $again) print {int}"]


def grammar(random: Random) -> Grammar:
    # A call that may reach callcc is compiled quite differently, so half the programs have none.
    control = random.random() < 0.5
    rules, well_typed = functional.choose_rules(random, ERRORS, UNTYPED_CONTROL if control else [])
    rules += EFFECTS + REFERENCES + (CONTROL if control else [])
    plain = Grammar("eager", [functional.program(RESULT), *rules],
                    size=random.choice((80, 160, 240)), inputs=functional.inputs(random),
                    uses=[*functional.USES, Use("ref a", "a", "val @")],
                    sorts=[*functional.SORTS, "ref a", "ref int"],
                    printable_sorts=functional.PRINTABLE_SORTS, library=LIBRARY,
                    well_typed=well_typed)
    if random.random() < 0.5:
        return plain
    return functional.with_items(plain, random, RESULT, REPEATED_ITEMS * 3 if control else ITEMS)
