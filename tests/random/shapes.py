"""Templates of no fixed shape: wide functions and loops, large closures, and matches."""
from random import Random


def names(count: int) -> list[str]:
    return [f"x{index}" for index in range(count)]


def spell(parameters: list[str]) -> str:
    return " ".join(f"${name}" for name in parameters)


def hole(sort: str, integers: list[str]) -> str:
    return "{" + sort + "".join(f"; {name}: int" for name in integers) + "}"


def blend(integers: list[str]) -> str:
    """An expression that shows whether each of the names had the right value."""
    return " + ".join([f"{2 * index + 1} * ${name}" for index, name in enumerate(integers)] + ["0"])


def wide_function(random: Random) -> str:
    """Up to 12 parameters, some ignored, perhaps with effects between them; called in parts."""
    parameters = names(random.randint(2, 12))
    chance = random.choice((0, 0, 0.3))
    heads = "".join(rf"\${name}. " + ("let _ = {Effect} in " if random.random() < chance else "")
                    for name in parameters)
    used = [name for name in parameters if random.random() < 0.8]

    def call() -> str:
        function = random.choice(("$f", "$f", "$f", "(first [$f] $f)", "(fst ($f, 0))",
                                  "(if {bool} then $f else $g)", "(hide {Count} $f)"))
        cut = random.randint(1, len(parameters))
        early, late = " {int}" * cut, " {int}" * (len(parameters) - cut)
        return random.choice((f"{function}{early}{late}",
                              f"(let $part = {function}{early} in $part{late} - $part{late})"))

    split = random.randint(1, len(parameters) - 1)
    other = rf"\{spell(parameters[:split])}. hide 1 (\{spell(parameters[split:])}. {blend(used)})"
    calls = " + ".join(call() for _ in range(random.randint(1, 3)))
    return f"let $f = {heads}{blend(used)} + {hole('int', used)}, $g = {other} in {calls}"


def wide_loop(random: Random) -> str:
    """One or two functions whose parameters are kept, swapped, changed or ignored on each call."""
    parameters = names(random.randint(1, 11))
    as_tuple = random.random() < 0.3

    def group(items: list[str]) -> str:
        return f"({', '.join(items)})" if as_tuple else " ".join(items)

    def definition(name: str, callee: str) -> str:
        changed = [random.choice((f"${own}", f"${own}", f"${random.choice(parameters)}",
                                  f"(${own} + $n)", hole("int", ["n", own])))
                   for own in parameters]
        result = blend([own for own in parameters if random.random() < 0.7])
        pending = random.choice(("", "", "$n + "))
        return (f"${name} $n {group([f'${own}' for own in parameters])} = if $n <= 0 "
                f"then {result} else {pending}${callee} ($n - 1) {group(changed)}")

    definitions = random.choice((definition("f", "f"),
                                 f"{definition('f', 'g')}, {definition('g', 'f')}"))
    return f"letrec {definitions} in $f {{Count}} {group(['{int}'] * len(parameters))}"


def wide_recursion(random: Random) -> str:
    """Two functions that wait for each other, with more arguments than registers, some lists."""
    integers = names(random.randint(4, 9))
    lists = [f"l{index}" for index in range(random.randint(2, 4))]
    total = " + ".join([blend(integers), *(f"digest ${name}" for name in lists)])

    def definition(name: str, callee: str) -> str:
        passed = [f"(${other} + $n)" for other in random.sample(integers, len(integers))]
        passed += [f"(${random.choice(integers)} :: ${other})"
                   for other in random.sample(lists, len(lists))]
        call = f"${callee} ($n - 1) {' '.join(passed)}"
        again = random.choice((call, f"{call} - ({total})", f"{call} - $x0 * {call} % 5"))
        return f"${name} $n {spell(integers + lists)} = if $n <= 0 then {total} else {again}"

    start = " ".join(["{int}"] * len(integers) + ["{[int]}"] * len(lists))
    return (f"letrec {definition('f', 'g')}, {definition('g', 'f')} "
            f"in $f {{Count}} {start} - $g 2 {start}")


def long_function(random: Random) -> str:
    """So many steps that the function is cut, with lists that are live across the cuts."""
    steps = ["$x0 = {[int]}", "$x1 = range {int} 2"]
    for index in range(2, random.choice((70, 120))):
        near, far = f"$x{index - 1}", f"$x{random.randrange(index)}"
        steps.append(f"$x{index} = " + random.choice((
            f"hide 1 (first {far} 1 + {index} :: {near})",
            f"if first {near} 0 % 2 = 0 then hide 1 {far} else {index} :: {near}",
            f"match hide 1 {near} with [] -> {far} | $h :: _ -> [$h % 7, first {far} 2]")))
    kept = " + ".join(f"digest $x{index}" for index in random.sample(range(len(steps)), 6))
    return "".join(f"let {step} in " for step in steps) + f"{kept} + digest $x{len(steps) - 1}"


def large_closure(random: Random) -> str:
    captured = names(random.choice((7, 9, 17, 33, 80, 130)))
    definitions = ", ".join(f"${name} = $seed + {index}" for index, name in enumerate(captured))
    return (f"let $seed = {{int}} in let {definitions} in "
            rf"let $f = hide {{Count}} (\$y. $y + {blend(captured)}) in $f {{int}} - 2 * $f 1")


# What a match looks at, as its kind and the shapes of its parts.
Shape = tuple[str, list["Shape"]]


def shape(random: Random, depth: int) -> Shape:
    kind = random.choice(("tuple", "tuple", "list", "int", "bool")[0 if depth else 3:])
    count = {"tuple": random.randint(2, 3), "list": 1}.get(kind, 0)
    return kind, [shape(random, depth - 1) for _ in range(count)]


def subject(random: Random, of: Shape) -> str:
    kind, parts = of
    if kind == "tuple":
        return f"({', '.join(subject(random, part) for part in parts)})"
    if kind == "list":
        items = ", ".join(subject(random, parts[0]) for _ in range(random.randint(1, 2)))
        return random.choice((f"[{items}]", f"(take ({{int}} % 3) [{items}])"))
    return "({int} % 3)" if kind == "int" else "{bool}"


def pattern(random: Random, of: Shape, bound: list[str], stray: float) -> str:
    """`stray` is the chance that a part is a pattern for some other shape."""
    kind, parts = of
    if random.random() < stray:
        return random.choice(("1", "true", "()", "[]", "[_]", "(_ :: _)", "(_, _)", "(_, 0, _)"))
    if kind == "int" and random.random() < 0.5:
        bound.append(f"x{len(bound)}")
        return f"${bound[-1]}"
    if random.random() < (0.5 if kind == "bool" else 0.1):
        return "_"

    def inner(part: Shape) -> str:
        return pattern(random, part, bound, stray)

    if kind == "tuple":
        return f"({', '.join(map(inner, parts))})"
    if kind == "list" and random.random() < 0.5:
        return f"({inner(parts[0])} :: {inner(of)})"
    if kind == "list":
        return f"[{', '.join(inner(parts[0]) for _ in range(random.randint(0, 2)))}]"
    return "`0 0 1 2 -1 4611686018427387904`" if kind == "int" else "`true false`"


def overlapping_match(random: Random, stray: float = 0) -> str:
    of = ("tuple", [shape(random, 2), shape(random, 1)])
    arms = []
    for _ in range(random.randint(2, 6)):
        bound: list[str] = []
        arms.append(f"{pattern(random, of, bound, stray)} -> {hole('t', bound)}")
    looked_at = random.choice(("", "hide {Count} ")) + subject(random, of)
    return f"match {looked_at} with {' | '.join(arms)} | _ -> {{t}}"
