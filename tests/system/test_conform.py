"""The runner of case files notices each way in which a case can fall short."""
import sys
import unittest

from harness import ROOT, Outcome, SystemTest

# It stands in for lambdac, and does the same whatever the program.
COMPILER = r"printf '%s\n' '\x. x y'; echo careful >&2"
RIGHT = ["--- out \\x. x y\n--- says careful", "--- term λz. (z) y\n--- says care"]
WRONG = {
    "--- out \\z. z y\n--- says careful": "printed",
    "--- term \\y. y y\n--- says careful": "printed",
    "--- term \\x. x (y\n--- says careful": "printed",
    "--- term \\x. x y)\n--- says careful": "printed",
    "--- says careful": "printed 1 lines, not 0",
    "--- out \\x. x y": "expected nothing",
    "--- out \\x. x y\n--- says other": "expected ['other']",
    "--- out \\x. x y\n--- exit 3": "status 0, not 3",
}


class Conform(SystemTest):
    def conform(self, cases: str) -> Outcome:
        self.write_script("compiler", COMPILER)
        self.write("t.cases", f"--- via eval\n--- via run\n{cases}\n")
        return self.call(sys.executable, ROOT / "tests/conform", "--lambdac=compiler", "t.cases")

    def test_a_case_runs_once_in_each_way_that_it_allows(self) -> None:
        outcome = self.conform(f"=== any\n{RIGHT[0]}\n=== tied | type\n{RIGHT[1]}")
        self.assert_prints(outcome, "3 passed, 0 failed\n")

    def test_each_shortfall_fails(self) -> None:
        cases = [f"=== {number} | eval\n{notes}" for number, notes in enumerate(WRONG)]
        outcome = self.conform("\n".join(cases))
        *reports, total = outcome.out.splitlines()
        self.assertEqual((outcome.status, total), (1, f"0 passed, {len(WRONG)} failed"))
        for report, phrase in zip(reports, WRONG.values()):
            self.assertIn(phrase, report)

    def test_no_cases_or_a_mistyped_note_is_a_failure(self) -> None:
        self.assertEqual(self.conform("").status, 1)
        self.assert_fails(self.conform("=== a\n--- exits 3"), 1, "no note `--- exits`")


if __name__ == "__main__":
    unittest.main()
