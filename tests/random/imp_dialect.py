"""Random programs in `imp`. Every loop counts in a variable that its body cannot name."""
from random import Random

import integers
from grammar import Grammar, Input, Rule, leaf

EXPRESSIONS = [
    leaf("Variable", "`a b c x y`"),
    leaf("number", "`a b c x y`", 6),
    leaf("number", integers.small, 3),
    leaf("number", integers.edge, 0.7),
    leaf("Bound", integers.divisor),
    leaf("Edge", integers.near_the_word),
    Rule("number", "{number} `+ + -` {number}", 8),
    Rule("number", "{number} % {Bound} `* ×` {number}", 2),
    Rule("number", "{number} * `2 3 -1 2147483648`"),
    Rule("number", "{number} `/ % mod` {Bound}", 3),
    Rule("number", "{number} `/ %` (2 * {number} + 1)"),
    Rule("number", "{number} `/ %` ({number} % 13 - 5)", 0.2),
    Rule("number", "- {number}"),
    leaf("Test", "`true false True False`", 0.5),
    leaf("Test", "{number} `= != < <= > >= ≠ ≤` {number}", 12),
    Rule("Test", r"{Test} `/\ \/ => <=> and or && || ∧` {Test}", 3),
    Rule("Test", "`~ not ¬` {Test}"),
    Rule("Test", "`forall exists ∀ ∃` $i `in ∈` {number} % 4..{number} % 6. "
                 "{Test; i: number}"),
    Rule("Test", "`forall exists` $i in 4611686018427387901..4611686018427387905 + {number} % 3. "
                 "{Test; i: number}", 0.3),
    Rule("Test", "`forall exists` x in 0..x % 5. {Test}", 0.3),
    Rule("Test", "x != 0 `and && =>` {number} / x > {number}", 0.5),
]

# <od>, <fi> and <end> stand where the closing words go, in a program that has them.
COMMANDS = [
    leaf("Command", "skip", 0.3),
    leaf("Command", "{Variable} := {number}", 12),
    Rule("Command", "?{Variable}", 0.3),
    Rule("Command", "{Command}; {Command}", 6),
    Rule("Command", "{Command}; {Command}; {Command};", 2),
    Rule("Command", "if {Test} then {Command} else {Command}<fi>", 3),
    Rule("Command", "newvar {Variable} `:= =` {number} in {Command}<end>", 1.5),
    Rule("Command", "newvar $v := {number} in ({Command; v: number}; $v := $v + {number}; "
                    "{Command; v: number})<end>"),
    Rule("Command", "newvar $i := {number} % 6 in "
                    "while $i > 0 do ($i := $i - 1; {Command; i: number})<od><end>", 2),
    Rule("Command", "newvar $i := 0 in while $i < 4 and {Test; i: number} "
                    "do ({Command; i: number}; $i := $i + 1)<od><end>"),
    Rule("Command", "newvar $i := {Edge} in newvar $to := $i + 50 in while $i `< <=` $to "
                    "do (x := x `+ -` $i `/ %` {Bound}; $i := $i + `1 3`)<od><end><end>", 0.7),
    Rule("Command", "newvar $i := 60 in while $i != 0 do ($i := $i - 1; if y % 2 = 0 "
                    "then y := y / 2 else y := 3 * y + 1<fi>)<od><end>", 0.5),
    Rule("Command", "catchin {Failing} with {Command}", 2),
    Rule("Command", "if {number} % 13 = 5 then fail else skip<fi>", 0.2),
    leaf("Failing", "fail"),
    Rule("Failing", "{Command}; {Failing}; {Command}"),
    Rule("Failing", "if {Test} then {Failing} else {Command}<fi>"),
    Rule("Failing", "newvar {Variable} := {number} in ({Command}; {Failing})<end>"),
    Rule("Failing", "catchin {Failing} with {Failing}", 0.5),
    Rule("Failing", "newvar $i := 0 in while true do ({Command; i: number}; $i := $i + 1; "
                    "if $i > 3 then fail else {Failing}<fi>)<od><end>"),
]

OUTPUT = [leaf("Command", "!{number}", 4)]

# Both name each variable that an argument sets.
COMMAND = leaf("Program", "x := a + b + c;\n{Command};\n{Command};\n{Command};\n{Command}")
ASSERTION = leaf("Program", lambda random: random.choice(("a + b < c <=> {Test}",
                                                          "a + b + c + {number}")))


def with_closing_words(rule: Rule, words: list[str]) -> Rule:
    template = rule.template
    if isinstance(template, str):
        for word in ("od", "fi", "end"):
            template = template.replace(f"<{word}>", f" {word}" if word in words else "")
    return rule._replace(template=template)


def grammar(random: Random) -> Grammar:
    words = [word for word in ("od", "fi", "end") if random.random() < 0.3]
    program = ASSERTION if random.random() < 0.1 else COMMAND
    rules = [program, *EXPRESSIONS, *COMMANDS, *(OUTPUT if random.random() < 0.7 else [])]
    inputs = [Input((*(f"{name}={value}" for name, value in zip("abc", row)),
                     *random.choice(((), ("--state",)))), integers.stream(random))
              for row in integers.rows(random, 3)]
    return Grammar("imp", [with_closing_words(rule, words) for rule in rules],
                   size=random.choice((100, 200, 400)), inputs=inputs)
