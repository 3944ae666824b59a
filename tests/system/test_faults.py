"""What is said of a run that goes wrong, where that takes a terminal, a signal or two streams."""
import signal
import unittest

from harness import ROOT, SystemTest
from terminal import ANSWER_SECONDS, CTRL_C, TerminalTest

WAYS = (["eval"], ["run", "-g"])


class Layout(SystemTest):
    def test_a_fault_starts_on_a_line_of_its_own(self) -> None:
        self.write("p.lam", 'write "so far"; 1 / 0')
        for way in "eval", "run":
            self.assertRegex(self.shell(f"lambdac {way} p.lam 2>&1").out, r"^so far\np\.lam:1:17: ")
            apart = self.lambdac(way, "p.lam")
            self.assertEqual((apart.out, apart.err[:6]), ("so far", "p.lam:"))

    def test_the_caret_is_where_that_of_a_compile_error_would_be(self) -> None:
        for lead in "\t", '"漢字"; 1 / 1;\t', "0; " * 200:
            refused = self.lambdac("eval", "-e", f"{lead}x / 0").err.splitlines()[1:]
            refused[0] = refused[0].replace("x", "2")
            for way in "eval", "run":
                outcome = self.lambdac(way, "-e", f"{lead}2 / 0")
                self.assertEqual(outcome.err.splitlines()[1:], refused)

    def test_both_ways_list_the_same_few_callers(self) -> None:
        chain = "".join(f"f{i} x = 1 + f{i + 1} x\n" for i in range(100))
        self.write("p.lam", f"{chain}f100 x = x / 0\nf0 1\n")
        evaluated, built = (self.lambdac(*way, "p.lam") for way in WAYS)
        self.assertEqual(evaluated, built)
        self.assertEqual(len(built.err.splitlines()), 12)
        self.assertIn("p.lam: note: 93 more calls wait", built.err)


class Warnings(SystemTest):
    def test_none_of_our_programs_draws_one(self) -> None:
        paths = [path for folder in ("examples", "bench", "lib")
                 for ending in ("lam", "imp") for path in (ROOT / folder).rglob(f"*.{ending}")]
        self.assertGreater(len(paths), 30)
        for path in paths:
            with self.subTest(path=path):
                self.assertNotIn("warning", self.lambdac("--emit=ast", path, "-o", "-").err)


class OnATerminal(TerminalTest):
    def test_a_long_evaluation_says_where_it_is(self) -> None:
        self.write("p.lam", "letrec fact n = if n = 0 then 1 else n * fact n - 1 in fact 5")
        self.launch("eval", "p.lam")
        self.expect("p.lam:1:42: note: still running, ")
        self.answer(" calls deep in 'fact': does it reach its base case?", CTRL_C)
        self.expect("p.lam:1:42: error: interrupted, ")
        self.assertEqual(self.process.wait(ANSWER_SECONDS), -signal.SIGINT)

    def test_ctrl_c_names_a_loop_and_its_callers(self) -> None:
        self.write("p.lam", "spin n = if n = 0 then (print 77; spin 1) else spin n\n1 + spin 0")
        for way in WAYS:
            self.launch(*way, "p.lam")
            self.answer("77\r\n", CTRL_C)
            self.expect("error: interrupted")
            self.expect("p.lam:2:5: note: the program waits for this call of 'spin'")
            self.assertEqual(self.process.wait(ANSWER_SECONDS), -signal.SIGINT)

    def test_ctrl_c_gives_the_line_of_a_while(self) -> None:
        self.write("p.imp", "!77;\nwhile true do x := x + 1")
        self.launch("eval", "p.imp")
        self.expect("p.imp:2:")
        self.answer("note: still running", CTRL_C)
        self.expect("p.imp:2:")
        self.expect("error: interrupted")


if __name__ == "__main__":
    unittest.main()
