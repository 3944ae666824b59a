"""Commands and options: what they do, and how a bad command line is refused."""
import os
import pty
import shlex
import subprocess
import unittest
from typing import Mapping

from harness import LAMBDAC, SystemTest

ESCAPE = "\x1b["

# A command line, and a part of the message that it earns.
MISTAKES = {
    "": "no program",
    "run": "no program",
    "--typd p.lam": "did you mean '--typed'?",
    "--emti=c p.lam": "did you mean '--emit'?",
    "-emit=c p.lam": "did you mean '--emit'?",
    "-static p.lam": "did you mean '--static'?",
    "--colour=never p.lam": "did you mean '--color'?",
    "-x p.lam": "unknown option '-x'; 'lambdac build --help' lists them",
    "--emit=closure p.lam": "did you mean 'closures'?",
    "--lang=lazy p.lam": "one of eager, normal, pure, imp, not 'lazy'",
    "-O3 p.lam": "one of 0, 1, 2",
    "--passes=nonesuch p.lam": "not 'nonesuch'",
    "--dump-after=nonesuch p.lam": "not 'nonesuch'",
    "eval --steps=-1 p.lam": "a natural number, not '-1'",
    "eval --steps=1e6 p.lam": "a natural number",
    "eval --trace=yes p.lam": "no value",
    "p.lam -o": "'-o' needs a value",
    "p.lam -o ''": "'-o' needs a value",
    "p.lam --lang": "'--lang' needs one of",
    "evl p.lam": "unknown command 'evl'; did you mean 'eval'?",
    "p.lam 5": "lambdac run FILE ARG",
    "-e 1 p.lam": "two programs",
    "-e 1 -e 2": "only once",
    "missing.lam": "cannot read 'missing.lam': No such file",
    "eval .": "cannot read '.': Is a directory",
    "--trace p.lam": "'--trace' is for the command 'eval'",
    "run -o p p.lam": "'-o' is for the command 'build', not for 'run'",
    "eval -O0 p.lam": "not for 'eval'",
    "type --church p.lam": "not for 'type'",
    "--emit=c --static p.lam": "for making an executable",
    "p.lam -v -o p.c": "for making an executable",
    "eval --let=subst p.lam": "without '--typed'",
    "eval p.lam --trace": "must come before the program",
    "eval --church p.lam": "for the dialect 'pure', but the program is in 'eager'",
    "eval --eta p.lam": "for the dialect 'pure'",
    "eval --each-line p.lam": "for the dialect 'pure'",
    "eval --order=normal p.lam": "for the dialect 'pure'",
    "eval --state p.lam": "for the dialect 'imp'",
    "eval --lang=pure --tuple-base=0 p.lam": "for the dialect 'eager' or 'normal'",
}

# A command line, and what it prints.
USES = {
    "eval p.lam": "42",
    "eval -- p.lam": "42",
    "--color never eval p.lam": "42",
    "type p.lam": "int",
    "type p.lam --typed": "int",
    "eval -e '\\a b. a - b' -3 4": "-7",
    "eval -e'\\a. a' -- -3": "-3",
    "run -e '\\a b. (b, a)' -3 true": "(true, -3)",
    "eval -e '(5, 6).1' --tuple-base=0": "6",
    "eval --lang=normal -e '(\\x. 1) error'": "1",
    "eval --lang=pure --church -e '\\n. n 2' 3": "8",
    "run --lang=pure --church -e '\\n. n 2' 3": "8",
    "eval --lang=pure --eta -e '\\x. f x'": "f",
    "run --lang=pure --eta --each-line -e '\\x. f x\ng'": "f\ng",
    "eval --lang=imp --state -e '!x' x=2": "2\nx = 2",
    "eval --lang=imp -e '!x' x=2 --state": "2\nx = 2",
    "eval --typed --let=subst -e 'let unused = \\x. x x in 1'": "1",
    "eval --steps=99999999999999999999999 p.lam": "42",
    "--emit=ast -e '(1 + (2 * 3))'": "1 + 2 * 3",
}


class CommandLine(SystemTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("p.lam", "42\n")

    def test_mistakes_are_explained_and_make_nothing(self) -> None:
        for line, phrase in MISTAKES.items():
            with self.subTest(line):
                outcome = self.lambdac(*shlex.split(line))
                self.assert_fails(outcome, 2, "lambdac: error: ", phrase)
                self.assertEqual((outcome.out, self.listing()), ("", ["p.lam"]))

    def test_options_reach_their_stages(self) -> None:
        for line, out in USES.items():
            with self.subTest(line):
                self.assert_prints(self.lambdac(*shlex.split(line)), f"{out}\n")

    def test_help_and_version_need_no_program(self) -> None:
        for option, start in (("--help", "usage: "), ("-h", "usage: "), ("--version", "lambdac 1")):
            outcome = self.lambdac("eval", option)
            self.assertEqual((outcome.status, outcome.err), (0, ""))
            self.assertTrue(outcome.out.startswith(start), outcome.out)
            self.assertLessEqual(max(map(len, outcome.out.splitlines())), 80)

    def test_messages_name_where_the_program_came_from(self) -> None:
        self.assert_fails(self.lambdac("eval", "-", stdin="1 / 0"), 3, "<stdin>:1:1: error")
        self.assert_fails(self.lambdac("type", "-e", " x"), 1, "<command line>:1:2: error")

    def test_typed_makes_every_command_refuse(self) -> None:
        for command in ("build", "run", "eval", "type", "--emit=c", "free", "equal -e 1"):
            outcome = self.lambdac(*command.split(), "--typed", "-e", "if true then 1 else false")
            self.assert_fails(outcome, 1, "int", "bool")
        self.assert_fails(self.lambdac("subst", "--typed", "-e", "x + true", "x=1"), 1, "bool")
        self.assert_prints(self.lambdac("free", "--typed", "-e", "x + 1"), "free: x\n")

    def test_what_was_meant_for_a_source_is_suggested(self) -> None:
        self.write("p.lam", "1")
        self.assert_fails(self.lambdac("eval", "p"), 2, "cannot read 'p'", "did you mean 'p.lam'?")
        self.assert_prints(self.lambdac("p.lam"), "")
        self.assert_fails(self.lambdac("eval", "p"), 1, "is an executable", "did you mean 'p.lam'?")
        self.assert_fails(self.lambdac("eval", "6 * 7"), 2, "put -e before it")
        self.assertNotIn("-e", self.lambdac("eval", "my file.lam").err)

    def test_run_passes_on_input_and_status(self) -> None:
        outcome = self.lambdac("run", "-e", "print (read ()); 1 true", stdin="7")
        self.assert_fails(outcome, 4, "typeerror")
        self.assertEqual(outcome.out, "7\n")

    def test_the_default_output_is_named_after_the_source(self) -> None:
        self.write("in.side/my.prog.lam", "1")
        self.assert_prints(self.lambdac("in.side/my.prog.lam"), "")
        self.assert_prints(self.lambdac("-", stdin="2"), "")
        self.assert_prints(self.shell("./my.prog; ./a.out"), "1\n2\n")

    def test_an_ending_implies_a_stage_unless_one_is_named(self) -> None:
        self.assert_prints(self.lambdac("p.lam", "-op.c"), "")
        self.assert_prints(self.lambdac("--emit=c", "p.lam"), (self.folder / "p.c").read_text())
        self.assert_prints(self.lambdac("--emit=ast", "p.lam", "-o", "p.c"), "")
        self.assertEqual((self.folder / "p.c").read_text(), "42\n")

    def test_passes_can_be_chosen_and_watched(self) -> None:
        def optimized(*options: str) -> tuple[str, str]:
            outcome = self.lambdac("--emit=opt", *options, "-e", "newvar x := 41 in val x + 1")
            self.assertEqual(outcome.status, 0, outcome.err)
            return outcome.out, outcome.err

        passes = self.lambdac("build", "--help").out.split("Passes:")[1].split("\n\n")[0].split()
        untouched = optimized("-O0")
        self.assertNotEqual(optimized(), untouched)
        self.assertEqual(optimized("--passes="), untouched)
        self.assertNotEqual(optimized(f"--passes={','.join(passes)}", "--check-ir"), untouched)
        listing, dump = optimized(f"--passes={passes[0]}", f"--dump-after={passes[0]}")
        self.assertIn(listing, dump)
        self.assertIn("did not run", optimized("-O0", f"--dump-after={passes[0]}")[1])
        self.assertIn(passes[0], optimized("--time-passes")[1])

    def message_on_terminal(self, *options: str, env: Mapping[str, str] = {}) -> str:
        ours, theirs = pty.openpty()
        with os.fdopen(ours, "rb", buffering=0) as screen, os.fdopen(theirs) as terminal:
            subprocess.run([LAMBDAC, *options, "-e", "unbound"], stderr=terminal, cwd=self.folder,
                           env={**self.env, "TERM": "xterm", **env})
            return screen.read(4096).decode()

    def test_colour_is_for_terminals_unless_asked_for(self) -> None:
        self.assertNotIn(ESCAPE, self.lambdac("-e", "unbound").err)
        self.assertIn(ESCAPE, self.lambdac("--color=always", "--nonesuch").err)
        self.assertIn(ESCAPE, self.message_on_terminal())
        self.assertNotIn(ESCAPE, self.message_on_terminal("--color=never"))
        self.assertNotIn(ESCAPE, self.message_on_terminal(env={"NO_COLOR": "1"}))
        self.assertNotIn(ESCAPE, self.message_on_terminal(env={"TERM": "dumb"}))
        self.assertIn(ESCAPE, self.message_on_terminal("--color=always", env={"NO_COLOR": "1"}))


if __name__ == "__main__":
    unittest.main()
