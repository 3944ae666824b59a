"""Random programs in `normal`: the shared rules, and what only evaluation by need can run.

A `stream` is an endless list of integers. A `Bomb` faults or never ends if it is evaluated.
"""
from random import Random

import functional
from grammar import Grammar, Rule, Use, leaf

LIBRARY = {
    **functional.LIBRARY,
    "from": "letrec from n = n :: from (n + 1) in",
    "rest": "let rest xs = match xs with _ :: r -> r in",
    "nth": "letrec nth n xs = match xs with x :: r -> if n <= 0 then x else nth (n - 1) r in",
    "spin": "letrec spin n = spin (n + 1) in",
    "yfix": r"let yfix f = (\x. f (x x)) (\x. f (x x)) in",
}

UNUSED = [
    leaf("Bomb", "error"),
    leaf("Bomb", "spin {int}"),
    leaf("Bomb", "mu $x. $x", 0.5),
    leaf("Bomb", "match {int} / 0 with 0 -> error"),
    leaf("Effect", "{Bomb}"),
    Rule("t", r"(\$x $y. $y) {Bomb} {t}"),
    Rule("t", "fst (hide {Count} ({t}, {Bomb}))"),
    Rule("t", "first ({t} :: {Bomb}) {Bomb}"),
    Rule("t", "let ($x, $y) = {Bomb} in {t}", 0.5),
    Rule("t", r"(\($x, ($y, $z)). {t; x: a}) ({a}, {Bomb})", 0.5),
    Rule("t", "match ({int} % 2, {Bomb}) with (5, 0) -> {t} | ($x, _) -> {t; x: int}", 0.5),
    Rule("t", "let $f $c $x $y = if $c then $x else $y in $f true ($f false {Bomb} {t}) {Bomb}"),
    Rule("t", """letrec $f $n $x $y = if $n <= 0 then $x else $f ($n - 1) {t; n: int; x: t} ($y + 1)
                 in $f {Count} {t} {Bomb}"""),
    Rule("int", """letrec $f $n $x $y = if $n < 0 then (if {bool} then $x else 0)
                   else $f ($n - 1) ($x `+ -` 2 * $n) ($y `/ % * +` $n)
                   in $f `{Count} {Many}` ({Edge} + {int}) {int}"""),
    Rule("int", r"foldl (\$n _. $n + 1) {int} [{Bomb}, {Bomb}]", 0.5),
    Rule("bool", r"let $b = {bool} in $b \/ ~ $b \/ {Bomb}", 3),
    Rule("bool", r"let $b = {bool} in $b /\ ~ $b `/\ =>` {Bomb}", 3),
]

STREAMS = [
    leaf("stream", "from {int}", 20),
    Rule("stream", "letrec $s = {int} :: {int} :: $s in $s", 8),
    Rule("stream", r"mu $s. {int} :: map {int -> int} $s", 8),
    Rule("stream", r"rec \$s. {int} :: $s", 4),
    Rule("stream", "letrec $s = {int} :: {int} :: zip {int -> int -> int} $s (rest $s) in $s", 8),
    Rule("stream", "letrec $s = {int} :: $u, $u = {int} :: map {int -> int} $s in $u", 8),
    Rule("stream", "letrec $f $x = $x :: $f {int; x: int} in $f {int}", 8),
    Rule("stream", "map {int -> int} {stream}", 8),
    Rule("stream", r"filter (\$x. $x % 3 != 0) (from {int})", 4),
    Rule("stream", "append {[int]} {stream}", 4),
    Rule("[int]", "take {Count} {stream}", 25),
    Rule("int", "nth {Count} {stream}", 4),
    Rule("int", "nth {Many} (from {int})"),
    # Under stress the stream's thunks, and the selectors, grow old before they are forced.
    Rule("int", """let $s = {stream} in
                   nth 1 $s + digest (range 0 {Many}) + nth {Count} $s + nth `7 20` $s"""),
    Rule("int", """letrec $cut $n $xs = match $xs with $x :: $r -> if $n <= 0 then ([], $xs)
                     else let ($a, $b) = $cut ($n - 1) $r in ($x :: $a, $b) in
                   let $p = $cut {Many} (from {int}) in let $back = snd $p in
                   digest (fst $p) + nth {Count} $back"""),
]

CYCLES = [
    Rule("t", "letrec $p = ({a}, let $x = fst $p in {t; x: a}) in snd $p"),
    Rule("t", "letrec $x = {t; y: a}, $y = {a} in $x"),
    Rule("t", r"snd (mu $p. (\($x, _). ({a}, {t; x: a})) $p)"),
    Rule("t", r"""rec (\$f $n $x. if $n <= 0 then $x else $f ($n - 1) {t; n: int; x: t})
                  {Count} {t}"""),
    Rule("int", "let $x = {int} in let $y = $x + $x in $y - {int; x: int; y: int}", 2),
]

# A `Risk` may fault, each in its own way, so the message tells which was evaluated first.
ERRORS = [
    leaf("Risk", "if {int} % 3 = 0 then error else {int}"),
    leaf("Risk", "7 `/ %` ({int} % 3)"),
    leaf("Risk", "match {int} % 3 with 0 -> 1 | 1 -> 2 | -1 -> 3"),
    Rule("int", r"(\$x $y. `$x $y` + `$x $y` * `$x $y 1` % 9) {Risk} {Risk}", 0.4),
    Rule("int", """let $f $c $x $y = if $c then $x - $y else $y - $x in
                   $f {bool} {Risk} {Risk} + $f {bool} 1 {Risk}""", 0.4),
    Rule("int", """letrec $f $n $x $y = if $n <= 0 then `$x $y` + `$x $y`
                   else $f ($n - 1) (`$x $y` + {Risk}) ({Risk} + $y)
                   in $f {Count} {Risk} 0""", 0.4),
    Rule("t", "let $x = {Risk}, $y = {Risk} in {t; x: int; y: int}", 0.7),
    Rule("int", "if {Rare} then (letrec $x = {int} + $y, $y = $x - 1 in $y) else {int}", 0.2),
]

UNTYPED = [
    Rule("t", r"""yfix (\$f $n $x. if $n <= 0 then $x else $f ($n - 1) {t; n: int; x: t})
                  {Count} {t}"""),
    Rule("t", r"(\_. {t}) ((\$x. $x $x) (\$x. $x $x))", 0.5),
    Rule("t", """let $p = hide {Count} ({a}, ({Bomb}, {t}, {int})) in
                 let $x = $p.2.2, $y = $p.2.3 in
                 if $y + digest (range 0 {Many}) = 1 then {t} else $x"""),
    Rule("t", r"true /\ {t}", 0.5),
    Rule("int", r"""(\$x $y. `$x $y` - `$x $y`) (if {Rare} then typeerror else {int})
                    (if {Rare} then error else {int})""", 0.5),
]

RESULT = "({int},\n{d},\n{int},\n{[int]},\n{int},\n{int},\n{e})"

ITEMS = ["$never = {Bomb}", "$s = {int} :: $u\n$u = {int} :: $s\ntake 3 $u"]


def grammar(random: Random) -> Grammar:
    rules, well_typed = functional.choose_rules(random, ERRORS, UNTYPED)
    plain = Grammar("normal", [functional.program(RESULT), *rules, *UNUSED, *STREAMS, *CYCLES],
                    size=random.choice((80, 160, 240)), inputs=functional.inputs(random),
                    uses=[*functional.USES, Use("stream", "int", "nth {Count} @")],
                    sorts=[*functional.SORTS, "stream"],
                    printable_sorts=functional.PRINTABLE_SORTS, library=LIBRARY,
                    well_typed=well_typed)
    return plain if random.random() < 0.5 else functional.with_items(plain, random, RESULT, ITEMS)
