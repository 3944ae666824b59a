"""Puts a benchmark after a crowd of unrelated code, in the benchmark's own dialect.

The crowd runs only for an argument that no list gives, and computes from that argument. So the
compiler can neither drop nor fold it, and yet it adds nothing to the work that is timed.
"""
import re
from itertools import cycle
from pathlib import Path

# In a template, {this} is its own name, {previous} the name of the one before, and {large} and
# {small} are constants that tell its copies apart. A function takes a list and a number.

LIBRARY = r"""
letrec map f xs = match xs with [] -> [] | x :: rest -> f x :: map f rest in
letrec fold f a xs = match xs with [] -> a | x :: rest -> fold f (f a x) rest in
letrec filter keep xs = match xs with
  | [] -> []
  | x :: rest -> if keep x then x :: filter keep rest else filter keep rest in
let larger a b = if a > b then a else b in
"""

FUNCTIONS = [
    r"""letrec {this} xs a = match xs with
  | [] -> a
  | x :: rest ->
      if x % {small} = 0 then {this} rest (larger a x) else {large} + {this} rest a in""",
    r"""let {this} xs a =
  fold (\best (u, v). larger best (u * {large} - v)) a (map (\x. (x, {previous} xs x)) xs) in""",
    r"""let {this} xs a = match xs with
  | [x, y] -> if x < a && y > {small} then {previous} xs y else x + {large}
  | _ -> {previous} [a, {large}] 0 in""",
    r"""letrec {this} xs a =
  if a <= 0 then {large} else a % {small} + 2 * {this} xs (a / {small}) in""",
    r"""let {this} xs a = match xs with [] -> a | x :: _ -> x * {small} + {large} in""",
    r"""let {this} xs a =
  fold (\sum x. sum + {previous} xs x) 0 (filter (\x. {previous} [x] a > {large}) xs) in""",
    r"""let {this} xs a =
  letrec go i low high = if i > a % 20 then low else go (i + 1) high (low + {small} * high) in
  go 0 {large} 1 in""",
    r"""letrec {this} xs a = match xs with
  | x :: y :: rest -> (let (low, high) = if x < y then (x, y) else (y, x) in
                       {this} (high :: rest) (a + {previous} rest low))
  | _ -> a - {large} in""",
]

# Numbers are Church's, and lists are Scott's.
PURE_LIBRARY = r"""
nil empty more = empty;
cons x rest empty more = more x rest;
add m n f x = m f (n f x);
times m n f = m (n f);
if_zero n yes no = n (\_. no) yes;
map f xs = xs nil (\x rest. cons (f x) (map f rest));
fold f a xs = xs a (\x rest. fold f (f a x) rest);
"""

PURE_FUNCTIONS = [
    r"{this} xs a = xs a (\x rest. if_zero x ({this} rest (add a {small})) ({this} rest x));",
    r"{this} xs a = fold (\sum x. add sum (times x {small})) a (map (\x. {previous} xs x) xs);",
    r"{this} xs a = xs {small} (\x rest. rest ({previous} xs x)"
    r" (\y _. {previous} rest (add y a)));",
    r"{this} xs a = a (\step. step (\low high next. next high (add low high)))"
    r" (\next. next {small} a) (\low high. low);",
    r"{this} xs a = xs a (\x _. add x {small});",
    r"{this} xs a = fold (\found x. if_zero ({previous} xs x) found"
    r" ({previous} nil x)) {small} xs;",
    r"{this} xs a = xs {small} (\x rest. add (times x a) ({this} rest ({previous} rest a)));",
]

# Each loop starts from the variable `crowd`, and leaves its result there.
LOOPS = [
    """(newvar i := 0 in
 while i < crowd % 50 do (crowd := (crowd * {small} + i) % 10007; i := i + 1));""",
    """(newvar a := crowd + {large} in newvar b := {small} * 360 in
 while b != 0 do (newvar rest := a % b in a := b; b := rest);
 crowd := crowd + a);""",
    """{this} := crowd * {large};
while {this} > 0 do (crowd := crowd + {this} % {small}; {this} := {this} / {small});""",
    """(newvar i := crowd % {small} in
 while i > 0 do (
   newvar j := 0 in
   while j < i do ((if (i + j) % 2 = 0 then crowd := crowd + j else crowd := crowd + {large});
                   j := j + 1);
   i := i - 1));""",
    """(newvar d := 2 in
 catchin (while d * d <= crowd do ((if crowd % d = 0 then fail else skip); d := d + 1))
 with crowd := crowd / d + {large});""",
]


def fill(templates: list[str], size: int) -> list[str]:
    """That many definitions, from the templates in turn."""
    return [template.format(this=f"other{i}", previous=f"other{i - 1}", large=i + 10,
                            small=i % 11 + 2)
            for i, template in zip(range(size), cycle(templates))]


def uncalled(templates: list[str], size: int) -> list[str]:
    """The names in `fill` that no later definition uses: all the rest is reached from them."""
    return [f"other{i}" for i in range(size)
            if i + 1 == size or "{previous}" not in templates[(i + 1) % len(templates)]]


def crowd_expression(program: str, size: int) -> list[str]:
    """For `eager` and `normal`, where a negative argument runs the crowd."""
    return [LIBRARY, *fill(FUNCTIONS, size),
            f"let others = [{', '.join(uncalled(FUNCTIONS, size))}] in",
            r"let crowd n = fold (\a f. (a + f [a % 7, 3 - n] a) % 1000) n others in",
            f"let benchmark = (\n{program}) in",
            r"\n. if n < 0 then crowd n else benchmark n"]


def crowd_term(program: str, size: int) -> list[str]:
    """For `pure`, which has no negative numerals, so that 0 runs the crowd."""
    names = uncalled(PURE_FUNCTIONS, size)
    others = "".join(f"cons {name} (" for name in names) + "nil" + ")" * len(names)
    return ["let", PURE_LIBRARY, *fill(PURE_FUNCTIONS, size),
            f"others = {others};",
            r"crowd n = fold (\sum f. add sum (f (cons n (cons 2 nil)) (add n 1))) n others;",
            f"benchmark = (\n{program})",
            r"in \n. if_zero n (crowd n) (benchmark n)"]


def crowd_command(program: str, size: int, variable: str) -> list[str]:
    """For `imp`, where a negative variable runs the crowd. The program has no closing words."""
    return [f"if {variable} < 0 then (", f"crowd := -{variable};", *fill(LOOPS, size),
            "!crowd) else skip;", program]


def crowded(source: Path, argument: str, size: int) -> str:
    """The text of `source` after `size` functions or loops. `argument` is the one it will get."""
    text = source.read_text()
    if source.suffix == ".imp":
        return "\n".join(crowd_command(text, size, argument.partition("=")[0]))
    line = re.search(r"^#lang (\w+).*\n", text, re.MULTILINE)
    heading, dialect = line.group(0, 1) if line else ("", "eager")
    surround = crowd_term if dialect == "pure" else crowd_expression
    return heading + "\n".join(surround(text.replace(heading, "", 1), size))
