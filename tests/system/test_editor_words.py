"""The editors' words are read from the compiler's sources, so they must agree with the compiler."""
import re
import unittest

from harness import LAMBDAC, ROOT, SystemTest
from highlights import listed_words

BINDINGS = {"eager": "\\{}. 0", "normal": "\\{}. 0", "pure": "\\{}. x", "imp": "{} := 0"}


def words(dialect: str, *classes: str) -> set[str]:
    return {word for owner, name, members in listed_words() for word in members
            if owner == dialect and name in classes}


def quoted_words(*paths: str) -> set[str]:
    return {word for path in paths
            for word in re.findall(r'"([A-Za-z]+)"', (ROOT / path).read_text(encoding="utf-8"))}


@unittest.skipUnless((LAMBDAC.parent / "Makefile").exists(), "lambdac is not in a build tree")
class Words(SystemTest):
    def accepts(self, command: str, dialect: str, program: str) -> bool:
        return self.lambdac(command, f"--lang={dialect}", "-e", program).status == 0

    def test_the_keywords_are_just_the_words_that_cannot_be_bound(self) -> None:
        candidates = quoted_words("grammar/scanner.l")
        for dialect, binding in BINDINGS.items():
            with self.subTest(dialect=dialect):
                reserved = {word for word in candidates
                            if not self.accepts("free", dialect, binding.format(word))}
                self.assertLessEqual(words(dialect, "keyword"), reserved)
                self.assertLessEqual(reserved, words(dialect, "keyword", "boolean"))

    def test_the_predefined_names_are_just_those_that_need_no_binding(self) -> None:
        candidates = quoted_words("src/syntax/spelling.c", "src/resolve/predefined.c")
        for dialect in ("eager", "normal"):
            with self.subTest(dialect=dialect):
                known = {word for word in candidates
                         if self.accepts("eval", dialect, f"\\_. {word}")}
                self.assertEqual(words(dialect, "predefined", "boolean"), known)


if __name__ == "__main__":
    unittest.main()
