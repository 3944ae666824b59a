"""Traces and derivations: what holds of them all, and the cases that the manual does not show."""
import re
import textwrap
import unittest

from harness import SystemTest

SUBST = "--semantics=subst"
PROGRAMS = [
    ("eager", r"letrec f n = if n < 1 then 1 else n * f (n - 1) in (\g. g 2) f"),
    ("eager", r"let (a, b) = (1 - 2, [3 * 4]), c = -5 in match b with [x] -> (x, a, c).1 - c"),
    ("eager", r"(mu f. \n. n = 0 || not (f (n - 1))) 2 /\ ~false"),
    ("eager", r"1 + letrec f x = x in (\f. f 1) (\y. f y)"),
    ("normal", r"let (a, (b, _)) = (1 + 1, (2, error)) in match [a, b] with x :: _ -> [x + b, a]"),
    ("normal", r"letrec xs = 1 + 1 :: xs in match xs with a :: b :: _ -> (a * b, true \/ error)"),
    ("normal", r"rec (\f n. if n = 0 then 0 else f (n - 1)) 1"),
    ("pure", r"(\x y. x y) y ((\a. a) b)"),
    ("pure", r"let f n = n (\u. f 0) z in f 1"),
    ("pure", r"(\n. n n) (\f x. f (f x)) a b"),
]


class Traces(SystemTest):
    maxDiff = None

    def evaluate(self, dialect: str, program: str, *flags: str) -> str:
        outcome = self.lambdac("eval", f"--lang={dialect}", *flags, "-e", program)
        self.assertEqual((outcome.status, outcome.err), (0, ""), program)
        return outcome.out

    def assert_shows(self, program: str, flags: str, out: str, status: int = 0) -> None:
        """`out` is indented, with a `|` at the start of each line."""
        outcome = self.lambdac("eval", *flags.split(), "-e", program, stdin="7")
        self.assertEqual(outcome.out, re.sub(r"(?m)^\|", "", textwrap.dedent(out).lstrip("\n")))
        self.assertEqual(outcome.status, status, outcome.err)

    def test_a_normal_form_prints_alike_however_it_is_found(self) -> None:
        for flags in ("--semantics=env", "--semantics=subst", "--trace", "--derive"):
            outcome = self.lambdac("eval", "--lang=pure", flags, "-e", r"(\g. f g g) \x. x")
            self.assertEqual(outcome.out.splitlines()[-1], r"f (\x. x) (\x. x)", flags)

    def test_each_line_reads_back_and_has_the_same_result(self) -> None:
        for dialect, program in PROGRAMS:
            lines = set()
            for semantics in ("env", "subst", *["name"] * (dialect == "normal")):
                *terms, result = self.evaluate(dialect, program, "--trace",
                                               f"--semantics={semantics}").splitlines()
                self.assertEqual(terms[-1][2:].replace(" :: []", ""), result)
                lines |= set(terms)
            for term in lines:
                self.assertEqual(self.evaluate(dialect, term[2:]), f"{result}\n", term)

    def test_substitution_leaves_no_recursive_name_free(self) -> None:
        program = "letrec f (a, b) = a = 0 || g (a - b), g f = f = 0 || g 0 in f (2, 1)"
        for line in self.evaluate("eager", program, "--derive", SUBST).splitlines()[:-1]:
            for term in line.rpartition("  [")[0].split(" ⇓ "):
                self.assert_prints(self.lambdac("free", "-e", term), "free:\n")

    def test_both_semantics_take_the_same_steps_but_for_letrec(self) -> None:
        for dialect, program in (row for row in PROGRAMS if "letrec f" not in row[1]):
            self.assertEqual(self.evaluate(dialect, program, "--trace"),
                             self.evaluate(dialect, program, "--trace", SUBST))

    def test_the_limit_counts_the_arrows(self) -> None:
        for dialect, program in PROGRAMS:
            steps = self.evaluate(dialect, program, "--trace", SUBST).count("→")
            self.evaluate(dialect, program, SUBST, f"--steps={steps}")
            self.assert_fails(self.lambdac("eval", f"--lang={dialect}", SUBST,
                                           f"--steps={steps - 1}", "-e", program), 5, "--steps")

    def test_a_derivation_is_a_tree_of_named_judgements(self) -> None:
        for dialect, program in PROGRAMS:
            for semantics in ("--semantics=env", SUBST):
                *lines, result = self.evaluate(dialect, program, "--derive", semantics).splitlines()
                self.assertEqual(f"{result}\n", self.evaluate(dialect, program))
                depths = [len(line) - len(line.lstrip()) for line in lines]
                for line, depth, above in zip(lines, depths, [-2, *depths]):
                    self.assertRegex(line, r" ⇓ [^?]+  \[[EN]-[a-z-]+\]$")
                    self.assertLessEqual(depth, above + 2)
                    if semantics == SUBST:
                        self.assertNotRegex(line, "E-var|E-clos|⊢")

    def test_the_redex_is_marked_in_colour(self) -> None:
        self.assertEqual(self.evaluate("eager", "(1 + 2) * 3", "--trace", "--color=always"),
                         "  (\033[1;4m1 + 2\033[0m) * 3\n→ \033[1;4m3 * 3\033[0m\n→ 9\n9\n")
        self.assertIn("(\033[1;4m(\\x. x) a\033[0m)",
                      self.evaluate("pure", r"\y. y ((\x. x) a)", "--trace", "--color=always"))

    def test_an_endless_trace_streams_and_ends_with_its_reader(self) -> None:
        outcome = self.shell("lambdac eval --trace -e 'mu x. 1 + x' | head -n 2")
        self.assert_prints(outcome, "  mu x. 1 + x\n→ 1 + mu x. 1 + x\n")

    def test_a_trace_ends_with_the_term_that_is_stuck(self) -> None:
        self.assert_shows("1 + (2 + 3) true", "--trace", """
            |  1 + (2 + 3) true
            |→ 1 + 5 true
            """, 4)

    def test_input_and_output_come_between_the_steps(self) -> None:
        self.assert_shows("print (read ()); read ()", "--trace", """
            |  print (read ()); read ()
            |→ print 7; read ()
            |7
            |→ (); read ()
            |→ read ()
            """, 3)

    def test_a_loop_unfolds(self) -> None:
        self.assert_shows("while 2 < 1 do error", "--trace", """
            |  while 2 < 1 do error
            |→ if 2 < 1 then error; while 2 < 1 do error else ()
            |→ if false then error; while 2 < 1 do error else ()
            |→ ()
            """)

    def test_a_fault_leaves_judgements_open(self) -> None:
        self.assert_shows("1 + error", "--derive", """
            |1 + error ⇓ ?  [E-add]
            |  1 ⇓ 1  [E-val]
            |  error ⇓ ?  [E-error]
            """, 3)

    def test_a_derivation_shows_the_store(self) -> None:
        self.assert_shows("ref 1", "--derive", """
            |⟨ref 1, {}⟩ ⇓ ⟨ℓ1, {ℓ1 ↦ 1}⟩  [E-ref]
            |  ⟨ref, {}⟩ ⇓ ⟨ref, {}⟩  [E-val]
            |  ⟨1, {}⟩ ⇓ ⟨1, {}⟩  [E-val]
            |<ref>
            """)

    def test_an_endless_derivation_is_refused(self) -> None:
        outcome = self.lambdac("eval", "--derive", "-e", "mu x. x")
        self.assert_fails(outcome, 5, "64 MiB")
        self.assertEqual(outcome.out, "")

    def test_a_local_of_imp_hides_the_outer_variable(self) -> None:
        self.assert_shows("newvar x := 5 in ?x", "--lang=imp --trace --derive", """
            |  ⟨newvar x := 5 in ?x, {}⟩
            |→ [?7] {}
            |⟨newvar x := 5 in ?x, {}⟩ ⇓ {}  [E-newvar]
            |  ⟨5, {}⟩ ⇓ 5  [E-val]
            |  ⟨?x, {x ↦ 5}⟩ ⇓ {x ↦ 7}  [E-input]
            """)

    def test_an_uncaught_failure_is_marked(self) -> None:
        self.assert_shows("fail; x := 1", "--lang=imp --trace", """
            |  ⟨fail; x := 1, {x ↦ 0}⟩
            |→ [fail] {x ↦ 0}
            |x = 0
            """, 3)

    def test_a_quantifier_stops_at_its_witness(self) -> None:
        self.assert_shows("exists i in 1..9. true", "--lang=imp --derive", """
            |⟨exists i in 1..9. true, {}⟩ ⇓ true  [E-exists]
            |  ⟨1, {}⟩ ⇓ 1  [E-val]
            |  ⟨9, {}⟩ ⇓ 9  [E-val]
            |  ⟨true, {i ↦ 1}⟩ ⇓ true  [E-val]
            |true
            """)


if __name__ == "__main__":
    unittest.main()
