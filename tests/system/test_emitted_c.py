"""The emitted C as a product: clean, short, and the same on every run."""
import shutil
import unittest

from harness import LAMBDAC, ROOT, THOROUGH, SystemTest

EXAMPLES = sorted(path for path in (ROOT / "examples").iterdir() if path.suffix in (".lam", ".imp"))
HEADERS = f"-I{LAMBDAC.parent / 'include'}"

FIB = "letrec fib n = if n <= 1 then n else fib (n - 1) + fib (n - 2) in fib"
# Keywords, macros, built-in functions, the runtime's names, and those that the compiler makes up.
AWKWARD_NAMES = """int static typeof linux NULL SIZE_MAX size_t main memcpy pow abs labs exit alloca
    isnan printf lam lam_kept LAM_TRUE LamValue f f_2 f_entry f_code f_closure t program
    description constant loop general x' x_ é"""


class EmittedC(SystemTest):
    def emit_examples(self) -> list[str]:
        self.assertTrue(EXAMPLES)
        names = []
        for example in EXAMPLES:
            for level in ("-O0", "-O1", "-O2") if THOROUGH else ("-O2",):
                names.append(f"{example.name}{level}.c")
                self.assert_prints(self.lambdac(level, example, "-o", names[-1]), "")
        return names

    def assert_compiles_clean(self, compiler: str) -> None:
        self.need(compiler)
        outcome = self.call(compiler, "-Wall", "-Wextra", "-O2", "-S", HEADERS,
                            *self.emit_examples())
        self.assert_prints(outcome, "")

    def test_gcc_has_no_warning(self) -> None:
        self.assert_compiles_clean("gcc")

    def test_clang_has_no_warning(self) -> None:
        self.assert_compiles_clean("clang")

    def test_fib_is_short_enough_to_read(self) -> None:
        readable = self.lambdac("-O1", "--emit=c", "-e", FIB).out
        self.assertLessEqual(readable.count("\n"), 60)
        self.assertNotIn("goto", readable)
        self.assertIn("static LamValue fib(LamValue n) {", readable)
        quick, general = self.lambdac("--emit=c", "-e", FIB).out.split("/* The general version")
        self.assertLessEqual((quick + general).count("\n"), 250)
        self.assertIn("n <= LAM_INT(1)", quick)
        self.assertIn("lam_less_equal(n, LAM_INT(1))", general)

    def test_any_name_may_be_a_function_or_a_variable(self) -> None:
        names = AWKWARD_NAMES.split()
        functions = "".join(f"letrec {name} n = if n = 0 then {index} else 1 + {name} (n - 1) in\n"
                            for index, name in enumerate(names))
        variables = "".join(f"let {name} = call fs.{index + 1} in "
                            for index, name in enumerate(names))
        self.write("p.lam", f"{functions}let fs = ({', '.join(names)}) in let call g = g 2 in\n"
                            f"{variables}{' + '.join(names)}")
        total = sum(index + 2 for index in range(len(names)))
        for compiler in ("gcc", "clang"):
            self.need(compiler)
            for level in ("-O0", "-O2"):
                outcome = self.lambdac("run", level, f"--cc={compiler} -Wall -Wextra", "p.lam")
                self.assert_prints(outcome, f"{total}\n")

    def test_the_same_source_gives_the_same_bytes(self) -> None:
        elsewhere = {"LC_ALL": "C.UTF-8", "TZ": "Asia/Tokyo", "MALLOC_PERTURB_": "85",
                     "MALLOC_MMAP_THRESHOLD_": "4096"}  # which turns the order of addresses round
        for example in EXAMPLES:
            shutil.copy(example, self.folder)
            first = self.lambdac("--emit=c", "-g", example.name)
            self.assert_prints(self.lambdac("--emit=c", "-g", example.name, env=elsewhere),
                               first.out)
            self.assertNotIn(str(self.folder), first.out)

    def test_another_version_of_the_runtime_is_refused(self) -> None:
        header = (ROOT / "runtime/lambda.h").read_text()
        self.write("lambda.h", header.replace("define LAM_INTERFACE ", "define LAM_INTERFACE 99"))
        self.assert_prints(self.lambdac("-e", "1", "-o", "p.c"), "")
        outcome = self.call("cc", "-fsyntax-only", "-I.", HEADERS, "p.c")
        self.assert_fails(outcome, 1, "#error", "lambdac")


if __name__ == "__main__":
    unittest.main()
