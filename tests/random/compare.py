"""Runs one program in every way, and finds the first thing on which the ways disagree."""
import os
import runpy
import shlex
import subprocess
from functools import cached_property
from pathlib import Path
from typing import Callable, Mapping, NamedTuple

from grammar import Grammar, Input

TESTS = Path(__file__).resolve().parents[1]
LAMBDAC = Path(os.environ.get("LAMBDAC", TESTS.parent / "build/lambdac")).resolve()
nameless: Callable[[str], object] = runpy.run_path(str(TESTS / "conform"))["nameless"]

# An input on which the default evaluator needs more steps than this is passed over.
STEPS = 200_000
HANG_SECONDS = 120
CAPS = {"LAMBDA_HEAP": "1G", "LAMBDA_STACK": "256M"}
REFUSED, ERROR, TYPEERROR, EXHAUSTED = 1, 3, 4, 5


class Outcome(NamedTuple):
    status: int | None  # None after a hang
    out: str
    err: str

    def __str__(self) -> str:
        status = "no end" if self.status is None else f"status {self.status}"
        return f"{status}, output {self.out[-1000:]!r}, message {self.err[:500]!r}"


class Difference(NamedTuple):
    check: str  # the method of `Trial` that found it
    given: Input
    account: str


class Trial:
    """One program in a folder of its own. Each check gives what is wrong on an input, or None."""

    CHECKS: tuple[str, ...] = (
        "is_accepted", "uncounted_agrees", "substitution_agrees", "reads_back", "types_are_sound",
        "unoptimised_agrees", "readable_agrees", "optimised_agrees", "stressed_agrees",
        "messages_agree", "debugged_agrees", "stored_agrees", "binary_agrees")

    def __init__(self, grammar: Grammar, text: str, folder: Path) -> None:
        self.grammar = grammar
        self.text = text
        self.folder = folder
        self.outcomes: dict[object, Outcome] = {}
        (folder / "p.lam").write_text(text, encoding="utf-8")

    def call(self, *words: str | Path, stdin: str = "", env: Mapping[str, str] = {}) -> Outcome:
        """Runs a command, unless it has been run before."""
        key = (words, stdin, tuple(env.items()))
        if key not in self.outcomes:
            try:
                done = subprocess.run(words, cwd=self.folder, env={**CAPS, **os.environ, **env},
                                      input=stdin, capture_output=True, encoding="utf-8",
                                      errors="replace", timeout=HANG_SECONDS)
                self.outcomes[key] = Outcome(done.returncode, done.stdout, done.stderr)
            except subprocess.TimeoutExpired:
                self.outcomes[key] = Outcome(None, "", "")
        return self.outcomes[key]

    def evaluate(self, given: Input, semantics: str = "env", file: str = "p.lam") -> Outcome:
        return self.call(LAMBDAC, "eval", f"--semantics={semantics}", f"--steps={STEPS}",
                         *self.grammar.flags, file, *given.arguments, stdin=given.stdin)

    def execute(self, given: Input, level: str, env: Mapping[str, str] = {}) -> Outcome:
        built = self.call(LAMBDAC, level, "--check-ir", *self.grammar.flags, "p.lam",
                          "-o", f"p{level}")
        if built.status != 0:
            return built
        return self.call(f"./p{level}", *given.arguments, stdin=given.stdin, env=env)

    def contrast(self, given: Input, way: str, outcome: Outcome) -> str | None:
        expected = self.evaluate(given)
        same_output = outcome.out == expected.out or (
            self.grammar.dialect == "pure" and nameless(outcome.out) == nameless(expected.out))
        if same_output and outcome.status == expected.status:
            return None
        return f"eval: {expected}\n{way}: {outcome}"

    def ends(self, given: Input) -> bool:
        return self.evaluate(given).status != EXHAUSTED

    def is_accepted(self, given: Input) -> str | None:
        outcome = self.evaluate(given)
        return None if outcome.status in (0, ERROR, TYPEERROR) else f"eval: {outcome}"

    def uncounted_agrees(self, given: Input) -> str | None:
        """With no steps to count, the evaluator takes its fast paths."""
        outcome = self.call(LAMBDAC, "eval", *self.grammar.flags, "p.lam", *given.arguments,
                            stdin=given.stdin)
        return self.contrast(given, "eval with no --steps", outcome)

    def substitution_agrees(self, given: Input) -> str | None:
        """Substitution shares no work, so it may run out of steps where environments do not."""
        outcome = self.evaluate(given, "subst")
        if outcome.status == EXHAUSTED and self.evaluate(given).out.startswith(outcome.out):
            return None
        return self.contrast(given, "eval --semantics=subst", outcome)

    @cached_property
    def printed(self) -> Outcome:
        outcome = self.call(LAMBDAC, "--emit=ast", "p.lam")
        (self.folder / "printed.lam").write_text(outcome.out, encoding="utf-8")
        return outcome

    def reads_back(self, given: Input) -> str | None:
        """The printed program prints as itself, and does what the original does."""
        once = self.printed
        twice = self.call(LAMBDAC, "--emit=ast", "printed.lam")
        if once.status != 0 or twice.out != once.out:
            return f"--emit=ast: {once}\n--emit=ast of that: {twice}"
        return self.contrast(given, "eval of --emit=ast", self.evaluate(given, file="printed.lam"))

    def types_are_sound(self, given: Input) -> str | None:
        """What was built by type has a type, and what has a type ends in no typeerror."""
        if self.grammar.dialect not in ("eager", "normal"):
            return None
        typed = self.call(LAMBDAC, "type", "p.lam")
        if typed.status != 0:
            excused = typed.status == REFUSED and not self.grammar.well_typed
            return None if excused else f"type: {typed}"
        if self.evaluate(given).status == TYPEERROR and "typeerror" not in self.text:
            return f"type: {typed}\neval: {self.evaluate(given)}"
        return None

    def unoptimised_agrees(self, given: Input) -> str | None:
        return self.contrast(given, "-O0", self.execute(given, "-O0"))

    def readable_agrees(self, given: Input) -> str | None:
        return self.contrast(given, "-O1", self.execute(given, "-O1"))

    def optimised_agrees(self, given: Input) -> str | None:
        return self.contrast(given, "-O2", self.execute(given, "-O2"))

    def stressed_agrees(self, given: Input) -> str | None:
        outcome = self.execute(given, "-O2", {"LAMBDA_GC_STRESS": "3"})
        return self.contrast(given, "-O2 with LAMBDA_GC_STRESS=3", outcome)

    def debugged_agrees(self, given: Input) -> str | None:
        return self.contrast(given, "-g", self.execute(given, "-g", {"LAMBDA_GC_STRESS": "3"}))

    def messages_agree(self, given: Input) -> str | None:
        plain, optimised = self.execute(given, "-O0"), self.execute(given, "-O2")
        # A call of the library that is never needed may leave no note.
        same = plain.err.partition("\n")[0] == optimised.err.partition("\n")[0]
        return None if same else f"-O0: {plain}\n-O2: {optimised}"

    def one_pure_term(self) -> str | None:
        is_one = self.grammar.dialect == "pure" and self.grammar.heading is None
        return self.text.removeprefix("#lang pure\n") if is_one else None

    def stored_agrees(self, given: Input) -> str | None:
        """Beside so large a part that loops, all of a term is stored and none compiled."""
        if (term := self.one_pure_term()) is None:
            return None
        padding = " (w w)" * 40_000
        (self.folder / "padded.lam").write_text(f"#lang pure\n(\\_. ({term})) (\\w.{padding})")
        built = self.call(LAMBDAC, *self.grammar.flags, "padded.lam")
        outcome = self.call("./padded", *given.arguments, env={"LAMBDA_GC_STRESS": "3"})
        return self.contrast(given, "stored", outcome if built.status == 0 else built)

    def binary_agrees(self, given: Input) -> str | None:
        """The term is closed for writing, and is then applied to its free names again."""
        if (term := self.one_pure_term()) is None:
            return None
        free = "f x y z result"
        (self.folder / "closed.lam").write_text(f"#lang pure\n\\{free}. {term}")
        self.call(LAMBDAC, "closed.lam", "-o", "closed.blc")
        again = self.call(LAMBDAC, "--emit=ast", "closed.blc").out.removeprefix("#lang pure\n")
        (self.folder / "again.lam").write_text(f"#lang pure\n({again}) {free}")
        outcome = self.evaluate(given, file="again.lam")
        return None if outcome.status == EXHAUSTED else self.contrast(given, "in binary", outcome)

    def difference(self, check: str, given: Input) -> Difference | None:
        account = getattr(self, check)(given) if self.ends(given) else None
        return None if account is None else Difference(check, given, account)

    def first_difference(self) -> Difference | None:
        chosen = os.environ.get("LAMBDA_RANDOM_CHECK")
        found = (self.difference(check, given)
                 for check in (chosen.split(",") if chosen else self.CHECKS)
                 for given in self.grammar.inputs)
        return next(filter(None, found), None)


def describe(grammar: Grammar, difference: Difference, text: str) -> str:
    """The program, under comments that say what differs."""
    given = difference.given
    lines = [f"the check `{difference.check}` fails",
             f"flags: {shlex.join(grammar.flags)}; arguments: {shlex.join(given.arguments)}",
             *([f"input: {given.stdin!r}"] if "read" in text or "?" in text else []),
             *difference.account.split("\n")]
    return "".join(f"// {line}\n" for line in lines) + text
