"""The checks of the views for a course: each must agree with plain evaluation or inference."""
from functools import cached_property

from compare import EXHAUSTED, LAMBDAC, REFUSED, STEPS, Outcome, Trial
from grammar import Input

UNFOLDINGS = (0, 1, 2, 3, 5, 8, 30, 10 ** 6)


class ViewTrial(Trial):
    CHECKS = (*Trial.CHECKS, "core_agrees", "name_agrees", "machine_agrees", "typing_agrees",
              "approximations_rise")

    @cached_property
    def core(self) -> Outcome:
        outcome = self.call(LAMBDAC, "--emit=core", "p.lam")
        (self.folder / "core.lam").write_text(outcome.out, encoding="utf-8")
        return outcome

    def unless_too_long(self, given: Input, way: str, outcome: Outcome) -> str | None:
        return None if outcome.status == EXHAUSTED else self.contrast(given, way, outcome)

    def core_agrees(self, given: Input) -> str | None:
        if self.core.status != 0:
            return f"--emit=core: {self.core}"
        return self.unless_too_long(given, "--emit=core", self.evaluate(given, file="core.lam"))

    def name_agrees(self, given: Input) -> str | None:
        if self.grammar.dialect != "normal":
            return None
        return self.unless_too_long(given, "by name", self.evaluate(given, "name"))

    def machine_agrees(self, given: Input) -> str | None:
        outcome = self.evaluate(given, "k") if self.grammar.dialect == "eager" else None
        if outcome is None or (outcome.status == REFUSED and not self.grammar.fits_machine):
            return None
        return self.unless_too_long(given, "the machine of LAMBDA++", outcome)

    def typing_agrees(self, given: Input) -> str | None:
        """Each expression's type is that of a tree's conclusion, in the same order."""
        typed = self.call(LAMBDAC, "type", "p.lam")
        if typed.status != 0:
            return None
        derived = self.call(LAMBDAC, "type", "--derive", "p.lam")
        roots = [line for line in derived.out.splitlines() if line[0] != " " and "[T-" in line]
        concluded = (root.rpartition("  [")[0].rpartition(" : ")[2] for root in roots)
        wanted = [line for line in typed.out.splitlines() if " : " not in line]
        if derived.out.endswith(typed.out) and all(line in concluded for line in wanted):
            return None
        return f"type: {typed}\ntype --derive: {derived}"

    def approximations_rise(self, given: Input) -> str | None:
        """Each prints at least what the one before did; and the first without ⊥ is the result."""
        printed, is_defined = "", False
        for count in UNFOLDINGS:
            outcome = self.call(LAMBDAC, "eval", f"--unfold={count}", f"--steps={STEPS}",
                                *self.grammar.flags, "p.lam", *given.arguments, stdin=given.stdin)
            if outcome.status == EXHAUSTED:
                return None
            if not outcome.out.endswith("⊥\n"):
                is_defined = True
                if (account := self.contrast(given, f"--unfold={count}", outcome)) is not None:
                    return account
                continue
            start = outcome.out.removesuffix("⊥\n").removesuffix(" ")
            if is_defined or outcome.status != 0 or not start.startswith(printed) or \
                    not self.evaluate(given).out.startswith(start):
                return f"eval: {self.evaluate(given)}\n--unfold={count}: {outcome}"
            printed = start
        return None
