"""Random terms of `pure`.

Most of a term is built by type, from Church's encodings and an `atom` that is made of free names,
and so has a normal form. A `Wild` part is untyped, and reuses three names to invite capture.
"""
from random import Random

from grammar import Grammar, Input, Rule, Use, leaf

LIBRARY = {
    "yes": "let yes t f = t in",
    "no": "let no t f = f in",
    "pair": "let pair a b s = s a b in",
    "succ": "let succ n f x = f (n f x) in",
    "plus": "let plus m n f x = m f (n f x) in",
    "pred": r"let pred n f x = n (\g h. h (g f)) (\u. x) (\u. u) in",
    "zero": r"let zero n = n (\u. no) yes in",
    "fix": r"let fix f = (\x. f (x x)) (\x. f (x x)) in",
    "omega": r"let omega = (\x. x x) (\x. x x) in",
}

USES = [
    Use("a -> b", "b", "@ {a}"),
    Use("(a, b)", "a", "@ yes"),
    Use("(a, b)", "b", "@ no"),
    Use("numeral", "atom", "@ {atom -> atom} {atom}"),
    Use("truth", "atom", "@ {atom} {atom}"),
]

TYPED = [
    leaf("atom", "`f x y z`"),
    leaf("numeral", "`0 1 2 2 3`"),
    leaf("truth", "`yes no`"),
    leaf("(a, b)", "pair {a} {b}", 30),
    leaf("a -> b", r"\$x. {b; x: a}", 60),
    Rule("a -> b", r"\$x `. ->` {b; x: a}", 10),
    Rule("atom", "`f x y z` {a}", 4),
    Rule("atom", "`f x y z` {a} {b}", 4),
    Rule("atom", "{numeral} {atom -> atom} {atom}", 2),
    Rule("numeral", "`succ pred` {numeral}", 6),
    Rule("numeral", "plus {numeral} {numeral}", 4),
    Rule("numeral", r"\$f. 2 ({numeral} $f)"),
    Rule("truth", "zero {numeral}", 8),
    Rule("t", "{a -> t} {a}", 3),
    Rule("t", "{a -> b -> t} {a} {b}"),
    Rule("t", "{truth} {t} {t}", 2),
    Rule("t", "{(t, a)} yes"),
    Rule("t", "let $x = {a} in {t; x: a}", 2),
    Rule("t", "let $f $x = {b; x: a}; $y = {c; f: a -> b} in {t; f: a -> b; y: c}", 2),
    Rule("t", "`2 3` {t -> t} {t}", 0.5),
    Rule("t", r"(\u. {t}) omega", 0.5),
    Rule("t", "let $f $n $x = zero $n $x ($f (pred $n) {t; n: numeral}) in $f {numeral} {t}", 0.7),
    Rule("t", r"fix (\$f $n. zero $n {t} ({t -> t} ($f (pred $n)))) {numeral}", 0.7),
]

WILD = [
    leaf("Wild", "`x y z`"),
    Rule("Wild", r"\`x y z`. {Wild}", 3),
    Rule("Wild", "`x y z` {Wild} {Wild}"),
    Rule("Wild", "{Wild} {Wild}"),
    Rule("Wild", r"(\`x y z` `x y z`. {Wild}) {Wild}", 2),
]

SCOPE = "m: numeral; n: numeral"
TERM = leaf("Program", "\\$m $n. result\n{atom; #}\n{a; #}\n{numeral; #}\n{atom; #}\n{b; #}\n{Wild}"
            .replace("#", SCOPE))
NUMERAL = leaf("Program", f"\\$m $n. plus {{numeral; {SCOPE}}} {{numeral; {SCOPE}}}")
ITEMS = leaf("Program", "$v = {numeral}\n$f $x = {atom; x: atom; v: numeral}\n{atom; #}\n"
                        "\\$m $n. plus {numeral; #; m: numeral} {numeral; #; n: numeral}"
             .replace("#", "v: numeral; f: atom -> atom"))


def grammar(random: Random) -> Grammar:
    flags = random.choice(((), (), (), ("--eta",), ("--church",)))
    rows = [(str(random.randint(0, 4)), str(random.randint(0, 4))) for _ in range(3)]
    program = random.choice((ITEMS, *[NUMERAL if "--church" in flags else TERM] * 2))
    return Grammar("pure", [program, *TYPED, *WILD], heading="" if program is ITEMS else None,
                   size=random.choice((60, 120, 200)), inputs=[Input(row) for row in rows],
                   uses=USES, library=LIBRARY, flags=flags,
                   sorts=["atom", "atom", "numeral", "numeral", "truth", "a -> b", "(a, b)"])
