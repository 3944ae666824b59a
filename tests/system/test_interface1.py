"""C of interface 1 must still compile and run. The files in tests/interface1 were emitted from the
sources beside them by a compiler for that interface, and must never be made again."""
import unittest

from harness import LAMBDAC, ROOT, SystemTest

RUNS = {  # the argument, the output, and the message if there is one
    "eager": ("3", f"5000050000\n[3, 6, 9]\n{3**40}\n(4, 5, 6, 7, 1, 2, 3)\n", ""),
    "control": ("3", "3\n4\n5\n", "control.lam:3:89: error: division by zero"),
    "normal": ("3", "(3, 3000000, ", "normal.lam:4:90: error: this value needs itself"),
    "pure": ("3", "pair (\\f x. f (f (f x))) (b c)\n", ""),
    "imp": ("n=5", f"n = 0\nr = {120 * 10**25}\n", ""),
}


class Interface1(SystemTest):
    def assert_all_run(self, compiler: str, *flags: str) -> None:
        self.need(compiler)
        for name, (argument, out, message) in RUNS.items():
            with self.subTest(name):
                built = self.call(compiler, "-O2", "-Wall", "-Wextra", *flags,
                                  f"-I{LAMBDAC.parent / 'include'}", "-xc",
                                  ROOT / f"tests/interface1/{name}.emitted", "-xnone",
                                  LAMBDAC.parent / "liblambda.a", "-lgc", "-lgmp")
                self.assert_prints(built, "")
                outcome = self.call("./a.out", argument)
                self.assertEqual((outcome.status, outcome.out), (3 if message else 0, out))
                self.assertEqual(outcome.err[:len(message) or None], message)

    def test_with_the_flags_of_today(self) -> None:
        self.assert_all_run("cc")

    def test_with_clang_and_the_flags_of_that_interface(self) -> None:
        self.assert_all_run("clang", "-fno-strict-aliasing", "-DLAM_NO_RED_ZONE")


if __name__ == "__main__":
    unittest.main()
