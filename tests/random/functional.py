"""The rules that `eager` and `normal` share. Every recursion counts down or walks a list.

A product always has one factor of bounded size, so that no loop can square a number repeatedly.
"""
from dataclasses import replace
from functools import partial
from random import Random

import data
import integers
import shapes
from grammar import Grammar, Input, Rule, Use, leaf

PRINTABLE_SORTS = ["int"] * 6 + ["bool", "[a]", "[int]", "(a, b)", "(a, b, c)"]
SORTS = PRINTABLE_SORTS + ["int -> int", "a -> b", "a -> b -> c", "()"]

LIBRARY = {
    "fst": "let fst (x, _) = x in",
    "snd": "let snd (_, y) = y in",
    "first": "let first xs default = match xs with [] -> default | x :: _ -> x in",
    "compose": "let compose f g x = f (g x) in",
    "twice": "let twice f x = f (f x) in",
    # The identity, in a form that the optimiser cannot see through.
    "hide": "letrec hide n x = if n <= 0 then x else first (hide (n - 1) x :: []) x in",
    "iterate": "letrec iterate n f x = if n <= 0 then x else iterate (n - 1) f (f x) in",
    "range": "letrec range from n = if n <= 0 then [] else from :: range (from + 1) (n - 1) in",
    "map": "letrec map f xs = match xs with [] -> [] | x :: r -> f x :: map f r in",
    "filter": """letrec filter p xs = match xs with [] -> []
                 | x :: r -> if p x then x :: filter p r else filter p r in""",
    "append": "letrec append xs ys = match xs with [] -> ys | x :: r -> x :: append r ys in",
    "take": """letrec take n xs = if n <= 0 then []
               else match xs with [] -> [] | x :: r -> x :: take (n - 1) r in""",
    "zip": """letrec zip f xs ys = match (xs, ys) with
              (x :: xr, y :: yr) -> f x y :: zip f xr yr | _ -> [] in""",
    "foldl": "letrec foldl f z xs = match xs with [] -> z | x :: r -> foldl f (f z x) r in",
    "foldr": "letrec foldr f z xs = match xs with [] -> z | x :: r -> f x (foldr f z r) in",
    "digest": r"let digest xs = foldl (\sum x. 3 * sum + x) 1 xs in",
    "return": r"let return x = \s. (x, s) in",
    "bind": r"let bind m f = \s. let (x, t) = m s in f x t in",
    "zfix": r"let zfix f = (\x. f (\v. x x v)) (\x. f (\v. x x v)) in",
}

USES = [
    Use("a -> b", "b", "@ {a}"),
    Use("(a, b)", "a", "fst @"),
    Use("(a, b)", "b", "match @ with (_, $y) -> $y"),
    Use("(a, b, c)", "a", "let ($x, _, _) = @ in $x"),
    Use("(a, b, c)", "b", r"(\(_, $y, _). $y) @"),
    Use("(a, b, c)", "c", "let (_, _, $z) = @ in $z"),
    Use("[a]", "a", "first @ {a}"),
    Use("[int]", "int", "digest @"),
    Use("bool", "int", "if @ then {int} else {int}"),
    Use("int", "bool", "@ `< > <= >= !=` {int}"),
]

VALUES = [
    leaf("int", integers.small, 6),
    leaf("int", integers.edge),
    leaf("bool", "`true false`"),
    leaf("()", "()"),
    leaf("[a]", "[]"),
    leaf("[a]", "[{a}, {a}]", 4),
    leaf("(a, b)", "{a}, {b}", 60),  # a hole supplies the brackets
    leaf("(a, b, c)", "{a}, {b}, {c}", 60),
    leaf("a -> b", r"\$x. {b; x: a}", 60),
    Rule("a -> b", r"\$x. {b; x: a}", 40),
    Rule("(a, b) -> c", r"\($x, $y). {c; x: a; y: b}", 30),
    leaf("Count", "`1 2 3 5`"),
    Rule("Count", "{int} % `3 4 6`", 2),
    leaf("Many", "`20 45 90`"),
    leaf("Divisor", integers.divisor),
    Rule("Divisor", "2 * {int} + 1", 0.5),
    leaf("Bound", integers.divisor),
    leaf("Edge", integers.near_the_word),
    leaf("Rare", "{int} % `5 7 13` = `1 2 3 -1`"),
]

OPERATIONS = [
    Rule("int", "{int} `+ + -` {int}", 14),
    Rule("int", "{int} * `2 3 -1 0 1 8 2147483648`", 3),
    Rule("int", "{int} % {Bound} * {int}", 3),
    Rule("int", "{int} `/ %` {Divisor}", 6),
    Rule("int", "- {int}"),
    Rule("int", "{Edge} `+ -` {int}"),
    Rule("int", "digest {[int]}", 4),
    Rule("bool", "{int} `= != < <= > >=` {int}", 40),
    Rule("bool", r"{bool} `/\ \/ => <=> && ||` {bool}", 15),
    Rule("bool", "`~ not` {bool}", 4),
    Rule("t", "if {bool} then {t} else {t}", 6),
    Rule("t", "let $x = {a} in {t; x: a}", 8),
    Rule("t", "let $x = {a}, $y = {b} in {t; x: a; y: b}", 2),
    Rule("t", "let ($x, $y) = {(a, b)} in {t; x: a; y: b}", 2),
    Rule("t", "match {[a]} with [] -> {t} | $x :: $r -> {t; r: [a]; x: a}", 2),
    Rule("t", "match {int} % 4 with 0 -> {t} | 1 -> {t} | -1 -> {t} | $x -> {t; x: int}"),
    Rule("t", shapes.overlapping_match, 1.5),
    Rule("int", """let $x = {int} in if $x `< <= > >=` {Edge} then $x `+ -` {int; x: int}
                   else if $x `< >=` `0 1 5` then $x `/ %` {Divisor} else $x * `2 -1`"""),
]

FUNCTIONS = [
    Rule("t", "{a -> t} {a}", 3),
    Rule("t", "{a -> b -> t} {a} {b}", 2),
    Rule("t", "hide {Count} {t}", 2),
    Rule("t", "let $f $x = {b; x: a} in {t; f: a -> b}", 3),
    Rule("t", "let $f $x $y = {t; x: a; y: t} in $f {a} ($f {a} {t; f: a -> t -> t})", 2),
    Rule("int", "let $f $x = {int; x: a} in $f {a} + 3 * $f {a} - {int; f: a -> int}", 2),
    Rule("t", "let $f $g $x = $g ($g $x) in $f {t -> t} ($f {t -> t} {t})"),
    Rule("t", r"let $make $x = \$y. {t; x: a; y: t} in $make {a} ($make {a} {t})"),
    Rule("t", "let $f ($x, $y) = ({b; x: t; y: b}, $x) in snd ($f ({t}, fst ($f {(t, b)})))"),
    Rule("t", "(if {bool} then {a -> t} else {a -> t}) {a}"),
    Rule("t", r"foldl (\$x $f. $f $x) {t} [{t -> t}, {t -> t}]"),
    Rule("t", "twice twice {t -> t} {t}", 0.5),
    Rule("a -> c", "compose {b -> c} {a -> b}", 4),
    Rule("b -> c", "{a -> b -> c} {a}", 6),
    Rule("int", shapes.wide_function, 1.5),
    Rule("int", shapes.large_closure, 0.25),
]

LISTS = [
    Rule("[a]", "{a} :: {[a]}", 10),
    Rule("[a]", "[{a}, {a}, {a}]", 6),
    Rule("[int]", "range {int} {Count}", 15),
    Rule("[b]", "map {a -> b} {[a]}", 12),
    Rule("[a]", "filter {a -> bool} {[a]}", 5),
    Rule("[a]", "append {[a]} {[a]}", 4),
    Rule("[c]", "zip {a -> b -> c} {[a]} {[b]}", 4),
    Rule("[a]", """letrec $f $n = if $n <= 0 then {[a]} else {a; n: int} :: $f ($n - 1)
                   in $f {Count}""", 8),
    Rule("[a]", """letrec $f $n = if $n <= 0 then [] else if {bool; n: int} then $f ($n - 1)
                   else {a; n: int} :: {a} :: $f ($n - 2) in $f {Count}""", 4),
    Rule("t", "foldl {t -> a -> t} {t} {[a]}", 1.5),
    Rule("t", "foldr {a -> t -> t} {t} {[a]}", 1.5),
    Rule("int", r"""letrec $each $g $xs = match $xs with [] -> {int}
                    | $x :: $r -> $g $x `+ -` $each $g $r
                    in $each {a -> int} {[a]} + $each {a -> int} {[a]}"""),
]

RECURSION = [
    Rule("t", "iterate {Count} {t -> t} {t}", 1.5),
    Rule("t", """letrec $f $n $x = if $n <= 0 then $x else $f ($n - 1) {t; n: int; x: t}
                 in $f {Count} {t}""", 1.5),
    Rule("t", """letrec $f $n = if $n <= 0 then {t} else let $r = $f ($n - 1) in {t; n: int; r: t}
                 in $f {Count}"""),
    Rule("t", r"""(mu $f. \$n $x. if $n <= 0 then $x else $f ($n - 1) {t; n: int; x: t})
                  {Count} {t}"""),
    Rule("t", r"""(mu $f. let _ = {Effect} in \$n. if $n <= 0 then {t} else $f ($n - 1))
                  {Count}""", 0.5),
    Rule("t", """letrec $f $n $x = if $n <= 0 then $x else $g ($n - 1) {a; n: int; x: t},
                        $g $n $y = if {bool; y: a} then $f $n {t; y: a} else $f ($n - 1) {t}
                 in $f {Count} {t}"""),
    Rule("t", r"""letrec $f $n $g = if $n <= 0 then $g {t}
                  else $f ($n - 1) (\$x. $g {t; n: int; x: t}) in $f {Count} {t -> t}"""),
    Rule("int", """letrec $f $n = if $n <= 0 then {int} else {int; n: int} `+ + -` $f ($n - 1)
                   in $f {Count}""", 2),
    Rule("int", """letrec $f $n = if $n <= 0 then {int} else $f ($n - 1) `+ -` {int; n: int}
                   in $f {Count}"""),
    Rule("int", "letrec $f $n = if $n <= 0 then {int} else $n * $f ($n - 1) in $f {Many}", 0.5),
    Rule("int", """letrec $f $n = if $n `< <=` `1 2` then {int; n: int}
                   else $f ($n - 1) `+ + -` $f ($n - 2) in $f ({Count} + 2)""", 2),
    Rule("int", """letrec $f $x $y $z = if $y < $x
                   then $f ($f ($x - 1) $y $z) ($f ($y - 1) $z $x) ($f ($z - 1) $x $y) else $z
                   in let $b = {int} in $f ($b + {Count}) ($b + 1) $b""", 0.5),
    Rule("int", """letrec $f $n ($x, $y) = if $n <= 0 then ($x, $y)
                   else let ($u, $v) = $f ($n - 1) ($y, {int; x: int}) in ($v, {int; u: int})
                   in let ($p, $q) = $f {Count} {(int, int)} in $p - 2 * $q"""),
    Rule("int", """letrec $f $n = if $n <= 0 then ({int}, {int}, 1)
                   else if {bool; n: int} then $f ($n - 1)
                   else let ($a, $b, $c) = $f ($n - 1), ($d, $e, _) = $f ($n - 2) in
                        ($b + $d, {int; a: int; e: int}, $c + 1)
                   in let ($p, $q, $r) = $f {Count} in $p + 3 * $q + 5 * $r"""),
    Rule("int", shapes.wide_loop, 2),
    Rule("int", shapes.wide_recursion),
    Rule("[int]", """letrec $f $n = if $n <= 0 then {[int]} else if {bool; n: int}
                     then $n :: {int; n: int} :: $f ($n - 1) else $n :: $f ($n - 2)
                     in $f `{Count} {Many}`""", 3),
    Rule("int", shapes.long_function, 0.15),
    # Continuation-passing style, with closures that are called once, and perhaps twice.
    Rule("t", r"""letrec $f $n $k = if $n <= 1 then $k {int; n: int}
                  else $f ($n - 1) (\$x. $f ($n - 2) (\$y. $k {int; x: int; y: int}))
                  in $f {Count} {int -> t}"""),
    Rule("int", r"""letrec $f $n $k = if $n <= 0 then (if {bool} then $k 1 + $k {int} else $k 2)
                    else $f ($n - 1) (\$x. $k ($x + {int; n: int})) in $f {Count} {int -> int}"""),
    Rule("int", r"""letrec $f $n $k = if $n <= 0 then $k {int} else
                    let $once = \$x. $k ($x + $n) in $f ($n - 1) (\$y. $once (`$y 1` + $once $y))
                    in $f {Count} (\$x. {int; x: int})""", 0.5),
    Rule("int", r"""letrec $make $n = if $n <= 0 then (let $v = {int} in \$x. $x + $v)
                           else let $k = $make ($n - 1) in \$x. $k ($x + $n),
                           $run $n $k = if $n <= 0 then 0 else
                           let $j = $make $n in $j $n + `$k $j` 1 + $run ($n - 1) $k
                    in $run {Count} ($make 2)"""),
    # Functions that work before they return a function, as in a state monad.
    Rule("t", r"""letrec $f $n = let _ = {Effect} in if $n <= 0 then \$x. {t; x: a}
                  else if {bool; n: int} then $f ($n - 1)
                  else \$x. $f ($n - 1) {a; n: int; x: a} in $f {Count} {a}"""),
    Rule("t", r"""letrec $f $n = if $n <= 0 then return {t}
                  else bind (\$s. ($s, {a; s: a})) \$x. bind ($f ($n - 1)) \$y.
                       return {t; x: a; y: t}
                  in fst ($f {Count} {a})"""),
    # Loops whose integers leave the word and come back.
    Rule("int", """letrec $f $n $x $s = if $n <= 0 then $s + $x
                   else $f ($n - 1) ($x `+ -` `1 2 $n`) ($s + $x `/ %` {Divisor})
                   in $f {Many} ({Edge} + {int} % 5) 0""", 1.5),
    Rule("int", """letrec $f $n $x = if $n <= 0 then $x else $f ($n - 1)
                   (if $x > {Edge} || $x < {Edge} && $n % 3 = 0 then $x / `2 -3 1024`
                    else `2 3 -5` * $x + 1) in $f {Many} {int}"""),
    Rule("int", """letrec $f $n $x = let _ = {Effect; x: int} in if $n <= 0 then $x
                   else $f ($n - 1) ($x + `1 -1 $n`) `+ -` `$x $n` + $f ($n - 2) (`1 2 -1` * $x)
                   in $f {Count} ({Edge} / `1 2 4` + {int} % 5)"""),
    Rule("int", """letrec $f $i $end $s = if $i `> >=` $end then $s
                   else $f ($i + `1 1 3`) $end ($s `+ -` $i)
                   in let $from = {Edge} + {int} % 9 in $f $from ($from + {Many}) {int}"""),
]

# Faults that a program with a type may have. Most arguments steer round them.
ERRORS = [
    Rule("t", "if {Rare} then error else {t}", 0.5),
    Rule("int", "{int} `/ %` ({int} % 7 - `1 2 3`)", 1),
    Rule("t", "match {Rare} with false -> {t}", 0.3),
    Rule("t", "let _ = 1 `/ %` ({int} % 7 - 3) in {t}", 0.5),
    Rule("t", "if {Rare} then (match {[a]} with [$x] -> {t; x: a}) else {t}", 0.3),
]

TYPEERRORS = [
    Rule("t", "if {Rare} then {d} else {t}", 1.2),
    Rule("t", "if {Rare} then (let $x = {Wrong} in {t; x: int}) else {t}", 1.2),
    Rule("t", "if {Rare} then {Wrong} else {t}", 0.6),
    Rule("int", """letrec $f $n = if $n <= 0 then (if {Rare} then {bool} else 0)
                   else {int; n: int} + $f ($n - 1) in $f {Count}""", 0.7),
    Rule("int", """letrec $f $n $x = if $n <= 0 then 0 else $x `+ * -` $f ($n - 1)
                   (if {Rare; n: int} then [] else $n) in $f {Count} {int}""", 0.7),
    leaf("Wrong", "{bool} `+ * / <` {int}"),
    leaf("Wrong", "{int} `- % =` {[int]}"),
    leaf("Wrong", r"{int} `/\ \/ &&` {bool}"),
    leaf("Wrong", "`- ~` {int -> int}"),
    leaf("Wrong", "{int} {int}"),
    leaf("Wrong", "{int -> int} {int} {int}"),
    leaf("Wrong", "{(int, int)}.3"),
    leaf("Wrong", r"(\($x, $y). $x) {(int, int, int)}"),
    leaf("Wrong", "if {int} then 1 else 2"),
    leaf("Wrong", "typeerror", 0.3),
]

# These run well, but inference may find no type for them.
UNTYPED = [
    Rule("t", "{(t, a)}.1", 1.5),
    Rule("t", "{(a, b, t)}.`3 [3]`"),
    Rule("int", """let $z = ({int}, (1, 2)) in
                   letrec $f $n = if $n <= 0 then $z else ({int; n: int}, $f ($n - 1)) in
                   $z.1 + ($f {Count}).2.1"""),
    Rule("int", """letrec $f $n = if $n <= 0 then () else if {bool; n: int}
                     then ($f ($n - 1), {int; n: int}) else ($n, [$f ($n - 2)], {int; n: int}),
                   $g $v = match $v with () -> 1 | ($l, $x) -> 2 * $g $l + $x
                     | ($x, [$l], $y) -> $x - $g $l - $y in $g ($f `{Count} {Many}`)"""),
    Rule("t", partial(shapes.overlapping_match, stray=0.15)),
    Rule("t", r"""zfix (\$f $n $x. if $n <= 0 then $x else $f ($n - 1) {t; n: int; x: t})
                  {Count} {t}"""),
    Rule("int", r"""(\$g. (\$x. $g (\$v. $x $x $v)) (\$x. $g (\$v. $x $x $v)))
                    (\$f $n. if $n < 2 then {int; n: int} else $f ($n - 1) + $f ($n - 2))
                    {Count}"""),
    Rule("t", r"""(\$s. $s $s {Count} {t}) \$s $n $x.
                  if $n <= 0 then $x else $s $s ($n - 1) {t; n: int; x: t}"""),
    Rule("int", """letrec $grow $n = if $n <= 0 then `[] () false`
                          else ($grow ($n - 1), {int; n: int}, $grow ($n - 2)),
                          $sum $t = match $t with ($l, $x, $r) -> $sum $l + $x - $sum $r | _ -> 1
                   in $sum ($grow {Count})"""),
    Rule("int", """match (if {bool} then {d} else {e}) with 0 -> 1 | true -> 2 | [] -> 3
                   | (_, _) -> 4 | _ :: _ -> 5 | _ -> {int}"""),
]


def choose_rules(random: Random, errors: list[Rule],
                 untyped: list[Rule]) -> tuple[list[Rule], bool]:
    """The shared rules, with or without each class of odd ones; and whether all have types."""
    rules = VALUES + OPERATIONS + FUNCTIONS + LISTS + RECURSION
    if random.random() < 0.6:
        rules += ERRORS + errors
    odd = TYPEERRORS if random.random() < 0.35 else []
    if random.random() < 0.5:
        odd = odd + UNTYPED + untyped
    return rules + odd, not odd


SCOPE = "v: c; f: a -> b; g: int -> int"


def function_of(result: str) -> str:
    return "\\$p:int $q:int $r:int. " + result.replace("}", f"; {SCOPE}; p: int; q: int; r: int}}")


def program(result: str) -> Rule:
    """A function of three integers, under three definitions. `result` may use them all."""
    return leaf("Program", "let $v = {c} in\nlet $f = {a -> b; v: c} in\n"
                           "let $g = {int -> int} in\n" + function_of(result))


def with_items(grammar: Grammar, random: Random, result: str, others: list[str]) -> Grammar:
    """The same grammar for a program of items, with data and strings. Each of `others` is one or
    more items, to go before or after the last expression."""
    before = random.choice(["", "{d}", *others]).replace("}", f"; {SCOPE}}}")
    after = random.choice(["", "", "$late = {int}"])
    items = ("$v = {c}\n$f = {a -> b; v: c}\nlet $g $x = {int; x: int}\n" +
             "\n".join(filter(None, [before, function_of(result.replace("\n", " ")), after])))
    rules = [leaf("Program", items), *grammar.rules[1:], *data.RULES]
    if ERRORS[0] in rules:
        rules += data.ERRORS
    if not grammar.well_typed:
        rules += data.TYPEERRORS + data.UNTYPED
    return replace(grammar, rules=rules, heading=data.HEADING, uses=grammar.uses + data.USES,
                   sorts=grammar.sorts + data.SORTS,
                   printable_sorts=grammar.printable_sorts + data.SORTS,
                   library={**grammar.library, **data.LIBRARY})


def inputs(random: Random) -> list[Input]:
    return [Input(row, integers.stream(random)) for row in integers.rows(random, 3)]
