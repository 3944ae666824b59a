"""What limits the compiler's memory, and what limits only a program's."""
import unittest

from harness import SANITIZED, SystemTest

RECURSION = "letrec depth n = if n = 0 then 0 else n - depth (n - 1) in depth"
unless_sanitized = unittest.skipIf(SANITIZED, "a sanitizer needs terabytes of address space")


def nested(depth: int) -> str:
    return "-(" * depth + "1" + ")" * depth


class Memory(SystemTest):
    def test_the_caps_of_programs_do_not_bind_the_compiler(self) -> None:
        self.write("p.lam", nested(50000))
        caps = {"LAMBDA_STACK": "64K", "LAMBDA_HEAP": "1M"}
        self.assert_prints(self.lambdac("type", "p.lam", env=caps), "int\n")
        self.assert_prints(self.lambdac("run", "p.lam", env=caps), "1\n")

    def test_the_caps_reach_programs_that_lambdac_runs(self) -> None:
        outcome = self.lambdac("run", "-e", RECURSION, "3000000", env={"LAMBDA_STACK": "1M"})
        self.assert_fails(outcome, 5, "LAMBDA_STACK")
        endless = "letrec grow xs = grow (1 :: xs) in grow []"
        outcome = self.lambdac("eval", "-e", endless, env={"LAMBDA_HEAP": "16M"})
        self.assert_fails(outcome, 5, "LAMBDA_HEAP")

    def test_eval_reads_the_cap_of_its_stack(self) -> None:
        self.assert_prints(self.lambdac("eval", "-e", "1", env={"LAMBDA_STACK": "1M"}), "1\n")
        self.assert_fails(self.lambdac("eval", "-e", "1", env={"LAMBDA_STACK": "big"}), 2, "512M")

    @unless_sanitized
    def test_all_runs_in_a_small_address_space(self) -> None:
        self.write("p.lam", RECURSION)
        script = "ulimit -v 400000; lambdac run p.lam 100000; lambdac eval p.lam 100000"
        self.assert_prints(self.shell(script), "50000\n50000\n")

    @unless_sanitized
    def test_garbage_is_collected_before_the_address_space_runs_out(self) -> None:
        self.write("p.lam", """
            letrec make i xs = if i = 0 then xs else make (i - 1) (i :: xs) in
            letrec length k xs = match xs with [] -> k | _ :: rest -> length (k + 1) rest in
            letrec repeat i k = if i = 0 then k else repeat (i - 1) (length k (make 3000000 [])) in
            repeat 10 0""")
        self.assert_prints(self.shell("lambdac p.lam; ulimit -v 262144; ./p"), "30000000\n")

    @unless_sanitized
    def test_a_stack_takes_only_the_address_space_that_it_uses(self) -> None:
        self.write("p.lam", RECURSION)
        self.assert_prints(self.lambdac("p.lam"), "")
        self.assert_prints(self.shell("ulimit -v 20000; ./p 10"), "5\n")
        generous = "ulimit -v 300000; LAMBDA_STACK=8G ./p"
        self.assert_prints(self.shell(f"{generous} 10000000"), "5000000\n")
        self.assert_fails(self.shell(f"{generous} 1000000000"), 5, "out of")

    @unless_sanitized
    def test_a_program_too_deep_for_the_compiler_is_refused(self) -> None:
        self.write("p.lam", "1" + "+1" * 150000)
        self.assert_fails(self.shell("ulimit -v 90000; lambdac p.lam"), 1, "nested too deeply")
        self.assertEqual(self.listing(), ["p.lam"])


if __name__ == "__main__":
    unittest.main()
