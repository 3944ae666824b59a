"""The front end at full size, and on files as editors save them."""
import unicodedata
import shutil
import unittest
from typing import Callable

from harness import ROOT, Outcome, SystemTest

DEPTH_LIMIT = 2_000_000
Shape = Callable[[int], str]

# Each gives a program that is nested as deep as its argument.
NESTINGS: dict[str, Shape] = {
    "brackets": lambda n: "(" * n + "1" + ")" * n,
    "lists": lambda n: "[" * n + "]" * n,
    "abstractions": lambda n: "\\x. " * n + "x",
    "conditions": lambda n: "if " * n + "true" + " then 1 else 2" * n,
    "definitions": lambda n: "let x = " * n + "1" + " in x" * n,
    "arms": lambda n: "match 1 with 0 -> 0 | x -> (" * n + "x" + ")" * n,
    "patterns": lambda n: "\\" + "(" * n + "x" + ",)" * n + ". x",
    "types": lambda n: "\\x:" + "(" * n + "int" + "->int)" * n + ". x",
    "else ifs": lambda n: "if true then 1 else " * n + "2",
    "dotless": lambda n: "#lang pure\n" + "\\x x (" * n + "x" + ")" * n,
    "loops": lambda n: "#lang imp\n" + "while true do " * n + "skip" + " od" * n,
    "quantifiers": lambda n: "#lang imp\n" + "forall x in 1..2. " * n + "true",
}

# Each gives a program whose depth, as the limit counts it, is exactly its argument.
AT_THE_LIMIT: dict[str, Shape] = {
    "brackets": NESTINGS["brackets"],
    "sum": lambda n: "1" + "+1" * (n - 1),
}

SAVED_FORMS: dict[str, Callable[[str], bytes]] = {
    "marked UTF-8": lambda text: text.encode("utf-8-sig"),
    "UTF-16 with CRLF": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "unmarked UTF-16": lambda text: text.encode("utf-16-be"),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "no-break spaces": lambda text: text.replace(" ", "\N{NO-BREAK SPACE}").encode(),
    "decomposed": lambda text: unicodedata.normalize("NFD", text).encode(),
    "no last line end": lambda text: text.rstrip().encode(),
}


class SourceText(SystemTest):
    def read(self, contents: str | bytes, name: str = "p.lam") -> Outcome:
        return self.lambdac("--emit=ast", self.write(name, contents).name, env={"LC_ALL": "C"})

    def assert_accepts(self, shapes: dict[str, Shape], size: int) -> None:
        for name, shape in shapes.items():
            with self.subTest(name):
                outcome = self.read(shape(size))
                self.assertEqual((outcome.status, outcome.err), (0, ""))

    def test_deep_nesting(self) -> None:
        self.assert_accepts(NESTINGS, 200_000)

    def test_a_long_chain(self) -> None:
        self.assert_accepts({"lets": lambda n: "let x = 1 in\n" * n + "x"}, 1_000_000)

    def test_a_wide_pattern(self) -> None:
        names = ", ".join(f"x{i}" for i in range(200_000))
        self.assert_prints(self.read(f"\\({names}). x0"), f"\\({names}). x0\n")

    def test_both_sides_of_the_depth_limit(self) -> None:
        self.assert_accepts(AT_THE_LIMIT, DEPTH_LIMIT)
        for name, shape in AT_THE_LIMIT.items():
            with self.subTest(name):
                self.assert_fails(self.read(shape(DEPTH_LIMIT + 1)), 1,
                                  f"the limit is {DEPTH_LIMIT} levels")

    def test_more_than_the_parser_can_stack(self) -> None:
        outcome = self.read("~" * (10 * DEPTH_LIMIT))
        self.assert_fails(outcome, 1, f"the limit is {DEPTH_LIMIT} levels")

    def test_a_hopeless_chain_is_refused_before_its_end(self) -> None:
        outcome = self.read("#lang pure\n" + "x " * (DEPTH_LIMIT + 9) + ")")
        self.assert_fails(outcome, 1, f"the limit is {DEPTH_LIMIT} levels")

    def test_many_unbound_names_are_all_reported(self) -> None:
        numbers = range(20_000)
        outcome = self.read("".join(f"let a{i} = b{i} in " for i in numbers) + "0")
        self.assertEqual(outcome.err.count("error: unbound name"), len(numbers))

    def test_examples_as_they_may_be_saved(self) -> None:
        shutil.copy(ROOT / "examples/interpreter.lam", self.folder)  # one imports it
        for example in sorted((ROOT / "examples").glob("*.*")):
            text = example.read_text(encoding="utf-8")
            clean = self.read(text, example.name)
            self.assertEqual(clean.status, 0)
            for name, save in SAVED_FORMS.items():
                with self.subTest(example=example.name, form=name):
                    outcome = self.read(save(text), example.name)
                    # A string is kept as it was typed.
                    plain = outcome.out.replace("\xa0", " ")
                    self.assertEqual(outcome._replace(out=plain), clean)

    def test_windows_1252(self) -> None:
        text = "let año’ = 6 × 7 – 1 in µf. año'"
        outcome = self.read(text.encode("cp1252"))
        self.assert_prints(outcome, "let año' = 6 * 7 - 1 in\nmu f. año'\n")

    def test_a_nul_is_named(self) -> None:
        self.assert_fails(self.read("1 + \0 2"), 1, "p.lam:1:5: error: invisible character U+0000")


class TheNoteOnPure(SystemTest):
    def suggests_pure(self, text: str) -> bool:
        outcome = self.lambdac("eval", "-e", text)
        self.assertEqual(outcome.status, 1, text)
        return "--lang=pure" in outcome.err

    def test_untyped_terms_get_it(self) -> None:
        for text in ("S K K", r"\x0. \x1. x2", r"\f\x f x", r"let id = \x. x; k = id in k 2",
                     r"let if = \b. b; in if y"):
            self.assertTrue(self.suggests_pure(text), text)

    def test_mistakes_in_eager_do_not(self) -> None:
        for text in ("let factorial n = n in factorail 3", "let twice f = f in twcie twice",
                     "if true then 1", r"\x. if x then x", "7 div 2", "true and false", "1e9",
                     "0x10", "while true do skip od", "let x = 5 in x --comment",
                     "let x = 1; y = 2 in x", "print x"):
            self.assertFalse(self.suggests_pure(text), text)


if __name__ == "__main__":
    unittest.main()
