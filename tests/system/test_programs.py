"""Built programs as processes: their streams, their stacks, and the largest of them."""
import subprocess
import unittest

from harness import LAMBDAC, ROOT, SANITIZED, SystemTest

BOUNCE = """let a = ref 0 in
letrec few n = if n = 0 then 0 else many (n - 1) n n n n n n n,
       many n b c d e f g h = if n = 0 then b + c + d + e + f + g + h else val a (n - 1)
in a := few; \\n. few n + many 0 1 1 1 1 1 1 1"""


@unittest.skipIf(SANITIZED, "built programs are never sanitized")
class Programs(SystemTest):
    def build(self, source: str, *flags: str) -> None:
        self.assert_prints(self.lambdac(*flags, self.write("p.lam", source), "-o", "p"), "")

    def assert_tail_calls_hold(self, compiler: str) -> None:
        """lambdac never switches the C optimiser off, but whoever compiles the C by hand may."""
        self.need(compiler)
        self.assert_prints(self.lambdac("-O0", self.write("p.lam", BOUNCE), "-o", "p.c"), "")
        for level in ("-O0", "-O1", "-Os"):
            self.assert_prints(self.call(compiler, level, f"-I{ROOT}/runtime", "p.c", "-o", "p",
                                         LAMBDAC.with_name("liblambda.a"), "-lgc", "-lgmp"), "")
            self.assert_prints(self.call("./p", "1000001", env={"LAMBDA_STACK": "1M"}), "14\n")

    def test_tail_calls_hold_under_gcc(self) -> None:
        self.assert_tail_calls_hold("gcc")

    def test_tail_calls_hold_under_clang(self) -> None:
        self.assert_tail_calls_hold("clang")

    def test_an_endless_list_streams_in_constant_space_and_ends_quietly(self) -> None:
        for level in ("-O0", "-O2"):
            self.build("#lang normal\nletrec from n = n :: from (n + 1) in (0, [from 0])", level)
            outcome = self.shell("./p | head -c 30000000 | tail -c 9; echo '' ${PIPESTATUS[0]}",
                                 env={"LAMBDA_HEAP": "16M"})
            self.assert_prints(outcome, "6788, 345 5\n")

    def assert_shows_while_running(self, source: str, start: bytes) -> None:
        self.build(source)
        with subprocess.Popen([self.folder / "p"], stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE) as program:
            self.addCleanup(program.kill)
            assert program.stdout is not None
            self.assertEqual(program.stdout.read(len(start)), start)
            program.kill()

    def test_output_appears_before_a_wait_for_input(self) -> None:
        self.assert_shows_while_running("#lang imp\nwhile i < 999 do (i := i + 1; !0);\n?x",
                                        b"0\n" * 999)

    def test_output_appears_before_endless_work(self) -> None:
        self.assert_shows_while_running("#lang normal\nletrec f n = f n in [1, 2, f 0]", b"[1, 2")

    def test_a_normal_form_may_be_millions_deep(self) -> None:
        self.build("#lang pure\n\\n. n f x")
        depth = 2000000
        self.assert_prints(self.call("./p", str(depth)),
                           "f (" * (depth - 1) + "f x" + ")" * (depth - 1) + "\n")

    def test_a_numeral_is_counted_without_being_kept(self) -> None:
        self.build("#lang pure\n\\n f. n (n f)", "--church")
        self.assert_prints(self.call("./p", "3000", env={"LAMBDA_HEAP": "16M"}), "9000000\n")

    def test_a_term_with_no_normal_form_stops_at_the_cap(self) -> None:
        self.build("#lang pure\n(\\x. x x x) (\\x. x x x)")
        caps = {"LAMBDA_HEAP": "32M", "LAMBDA_STACK": "16M"}
        self.assert_fails(self.call("./p", env=caps), 5, "LAMBDA_")

    def test_a_cap_must_be_a_size(self) -> None:
        self.build("1")
        self.assert_fails(self.call("./p", env={"LAMBDA_HEAP": "lots"}), 2, "LAMBDA_HEAP", "512M")
        self.assert_prints(self.call("./p", env={"LAMBDA_HEAP": "1GiB", "LAMBDA_STACK": "4k"}),
                           "1\n")

    def test_programs_that_are_cut_into_pieces_give_their_answers(self) -> None:
        outcome = self.call("python3", ROOT / "bench/scale", "--lambdac", LAMBDAC, "--size", "450",
                            "--answers-only")
        self.assert_prints(outcome, "")

    def test_many_variables_cross_a_loop_and_a_continuation(self) -> None:
        names = [f"x{i}" for i in range(300)]
        cells = "".join(f"newvar {name} := n in " for name in names)
        bumps = "".join(f"{name} := val {name} + 1; " for name in names)
        total = " + ".join(f"val {name}" for name in names)
        self.build(f"\\n. {cells}let k = callcc \\k. k in\n"
                   f"(while val x0 % 2 = 0 do ({bumps}()));\n"
                   f"if val x0 < 9 then ({bumps}k k) else {total}")
        self.assert_prints(self.call("./p", "0"), "2700\n")


if __name__ == "__main__":
    unittest.main()
