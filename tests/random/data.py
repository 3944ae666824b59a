"""The rules for programs of items: constructors, strings, `equal`, `compare` and an import."""
from random import Random

from grammar import Rule, Use, leaf

SORTS = ["string", "string", "shape", "shape", "maybe a", "maybe int", "point"]

HEADING = """import dict
data shape = Dot | Gap | Line int | Word string | Both shape shape | Many [shape] int
data maybe 'a = Nothing | Just 'a
data point = Point int int int"""

LIBRARY = {
    "weigh": """letrec weigh s = match s with Dot -> 1 | Gap -> 2 | Line n -> n
                | Word w -> digest (explode w) | Both a b -> 2 * weigh a - weigh b
                | Many all n -> n + digest (map weigh all) in""",
}

USES = [
    Use("maybe a", "a", "match @ with Nothing -> {a} | Just $x -> $x"),
    Use("shape", "int", "weigh @"),
    Use("point", "int", "match @ with Point $x $y $z -> $x - 2 * $y + 3 * $z"),
    Use("string", "[int]", "explode @"),
]


def shape_pattern(random: Random, depth: int, names: list[str]) -> str:
    """A pattern for a shape. Each name that it binds is added to `names`, with its sort."""
    def part(sort: str, *literals: str) -> str:
        choice = random.choice(("_", "name", *literals))
        if choice == "name":
            names.append(f"x{len(names)}: {sort}")
            return f"$x{len(names) - 1}"
        return choice

    def inner() -> str:
        return f"({shape_pattern(random, depth - 1, names)})"

    form = random.choice(("Dot", "Gap", "Line", "Word", "any", *(("Both", "Both", "Many") * depth)))
    if form == "Line":
        return f"Line {part('int', '0', '1', '(-1)')}"
    if form == "Word":
        return "Word " + part("string", '""', '"a"', '"ab"')
    if form == "Both":
        return f"Both {inner()} {inner()}"
    if form == "Many":
        return f"Many ({inner()} :: _) {part('int')}"
    return part("shape") if form == "any" else form


def overlapping_match(random: Random) -> str:
    def arm() -> str:
        names: list[str] = []
        pattern = shape_pattern(random, 2, names)
        return pattern + " -> {" + "; ".join(["t", *names]) + "}"

    arms = [arm() for _ in range(random.randint(2, 7))]
    return "match {shape} with " + " | ".join([*arms, "_ -> {t}"])


CONSTRUCTORS = [
    leaf("shape", "`Dot Gap`", 2),
    leaf("shape", "Line {int}", 4),
    leaf("shape", "Word {string}", 2),
    leaf("maybe a", "Nothing"),
    leaf("maybe a", "Just {a}", 6),
    leaf("point", "Point {int} {int} {int}", 20),
    Rule("shape", "Both {shape} {shape}", 40),
    Rule("shape", "Many {[shape]} {int}", 10),
    Rule("shape", "foldl Both {shape} (map Line {[int]})", 6),
    Rule("shape", """letrec $f $n = if $n <= 0 then {shape} else Both {shape; n: int} ($f ($n - 1))
                     in $f {Count}""", 6),
    Rule("a -> maybe a", "Just", 30),
    Rule("int -> point", "Point {int} {int}", 30),
    Rule("int", "weigh {shape}", 4),
    Rule("t", overlapping_match, 3),
    Rule("t", "match {maybe a} with Just $x -> {t; x: a} | Nothing -> {t}", 2),
    Rule("int", """letrec $f $n $p = match $p with Point $x $y $z -> if $n <= 0 then Point $z $x $y
                     else match $f ($n - 1) (Point $y $z {int; x: int}) with
                       Point $a $b $c -> Point $b $c {int; a: int}
                   in match $f {Count} (Point {int} 1 2) with
                     Point $u $v $w -> $u - $v + 2 * $w"""),
    # A `switch` in a loop, which some of its cases leave.
    Rule("int", """letrec $f $xs $s = match $xs with [] -> $s | $x :: $r -> (match $x with
                     Dot -> $f $r ($s + 1) | Line $n -> $f $r {int; n: int; s: int} | Gap -> $s
                     | Both $a $b -> $f ($a :: $b :: $r) (2 * $s) | _ -> {int; s: int})
                   in 1 + $f {[shape]} {int}""", 2),
]

STRINGS = [
    leaf("string", r'`"" "a" "a" "ab" "é\n" "\"%s\\" "??/"`', 6),
    leaf("string", '"' + "long enough that a join makes a rope of it " * 2 + '"'),
    Rule("string", "{string} ++ {string}", 30),
    Rule("string", "show {d}", 15),
    Rule("string", r"implode (map (\$c. 200 + $c % 100) {[int]})", 6),
    Rule("string", r"""foldl (\$s $n. $s ++ show $n ++ "·") {string} (range {int} {Many})""", 4),
    Rule("[int]", "explode {string}", 6),
    Rule("t", """match {string} with "" -> {t} | "a" -> {t} | "aa" -> {t}
                 | $s -> {t; s: string}"""),
]

COMPARISONS = [
    Rule("bool", "equal {d} {d}", 12),
    Rule("bool", "let $x = {d} in equal ($x, {int}) (hide {Count} $x, {int})", 5),
    Rule("bool", "equal {shape} `Dot Gap`", 3),
    Rule("int", "compare {d} {d}", 3),
    Rule("int", "compare ({Edge} + {int} % 3) {Edge}"),
    Rule("[int]", r"""map fst (items (remove {int}
                      (foldl (\$d $k. insert $k () $d) empty {[int]})))"""),
    Rule("t", "match find {d} (insert {d} {t} empty) with Some $x -> $x | None -> {t}", 0.5),
]

RULES = CONSTRUCTORS + STRINGS + COMPARISONS

ERRORS = [
    Rule("t", "if {Rare} then stop {string} else {t}", 0.5),
    Rule("t", "if {Rare} then (match {shape} with Line $n -> {t; n: int}) else {t}", 0.3),
    Rule("string", "implode [{int} % 7 + 4]", 2),
]

TYPEERRORS = [
    leaf("Wrong", "{string} `+ = ++` {int}"),
    leaf("Wrong", "`compare equal` {d} {int -> int}"),
    leaf("Wrong", "{point}.1"),
]

UNTYPED = [
    Rule("bool", "equal {d} {e}", 5),
    Rule("int", """match (if {bool} then {d} else {e}) with Dot -> 1 | Nothing -> 2 | Just _ -> 3
                   | (_, _, _) -> 4 | Point _ _ _ -> 5 | "a" -> 6 | _ -> {int}""", 2),
]
