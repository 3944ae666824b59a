"""A large program is compiled as several files, side by side, and a long build shows progress."""
import os
import pty
import subprocess
import unittest

from harness import LAMBDAC, SystemTest

COUNT = 1500
# Functions in one ring, with a constant of each sort, and names that the libraries have.
RING = "letrec " + "".join(
    f"f{i} n = if n <= 0 then ({i}, {10**20}, [1, 2], free) else "
    f"if n % 2 = 0 then f{(i + 1) % COUNT} (n - 1) else f{(i + 400) % COUNT} (n - 1),\n"
    for i in range(COUNT)) + "free x = GC_malloc (x - 1), GC_malloc x = free x in f0"
ANSWER = f"(1202, {10**20}, [1, 2], <function>)\n"

# Stands in for a C compiler, and makes an empty file.
PRETENDER = """while [ "$1" != -o ]; do shift; done
: >"$2"
"""


class LargeBuilds(SystemTest):
    def test_each_file_gets_the_users_compiler_and_flags(self) -> None:
        self.write("p.lam", RING)
        self.write_script("noting", 'echo "$*" >>log; exec cc "$@"')
        env = {"CC": "./noting", "CFLAGS": "-DMINE", "LDFLAGS": "-lm"}
        self.assert_prints(self.lambdac("run", "p.lam", "5", env=env), ANSWER)
        *compiling, linking = (self.folder / "log").read_text().splitlines()
        self.assertGreater(len(compiling), 1)
        for words in map(str.split, compiling):
            self.assertLessEqual({"-c", "-DMINE"}, set(words))
            self.assertNotIn("-lm", words)
            self.assertIn(words[words.index("-o") + 1], linking.split())
        self.assertLessEqual({"-DMINE", "-lm"}, set(linking.split()))

    def test_one_failure_ends_the_others(self) -> None:
        if len(os.sched_getaffinity(0)) < 2:
            self.skipTest("there is only one processor")
        self.write("p.lam", RING)
        self.write_script("cc", """case "$*" in *program.c*) echo $$ >sleeper; exec sleep 1000; esac
                                   until [ -s sleeper ]; do sleep 0.01; done; exit 7""")
        self.assert_fails(self.lambdac("--cc=./cc", "p.lam"), 1, "failed with status 7")
        with self.assertRaises(ProcessLookupError):
            os.kill(int((self.folder / "sleeper").read_text()), 0)

    def shown_on_terminal(self, compiler: str) -> str:
        self.write_script("cc", compiler)
        ours, theirs = pty.openpty()
        with open(ours, "rb", buffering=0) as screen, open(theirs, "wb", buffering=0) as terminal:
            subprocess.run([LAMBDAC, "--cc=./cc", "-e", "1"], cwd=self.folder, stderr=terminal,
                           check=True)
            terminal.write(b".")
            shown = b""
            while not shown.endswith(b"."):
                shown += screen.read(4096)
        return shown[:-1].decode()

    def test_progress_shows_only_on_a_terminal_and_only_when_slow(self) -> None:
        self.assertRegex(self.shown_on_terminal(f"sleep 2.6\n{PRETENDER}"),
                         r"^lambdac: compiling C \([2-9] s\)\r(.*\r)* +\r$")
        self.assert_prints(self.lambdac("--cc=./cc", "-e", "1"), "")
        self.assertEqual(self.shown_on_terminal(PRETENDER), "")


if __name__ == "__main__":
    unittest.main()
