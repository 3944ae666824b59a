"""Properties of `free`, `subst`, `equal` and `check`, on seeded random terms of `pure`."""
import re
import unittest
from random import Random

from harness import SystemTest

NAMES = "x y z x1".split()
ROUNDS = 60
PRELUDE = "let K = \\x y -> x\nlet S = \\x y z -> x z (y z)\n"
ARROWS = {"β": "=b>", "δ": "=d>", "numeral": "=d>", "η": "=e>"}

Term = tuple[str, frozenset[str]]  # its text, and its free names


def random_term(random: Random, size: int, constants: str = "") -> Term:
    if size <= 1:
        name = random.choice(NAMES + constants.split())
        return name, frozenset({name} & set(NAMES))
    if random.random() < 0.4:
        name, (body, free) = random.choice(NAMES), random_term(random, size - 1, constants)
        return f"(\\{name}. {body})", free - {name}
    split = random.randint(1, size - 1)
    (left, first), (right, second) = (random_term(random, part, constants)
                                      for part in (split, size - split))
    return f"({left} {right})", first | second


class Terms(SystemTest):
    def pure(self, command: str, *words: str) -> str:
        outcome = self.lambdac(command, "--lang=pure", *words)
        self.assertEqual(outcome.status, 0, (words, outcome))
        return outcome.out.strip()

    def free(self, text: str) -> set[str]:
        return set(self.pure("free", "-e", text).split()[1:])

    def test_the_free_names_after_a_substitution(self) -> None:
        for random in map(Random, range(ROUNDS)):
            text, free = random_term(random, 12)
            terms = {name: random_term(random, 4) for name in random.sample(NAMES, 2)}
            result = self.pure("subst", "-e", text, *(f"{x}={t}" for x, (t, _) in terms.items()))
            self.assertEqual(self.free(text), free)
            self.assertEqual(self.free(result), {inner for name in free for inner in
                                                 (terms[name][1] if name in terms else [name])})

    def test_a_substitution_is_what_a_step_does(self) -> None:
        for random in map(Random, range(ROUNDS)):
            (body, _), (argument, _) = random_term(random, 10), random_term(random, 4)
            result = self.pure("subst", "-e", body, f"x={argument}")
            self.assertEqual(self.pure("check", "-e", f"conf a : (\\x. {body}) {argument} "
                                                      f"=b> {result}"), "a: ok")

    def trace(self, text: str, *flags: str) -> list[tuple[str, str]]:
        """Each term, with the rule of the step to it."""
        out = self.lambdac("eval", "--lang=pure", "--trace", "--rules", "--steps=25", *flags,
                           "-e", PRELUDE + text).out
        return [(term, rule) for term, rule in re.findall(r"(?m)^[→ ] (.*?)(?:  \[(.*)\])?$", out)]

    def check(self, first: str, steps: list[tuple[str, str]]) -> int:
        text = f"{PRELUDE}conf a : {first}" + "".join(f"\n  {a} {term}" for a, term in steps)
        return self.lambdac("check", "-", stdin=text).status

    def test_check_takes_each_trace_and_refuses_a_changed_step(self) -> None:
        step_count = 0
        for random in map(Random, range(ROUNDS)):
            text, _ = random_term(random, 14, "K S 2")
            flags = random.choice(("--eta", "--order=applicative", "--order=eager", "")).split()
            (first, _), *rest = self.trace(text, *flags)
            steps = [(ARROWS[rule], term) for term, rule in rest]
            self.assertEqual(self.check(first, steps), 0, (text, flags))
            if steps:
                index = random.randrange(len(steps))
                steps[index] = (steps[index][0], f"wrong ({steps[index][1]})")
                self.assertEqual(self.check(first, steps), 6, (text, flags))
            step_count += len(steps)
        self.assertGreater(step_count, 3 * ROUNDS)

    def test_the_orders_are_those_of_the_arrows(self) -> None:
        for random in map(Random, range(ROUNDS)):
            text, _ = random_term(random, 20)
            for order, arrow in (("full", "n"), ("applicative", "p")):
                (first, _), *rest = self.trace(text, f"--order={order}")
                steps = [(f"={arrow}>", term) for term, _ in rest]
                steps += [(f"<{arrow}*=", first)]
                self.assertEqual(self.check(first, steps), 0, (text, order))

    def test_many_steps_are_found_in_any_order(self) -> None:
        for random in map(Random, range(ROUNDS)):
            text, _ = random_term(random, 25, "K S 2")
            picks = "".join(f"{random.randint(1, 4)}\n" for _ in range(8))
            out = self.lambdac("repl", "--lang=pure", stdin=f"{PRELUDE}:step {text}\n{picks}").out
            for last in re.findall(r"(?m)^→ (.*)  \[", out)[-1:]:
                self.assertEqual(self.check(text, [("=*>", last)]), 0, (text, last))

    def test_newvar_stays_where_ref_is_hidden(self) -> None:
        text = "data t = ref\nnewvar y := 2 in val y\n"
        self.assertIn(text, self.lambdac("--emit=core", "-e", text).out)

    def test_equal_compares_types_and_imports(self) -> None:
        for first, second in (("data t = A | B\nA", "data t = B | A\nA"),
                              ("import list\nmap", "map")):
            self.assertEqual(self.lambdac("equal", "-e", first, "-e", second).status, 6)
            self.assert_prints(self.lambdac("equal", "-e", first, "-e", first), "true\n")

    def test_a_file_of_elsa_is_pure_however_it_is_saved(self) -> None:
        text = "let I = \\x -> x\r\n\r\neval a :\r\n\tI\u00a0b\r\n\t=~> b"
        for encoding in ("utf-8-sig", "utf-16", "cp1252"):
            self.write("my answers.LC", text.encode(encoding))
            self.assert_prints(self.lambdac("check", "my answers.LC"), "a: ok\n")
        self.assert_fails(self.lambdac("free", "my answers.LC"), 1, "only 'lambdac check'")

    def test_a_text_takes_the_dialect_of_the_file_beside_it(self) -> None:
        self.write("a.lc", "\\x -> if x")
        self.assert_prints(self.lambdac("equal", "-e", "\\y. if y", "a.lc"), "true\n")
        self.assert_prints(self.lambdac("equal", "-e", "\\y. y", "-e", "\\x. x"), "true\n")
        self.assert_fails(self.lambdac("equal", "a.lc"), 2, "two programs")


if __name__ == "__main__":
    unittest.main()
