"""Real gdb on programs built with -g: lines, functions, variables, frames and faults."""
import unittest

from harness import LAMBDAC, THOROUGH, SystemTest

GDB = ("gdb", "-nx", "-iex", "set debuginfod enabled off",
       "-iex", f"add-auto-load-safe-path {LAMBDAC.parents[1]}")

FIB = """\
fib n =
  if n < 2 then n
  else let left = fib (n - 1) in
    let right = fib (n - 2) in
    left + right
fib 4
"""

VALUES = """\
data tree = Leaf | Node tree int tree
look v =
  v
show_all vs = match vs with [] -> () | v :: rest -> (print [v]; look v; show_all rest)
long = "0123456789012345678901234567890123456789"
show_all [-7, 100000000000000000000000, -100000000000000000000000, true, (), [], (1, [2, 3]),
  (1, 2, 3), (1,), "λ\\n\\"\\u{1}", long ++ long ++ show 1, Leaf, Node Leaf (-1) (Node Leaf 2 Leaf),
  1 :: 2, look, ref 0]
"""

TWICE = """\
twice f x =
  let y = f (x * 2) in
  f y
add k = let j = k in \\n.
  n + j
twice (add 1) 5
"""

AVERAGE = """\
total xs sum = match xs with
  | [] -> sum / 0
  | x :: rest -> 1 + total rest (sum + x)
total [1, 2] 0
"""


class Gdb(SystemTest):
    compiler = "cc"

    def probe(self, source: str, *commands: str, flags: tuple[str, ...] = ()) -> str:
        """What gdb prints. It is told of no script, and only that it may load ours."""
        self.need("gdb", self.compiler)
        self.write("my prog.lam", source)
        self.assert_prints(
            self.lambdac("-g", *flags, f"--cc={self.compiler}", "my prog.lam", "-o", "prog"), "")
        outcome = self.call(*GDB, "-batch",
                            *(word for command in commands for word in ("-ex", command)), "prog",
                            env={"LC_ALL": "C.UTF-8"})
        self.assertNotIn("Python", outcome.err)
        return outcome.out.replace(f"{self.folder}/", "")

    def test_a_function_is_a_place_to_stop(self) -> None:
        out = self.probe(FIB, "break fib", "run", "print n", "continue", "continue", "bt")
        self.assertRegex(out, r"Breakpoint 1, fib \(n=4\) at my prog\.lam:[12]\n.*\n\$1 = 4\n")
        self.assertRegex(out, r"#0  fib \(n=2\) .*\n#1 .* fib \(n=3\) at my prog\.lam:3\n"
                              r"#2 .* fib \(n=4\) at my prog\.lam:3\n"
                              r"#3 .* program \(\) at my prog\.lam:6\n$")

    def test_next_goes_from_line_to_line(self) -> None:
        out = self.probe(FIB, "tbreak 'my prog.lam:3'", "run", "print left", "next", "print left",
                         "next", "print right")
        self.assertRegex(out, r"\n3\t.*\n\$1 = <not bound yet>\n4\t.*\n\$2 = 2\n5\t.*\n\$3 = 1\n$")

    def test_integers_compute_as_they_are_shown(self) -> None:
        out = self.probe(FIB, "break fib if n == 3", "run", "print n * n - 1")
        self.assertRegex(out, r"fib \(n=3\)(.*\n)+\$1 = 8\n")

    def test_step_goes_through_the_runtime_into_a_closure(self) -> None:
        out = self.probe(TWICE, "tbreak 'my prog.lam:2'", "run", "step", "next", "print n + j",
                         "next", "step", "print n", *["step"] * 5)
        self.assertRegex(out, r"\n5\t  n \+ j\n\$1 = 11\n(.*\n)+3\t  f y\n(.*\n)+\$2 = 11\n")
        self.assertIn("exited normally", out)

    def test_stepping_works_at_the_prompt_too(self) -> None:
        self.probe(TWICE)
        outcome = self.call(*GDB, "-q", "prog", stdin="break twice\nrun\nn\ns\nn\nprint n\n")
        self.assertIn("$1 = 10\n", outcome.out, outcome.err)

    def test_a_runaway_recursion_is_a_fault_too(self) -> None:
        out = self.probe("f n = 1 + f n\nf 0", "set environment LAMBDA_STACK 1M", "run")
        self.assertNotIn("SIGSEGV", out)
        self.assertRegex(out, r"\n1\tf n = 1 \+ f n\n$")

    def test_values_are_printed_as_the_program_prints_them(self) -> None:
        out = self.probe(VALUES, "break look", "run", *["print v", "continue"] * 16)
        printed = [line[1:-1] for line in self.call("./prog").out.splitlines()]
        shown = [line.partition(" = ")[2] for line in out.splitlines() if line.startswith("$")]
        self.assertEqual((len(printed), shown), (16, printed))

    def test_a_fault_stops_in_the_frame_that_is_to_blame(self) -> None:
        out = self.probe(AVERAGE, "run", "print sum", "bt", "up", "continue")
        self.assertIn("\n2\t  | [] -> sum / 0\n$1 = 3\n", out)
        self.assertRegex(out, r"total \(xs=\[2\], sum=1\) at my prog\.lam:3\n"
                              r".* total \(xs=\[1, 2\], sum=0\) at my prog\.lam:3\n")
        self.assertIn("exited with code 03", out)

    def test_what_is_delayed_is_not_evaluated(self) -> None:
        out = self.probe("#lang normal\nf xs =\n  xs\nf (1 :: 1 / 0)", "break f", "run", "print xs")
        self.assertIn("$1 = [1 | <delayed>]", out)

    def test_the_variables_of_imp(self) -> None:
        out = self.probe("#lang imp\nx := 3;\ny := x * 2;\nx := x + y;\n!x",
                         "tbreak 'my prog.lam:3'", "run", "print x", "next", "next", "print x + y")
        self.assertRegex(out, r"\$1 = 3\n4\t.*\n5\t.*\n\$2 = 15\n")

    def test_lines_are_kept_at_each_level(self) -> None:
        for level in "-O0", "-O1", "-O2":
            out = self.probe(FIB, "break 'my prog.lam:3'", "run", flags=(level,))
            self.assertRegex(out, r"Breakpoint 1(\.\d+)?, .*fib.* at my prog\.lam:3")


@unittest.skipUnless(THOROUGH, "it takes as long again")
class GdbWithClang(Gdb):
    compiler = "clang"


if __name__ == "__main__":
    unittest.main()
