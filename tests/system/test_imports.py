"""Imports and items where they meet files, the C and the prompt."""
import subprocess
import unittest

from harness import LAMBDAC, SystemTest


class Imports(SystemTest):
    def save(self, name: str, text: str, encoding: str = "utf-8") -> None:
        (self.folder / name).write_bytes(text.encode(encoding))

    def test_an_imported_file_is_decoded_as_the_main_one(self) -> None:
        for encoding in ("utf-8-sig", "utf-16", "cp1252"):
            self.save("a.lam", 'word =\r\n  "año"\r\nother = 1', encoding)
            self.assert_prints(self.lambdac("eval", "-e", "import a\nword"), "año\n")

    def test_the_output_never_overwrites_an_import(self) -> None:
        self.save("part", "x = 1\n")
        (self.folder / "link").symlink_to("part")
        for words in (["-o", "part"], ["--emit=ast", "-o", "link"]):
            self.assert_fails(self.lambdac("-e", 'import "part"\nx', *words), 2, "imports")
        self.assertEqual((self.folder / "part").read_text(), "x = 1\n")

    def test_a_term_is_not_printed_as_an_import(self) -> None:
        printed = self.lambdac("--lang=pure", "--emit=ast", "-e", "(import) x")
        self.assert_prints(self.lambdac("eval", "-", stdin=printed.out), "import x\n")

    def test_the_limit_on_depth(self) -> None:
        for depth in range(200):
            self.save(f"m{depth + 1}.lam", f"import m{depth}\nlet x = x + 1")
        self.save("m0.lam", "x = 0")
        self.assert_prints(self.lambdac("eval", "-e", "import m199\nx"), "199\n")
        self.assert_fails(self.lambdac("eval", "-e", "import m200\nx"), 1, "limit is 200")

    def test_only_what_is_used_is_in_the_c(self) -> None:
        for level in ("-O0", "-O2"):
            text = self.lambdac(level, "--emit=c", "-e", "import list\nmap").out
            self.assertIn("map", text)
            self.assertNotRegex(text, "foldl|filter|sort|reverse|length")

    def test_a_match_on_constructors_is_a_switch(self) -> None:
        text = ("data t = A | B int | C t t\n"
                "f v = match v with A -> 0 | B n -> n | C a b -> f a * f b\n\\n. f (C A (B n))")
        self.assertRegex(self.lambdac("-O1", "--emit=c", "-e", text).out,
                         r"switch \(lam_constructor\(v\)\) \{\s+case A:")

    def test_arms_that_start_their_lines_go_on_at_the_prompt(self) -> None:
        lines = ("data t =\n  | A\n  | B\nf x = match x with\n| A -> 1\n| B ->\n  2\nf B\n"
                 "match A with\n  | B -> 3\n  | A -> 4\n\n:type f\nmatch 0 with\n| _ -> 5\n")
        self.assert_prints(self.lambdac("repl", stdin=lines), "2\n4\nt -> int\n5\n")

    def test_a_valid_test_stays_one_at_the_prompt(self) -> None:
        outcome = self.lambdac("repl", stdin="n = 5\nn = 4\nf n = n\nlet f n = 0\nf n = n\nf 1\n")
        self.assertEqual(outcome.out, "false\nfalse\n0\n")
        self.assertIn("<input 5>:1:1: warning: this is a test", outcome.err)

    def test_loading_again_sees_what_has_been_edited(self) -> None:
        program = "import helper\nx = {}\neven n = n = 0 || odd (n - 1)\nodd n = ~even n\nx + y"
        self.save("helper.lam", "import inner\ny = z")
        with subprocess.Popen([LAMBDAC, "repl"], cwd=self.folder, env=self.env, text=True,
                              stdin=subprocess.PIPE, stdout=subprocess.PIPE) as prompt:
            assert prompt.stdin is not None and prompt.stdout is not None
            for x, z in ((1, 10), (2, 10), (2, 200)):
                if (x, z) != (2, 10):
                    self.save("inner.lam", f"z = {z}")
                self.save("p.lam", program.format(x))
                print(":load p.lam", file=prompt.stdin, flush=True)
                self.assertEqual(prompt.stdout.readline(), f"{x + z}\n")

    def test_the_prompt_takes_letters(self) -> None:
        self.assert_prints(self.lambdac("repl", stdin=":lang pure letters\nK xy = x\nKab\n"), "a\n")

    def test_the_prompt_names_results(self) -> None:
        outcome = self.lambdac("repl", "--lang=pure", "--names", stdin="K a b = a\nf (\\x y. x)\n")
        self.assert_prints(outcome, "f K\n")


if __name__ == "__main__":
    unittest.main()
