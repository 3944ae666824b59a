"""The manual page, the completion script and the reference page all agree with --help."""
import re
import shlex
import unittest

from harness import ROOT, SystemTest

OPTION = re.compile(r"(?<![\w-])-(?:-[a-z][a-z-]*|O\d|Werror|[a-zI]\b)")
MANUAL = ROOT / "data/lambdac.1.in"


def options_of(help: str) -> set[str]:
    return set(OPTION.findall(" ".join(re.findall(r"^  (-.*?)(?:  |$)", help, re.M))))


class Manuals(SystemTest):
    def setUp(self) -> None:
        super().setUp()
        self.help = self.summary = self.lambdac("--help").out
        self.helps = {name: self.lambdac(name, "--help").out for name in self.names("Commands")}
        self.help = "\n".join([self.summary, *self.helps.values()])
        self.options = options_of(self.help)
        self.assertIn("--tuple-base", self.options)

    def section(self, heading: str) -> list[str]:
        """The lines of the help under a heading."""
        return self.help.split(f"\n{heading}:\n")[1].split("\n\n")[0].splitlines()

    def names(self, heading: str) -> list[str]:
        return [line.split()[0] for line in self.section(heading)]

    def assert_describes_all(self, text: str, terms: list[str]) -> None:
        """`terms` are what the text defines: no option is missing there, and none is stale."""
        self.assertEqual(set(OPTION.findall(" ".join(terms))), self.options)
        variables = re.findall(r"\b[A-Z_]{2,}", " ".join(self.section("The environment")))
        for name in self.names("Commands") + variables:
            self.assertRegex(" ".join(terms), rf"\b{name}\b")
        for word in self.names("Stages") + re.findall(r"=(\w+\|\S+)", self.help):
            self.assertRegex(text, rf"\b{re.escape(word)}\b")

    def test_each_help_is_short_and_has_its_own_options(self) -> None:
        for text in (self.summary, *self.helps.values()):
            self.assertLessEqual(len(text.splitlines()), 60)
            self.assertLessEqual(max(map(len, text.splitlines())), 80)
        self.assertIn("--up-to", options_of(self.helps["equal"]))
        self.assertNotIn("--up-to", options_of(self.helps["eval"]))

    def test_the_manual_page(self) -> None:
        text = MANUAL.read_text().replace("\\-", "-")
        self.assert_describes_all(text, re.findall(r"^\.TP\n(.*)", text, re.M))

    def test_the_manual_page_is_well_formed(self) -> None:
        self.need("groff")
        self.assert_prints(self.call("groff", "-man", "-Tutf8", "-ww", "-z", MANUAL), "")

    def test_the_reference_page(self) -> None:
        text = (ROOT / "docs/command-line.md").read_text().replace("\\|", "|")
        self.assert_describes_all(text, re.findall(r"^\| (`.*?) \| ", text, re.M))

    def complete(self, *words: str) -> list[str]:
        outcome = self.shell(f"""source {shlex.quote(str(ROOT / 'data/lambdac.bash'))}
                                 COMP_WORDS=(lambdac {shlex.join(words)}) COMP_CWORD={len(words)}
                                 _lambdac lambdac; printf '%s\\n' "${{COMPREPLY[@]}}" """)
        self.assertEqual(outcome.err, "")
        return outcome.out.split()

    def test_completion(self) -> None:
        for command in (words.split() for words in ("", "eval", "equal")):
            self.assertEqual({word.rstrip("=") for word in self.complete(*command, "-")},
                             options_of(self.helps[(command or ["build"])[0]]))
        self.assertEqual(self.complete(""), self.names("Commands"))
        self.assertEqual(self.complete("run", "--la"), ["--lang="])
        self.assertEqual(self.complete("--lang", "=", "p"), ["pure"])
        self.assertEqual(self.complete("--emit", "="), self.names("Stages"))
        passes = " ".join(self.section("Passes")).split()
        self.assertEqual(self.complete("--dump-after", "="), passes)
        self.assertEqual(self.complete("--passes", "=", "a,"), [f"a,{name}" for name in passes])
        self.write("even.lam", "")
        self.assertEqual(self.complete("ev"), ["eval", "even.lam"])


if __name__ == "__main__":
    unittest.main()
