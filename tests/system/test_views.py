"""How views are laid out: to the width of a terminal, and as LaTeX that pdflatex takes."""
import re
import unittest

from harness import SystemTest

FACTORIAL = "letrec fact n = if n = 0 then 1 else n * fact (n - 1) in fact"
NAMES = r"let a_b = 1, $c' = 2, αΩ = 3, é = 4, 名 = 5 in"
LONG = f"""{NAMES} newvar total := a_b + $c' in let twice f x = f (f x) in
           total := twice (\\n. n * αΩ) (val total) + é + 名 + ({FACTORIAL} 9)"""
DOCUMENTS = {
    "evaluation": ["eval", "--derive", "-e", LONG],
    "closures": ["eval", "--derive", "--closures", "-e", LONG],
    "substitution": ["eval", "--derive", "--semantics=subst", "-e", f"{NAMES} {FACTORIAL} 3"],
    "typing": ["type", "--derive", "--trace", "-e", LONG],
    "commands": ["eval", "--derive", "--trace", "--lang=imp", "-e",
                 "while x_1 < 30 do (x_1 := x_1 + 1; $β' := $β' + x_1); !$β'"],
    "terms": ["eval", "--derive", "--trace", "--rules", "--lang=pure", "-e", r"2 (\α_1 $'. α_1) z"],
    "machine": ["eval", "--trace", "--semantics=k", "-e", rf"{NAMES} αΩ + callcc \k. k $c'"],
    "wide": ["eval", "--derive", "-e", str([f"{n} + 1" for n in range(40)]).replace("'", "")],
    "text": ["eval", "--trace", "-e", r'write "\\end{document} %#&^~{}<>\t?` \u{1b}"; "--"'],
}


class Views(SystemTest):
    def test_a_derivation_fits_the_terminal_and_keeps_its_shape(self) -> None:
        for name in ("evaluation", "closures", "substitution", "typing", "commands"):
            words = [word for word in DOCUMENTS[name] if word != "--trace"]
            whole = self.lambdac(*words, env={"COLUMNS": ""}).out
            fitted = self.lambdac(*words, env={"COLUMNS": "80"}).out
            self.assertLessEqual(max(map(len, fitted.splitlines())), 80, name)
            self.assertEqual(*(re.findall(r"\[[ET]-.*\]", text) for text in (whole, fitted)))
            used = set(re.findall(r"[ρΓσvτE][₀-₉]+", fitted))
            self.assertCountEqual(re.findall(r"(?m)^  (.[₀-₉]+) = ", fitted), used, name)

    def test_pdflatex_takes_each_kind_and_it_fits_the_page(self) -> None:
        self.need("pdflatex")
        for name, (command, *words) in DOCUMENTS.items():
            with self.subTest(name):
                outcome = self.lambdac(command, "--latex", *words)
                self.assertEqual((outcome.status, outcome.err), (0, ""))
                self.assertTrue(outcome.out.isascii())
                self.write(f"{name}.tex", outcome.out)
                typeset = self.call("pdflatex", "-halt-on-error", f"{name}.tex")
                self.assertEqual(typeset.status, 0, typeset.out)
                self.assertNotIn("Overfull", typeset.out)

    def test_a_document_is_whole_after_a_fault(self) -> None:
        for words, status in ((["eval", "--trace"], 4), (["eval", "--derive"], 4),
                              (["type", "--derive"], 1)):
            outcome = self.lambdac(*words, "--latex", "-e", "print 1; 1 + true")
            self.assert_fails(outcome, status, "error:")
            self.assertRegex(outcome.out, r"(?s)\A\\documentclass.*true.*\\end{document}\n\Z")

    def test_a_view_that_could_show_nothing_is_refused(self) -> None:
        for flags in ("--latex", "--rules", "--closures", "--derive --semantics=k",
                      "--closures --derive --semantics=subst", "--semantics=name"):
            self.assert_fails(self.lambdac("eval", *flags.split(), "-e", "1"), 2, flags.split()[0])


if __name__ == "__main__":
    unittest.main()
