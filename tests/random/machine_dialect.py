"""Random programs of LAMBDA++: the part of `eager` that its machine takes."""
from random import Random

from grammar import Grammar, Input, Rule, Use, leaf

RULES = [
    leaf("Program", r"\$n. {int; n: int}"),
    leaf("int", "`0 1 2 3 7 -4 4611686018427387904`"),
    leaf("bool", "`true false`"),
    leaf("a -> b", r"`\ λ` $x. {b; x: a}", 60),
    Rule("int", "{int} `+ - * + - * / mod` {int}", 10),
    Rule("int", "- {int}"),
    Rule("bool", "{int} `= != < <= > >=` {int}", 8),
    Rule("bool", r"{bool} `&& || /\ \/ => <=>` {bool}", 4),
    Rule("bool", "~{bool}"),
    Rule("t", "if {bool} then {t} else {t}", 3),
    Rule("t", "{a -> t} {a}", 3),
    Rule("t", "let $x = {a}, $y = {b} in {t; x: a; y: b}", 3),
    Rule("t", r"letrec $f $n = if $n <= 0 then {t} else {t -> t} ($f ($n - 1)) in $f `0 2 5`", 2),
    Rule("t", r"(mu $f. \$n. if $n <= 0 then {t; n: int} else $f ($n - 1)) `1 3`"),
    Rule("t", r"callcc \$k. {t; k: t -> int}", 3),
    Rule("t", r"(callcc \$k. \$x. $k (\$y. {t; x: a; y: a})) {a}"),
    Rule("int", "{int} + {bool}", 0.05),
]


def grammar(random: Random) -> Grammar:
    return Grammar("eager", RULES, size=random.choice((30, 60, 120)),
                   inputs=[Input((str(random.randint(-3, 9)),)) for _ in range(2)],
                   uses=[Use("a -> b", "b", "@ {a}")], sorts=["int", "int", "bool", "a -> b"],
                   fits_machine=True)
