"""The nursery from outside: its stress mode, its caps, and the C flags that it must bear."""
import platform
import re
import unittest

from harness import LAMBDAC, SystemTest

PAIRS = """\
letrec pairs n xs = if n = 0 then xs else pairs (n - 1) ((n, n) :: xs) in
letrec total sum xs = match xs with [] -> sum | (a, b) :: rest -> total (sum + a * b) rest in
\\n. total 0 (pairs n [])
"""
LARGE_INTEGERS = """\
letrec make i xs = if i = 0 then xs else make (i - 1) (10000000000000000000 + i :: xs) in
letrec total sum xs = match xs with [] -> sum | x :: rest -> total (sum + x) rest in
\\n. total 0 (make n [])
"""
STRESS = {"LAMBDA_GC_STRESS": "1"}


class Collector(SystemTest):
    def build_by_hand(self, code: str) -> None:
        self.write("p.c", code)
        self.assert_prints(self.call("cc", "-O2", f"-I{LAMBDAC.parent / 'include'}", "p.c",
                                     LAMBDAC.parent / "liblambda.a", "-lgc", "-lgmp"), "")

    def test_stress_mode_finds_a_missing_root(self) -> None:
        code = self.lambdac("--emit=c", "-e", PAIRS).out
        self.build_by_hand(code)
        self.assert_prints(self.call("./a.out", "20", env=STRESS), "2870\n")
        # Keeping a variable of no use in the list's place takes just that root away.
        listed = r"(LAM_KEEP\d+\(0, lam_make_room\(\).*)\bxs(_\d+)?\b"
        broken, count = re.subn(listed, r"\1spare", code)
        self.assertGreater(count, 0)
        self.build_by_hand(broken.replace("int main(", "static LamValue spare;\nint main("))
        self.assert_prints(self.call("./a.out", "20"), "2870\n")
        self.assertNotEqual(self.call("./a.out", "20", env=STRESS).status, 0)

    def test_large_integers_fit_where_the_heap_grows_upwards(self) -> None:
        self.need("setarch")
        upwards = ("setarch", platform.machine(), "-L")
        if self.call(*upwards, "true").status != 0:
            self.skipTest("this system does not let the layout be changed")
        self.write("p.lam", LARGE_INTEGERS)
        self.assert_prints(self.lambdac("p.lam"), "")
        count = 5_000_000
        for command in (["./p"], [str(LAMBDAC), "eval", "p.lam"]):
            outcome = self.call(*upwards, *command, str(count), env={"LAMBDA_HEAP": "256M"})
            self.assert_prints(outcome, f"{count * 10**19 + count * (count + 1) // 2}\n")

    def test_live_data_past_the_cap_is_a_fault(self) -> None:
        self.write("p.lam", PAIRS)
        self.assert_prints(self.lambdac("p.lam"), "")
        cap = {"LAMBDA_HEAP": "16M"}
        self.assert_prints(self.call("./p", "400000", env=cap), "21333413333400000\n")
        self.assert_fails(self.call("./p", "800000", env=cap), 5, "LAMBDA_HEAP")

    def test_programs_build_under_any_flags(self) -> None:
        for flags in ("-O0", "-O3 -flto", "-Os -fno-omit-frame-pointer", "-DLAM_UNPINNED"):
            with self.subTest(flags):
                outcome = self.lambdac("run", "-e", PAIRS, "20", env={"CFLAGS": flags, **STRESS})
                self.assert_prints(outcome, "2870\n")


if __name__ == "__main__":
    unittest.main()
