"""Programs with `--io`, and terms that are so large that parts of them are stored."""
import os
import runpy
import subprocess
import threading
import unittest
from random import Random

from harness import HANG_SECONDS, LAMBDAC, ROOT, SystemTest

RECORDS = runpy.run_path(str(ROOT / "bench/records.py"))
WAYS = ("run", "eval")
SMALL_HEAP = {"LAMBDA_HEAP": "24M"}


class Streams(SystemTest):
    def output_of(self, *words: str, stdin: bytes = b"") -> bytes:
        return subprocess.run([LAMBDAC, *words], cwd=self.folder, env=self.env, input=stdin,
                              stdout=subprocess.PIPE, timeout=HANG_SECONDS, check=True).stdout

    def test_every_byte_goes_through(self) -> None:
        data = bytes(range(256)) + Random(1).randbytes(70_000)
        for way in WAYS:
            for dialect in ("pure", "normal"):
                words = (way, f"--lang={dialect}", "--io=bytes", "-e", "\\x. x")
                self.assertEqual(self.output_of(*words, stdin=data), data)

    def test_an_answer_comes_before_the_next_line_is_asked_for(self) -> None:
        for way in WAYS:
            with subprocess.Popen([LAMBDAC, way, "--io=bytes", ROOT / "examples/mirror.lam"],
                                  env=self.env, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                  bufsize=0) as process:
                assert process.stdin is not None and process.stdout is not None
                for line in (b"abc", b"de"):
                    os.write(process.stdin.fileno(), line + b"\n")
                    self.assertEqual(process.stdout.readline(), line[::-1] + b"\n")
            self.assertEqual(process.returncode, 0)

    def test_an_endless_output_takes_constant_space_and_ends_quietly(self) -> None:
        programs = {"pure --io=bits": "let go b z = z b (go (b 0 (\\x y. x))) in \\i. go 0",
                    "normal --io=bytes": "letrec go n = n :: go (1 - n) in \\i. go 0"}
        for way in WAYS:
            for flags, text in programs.items():
                with self.subTest(way=way, flags=flags):
                    script = f"lambdac {way} --lang={flags} -e '{text}' | head -c 1500000 | wc -c"
                    self.assert_prints(self.shell(script, env=SMALL_HEAP), "1500000\n")

    def test_an_input_that_is_passed_on_is_not_kept(self) -> None:
        script = "head -c 1500000 /dev/zero | lambdac run --lang=pure --io=bits -e '\\x. x' | wc -c"
        self.assert_prints(self.shell(script, env=SMALL_HEAP), "1500000\n")

    def test_options_that_do_not_go_with_it(self) -> None:
        for words in (["--lang=pure", "--io=bits", "--trace"], ["--lang=normal", "--io=bits"],
                      ["--lang=pure", "--io=bytes", "--church"], ["--io=bytes"]):
            self.assert_fails(self.lambdac("eval", *words, "-e", "x"), 2, "--io")

    def assert_is_stored(self, *words: str) -> None:
        text = self.output_of("--emit=c", *words, "p.lam")
        self.assertIn(b"lam_stored_term(", text)
        self.assertLess(text.count(b"\nstatic LamValue "), 400)

    def test_data_is_stored_and_means_the_same(self) -> None:
        self.env = {**self.env, "LAMBDA_GC_STRESS": "2000"}
        for named in (False, True):
            (self.folder / "p.lam").write_text(RECORDS["term"](1000, named))
            self.assert_is_stored("--io=bytes")
            self.assertEqual(self.output_of("run", "--check-ir", "--io=bytes", "p.lam"),
                             RECORDS["output"](1000))

    def test_a_stored_part_keeps_no_more_than_it_names(self) -> None:
        data = RECORDS["listed"]([r"(\x y.x)"] * 3000, False)
        for text in (r"let map f l = l (\h t u z. z (f h) (map f t)) 0 in \input. "
                     rf"(\K. map (K (\c. K c {data}) 0) input) (\a b. a)",
                     rf"\input. (\a b. a) (1000000000 (\r z. z 0 r) 0) {data}"):
            (self.folder / "p.lam").write_text(f"#lang pure\n{text}")
            self.assert_is_stored("--io=bits")
            script = "lambdac run --io=bits p.lam </dev/zero | head -c 1500000 | wc -c"
            self.assert_prints(self.shell(script, env=SMALL_HEAP), "1500000\n")

    def test_what_is_computed_is_written_though_no_more_comes(self) -> None:
        text = r"\i. 3000 (\r z. z 0 r) (let w x = w x in w w)"
        for way in WAYS:
            with subprocess.Popen([LAMBDAC, way, "--lang=pure", "--io=bits", "-e", text],
                                  env=self.env, stdout=subprocess.PIPE) as process:
                assert process.stdout is not None
                watchdog = threading.Timer(HANG_SECONDS, process.kill)
                watchdog.start()
                output = process.stdout.read(3000)
                watchdog.cancel()
                process.kill()
            self.assertEqual(output, b"1" * 3000)

    def test_stored_terms_keep_their_names(self) -> None:
        parts = "".join(f" (\\a{i % 7} b c d e f. f (b zip) 2 a{i % 7} v)" for i in range(2000))
        (self.folder / "p.lam").write_text(f"#lang pure\n(\\u v. u v{parts}) (\\x. x) w")
        self.assertEqual(self.output_of("run", "p.lam"), self.output_of("eval", "p.lam"))
        self.assert_is_stored()

    def test_data_over_more_names_than_an_entry_can_capture(self) -> None:
        names = [f"c{i}" for i in range(300)]
        lets = "; ".join(f"{name} = f {name.upper()}" for name in names)
        data = RECORDS["listed"]([f"{name} " for name in names * 20], True)
        (self.folder / "p.lam").write_text(f"#lang pure\nlet {lets} in {data}")
        self.assertEqual(self.output_of("run", "p.lam"), self.output_of("eval", "p.lam"))
        self.assert_is_stored()


if __name__ == "__main__":
    unittest.main()
