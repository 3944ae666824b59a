"""Nothing is lost: not the source, not an old output, and nothing is left lying about."""
import os
import select
import signal
import stat
import subprocess
import time
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from harness import HANG_SECONDS, LAMBDAC, SystemTest

LONG_PROGRAM = f"[{', '.join(map(str, range(30000)))}]\n"  # more than a pipe holds

# A C compiler that has a child and a temporary file, says so, and then waits to be let go.
SLOW_COMPILER = """: >"$TMPDIR/litter"
(echo started; read -r _ <gate)
exec cc "$@"
"""


class OutputTest(SystemTest):
    def setUp(self) -> None:
        super().setUp()
        self.source = self.write("p.lam", "42\n")


class TheSource(OutputTest):
    def test_no_spelling_or_link_overwrites_it(self) -> None:
        os.link(self.source, self.folder / "hard")
        os.symlink("p.lam", self.folder / "soft.c")
        os.symlink(".", self.folder / "here")
        for script in ("lambdac p.lam -o p.lam", "lambdac p.lam -o here/./p.lam", "lambdac hard",
                       "lambdac p.lam -o hard", "lambdac p.lam -o soft.c",
                       "lambdac - -o hard <p.lam",
                       "lambdac --emit=ast soft.c -o p.lam", "lambdac --emit=c p.lam >>p.lam"):
            with self.subTest(script):
                self.assert_fails(self.shell(script), 2, "would overwrite the source", "-o")
                self.assertEqual(self.source.read_text(), "42\n")

    def test_an_executable_does_not_replace_another_source(self) -> None:
        self.write("p.lam.orig", "1")
        for words in (["p.lam.orig"], ["-o", "p.lam", "p.lam.orig"]):
            self.assert_fails(self.lambdac(*words), 2, "seems to be a source")
            self.assertEqual(self.source.read_text(), "42\n")

    def test_of_the_stages_only_the_program_itself_replaces_another_source(self) -> None:
        for stage in ("cps", "opt", "closures", "lower", "c", "html"):
            outcome = self.lambdac(f"--emit={stage}", "-e", "1", "-o", "p.lam")
            self.assert_fails(outcome, 2, "seems to be a source")
            self.assertEqual(self.source.read_text(), "42\n")
        self.assert_prints(self.lambdac("--emit=ast", "-e", "1", "-o", "p.lam"), "")
        self.assertEqual(self.source.read_text(), "1\n")


class Destinations(OutputTest):
    def test_a_failed_build_leaves_the_old_output(self) -> None:
        old = self.write("p", "old")
        self.write_script("cc", 'while [ "$1" != -o ]; do shift; done; echo half >"$2"; exit 1')
        self.assert_fails(self.lambdac("--cc=./cc", "p.lam"), 1)
        self.assert_fails(self.lambdac("-e", "1 +", "-o", "p"), 1)
        self.assertEqual((old.read_text(), self.listing()), ("old", ["cc", "p", "p.lam"]))

    def test_a_write_that_runs_out_of_room_leaves_the_old_output(self) -> None:
        old = self.write("p.c", "old")
        self.write("p.lam", LONG_PROGRAM)
        self.assert_fails(self.shell("ulimit -f 1; lambdac p.lam -o p.c"), 5, "cannot write 'p.c'")
        self.assert_fails(self.shell("ulimit -f 1; lambdac p.lam"), 5, "temporary files", "TMPDIR")
        self.assertEqual((old.read_text(), self.listing()), ("old", ["p.c", "p.lam"]))

    def test_a_full_disk_is_reported(self) -> None:
        for command in ("--emit=c p.lam", "type p.lam", "eval p.lam", "run p.lam", "--help"):
            with self.subTest(command):
                self.assert_fails(self.shell(f"lambdac {command} >/dev/full"), 5, "No space left")

    def test_a_closed_pipe_ends_quietly(self) -> None:
        self.write("p.lam", LONG_PROGRAM)
        self.write("loop.lam", "while true do print 1")
        for command in ("--emit=ast p.lam", "eval loop.lam", "run loop.lam"):
            outcome = self.shell(f"set -o pipefail; lambdac {command} | head -c 1 >/dev/null")
            self.assertEqual(outcome, (5, "", ""), command)

    def test_places_that_cannot_be_written(self) -> None:
        os.symlink("loop", self.folder / "loop")
        for path in ("missing/p", "p.lam/p", "loop"):
            self.assert_fails(self.lambdac("--emit=c", "p.lam", "-o", path), 5, f"write '{path}'")
        (self.folder / "p").mkdir()
        self.assert_fails(self.lambdac("p.lam"), 2, "'p' is a folder")
        self.assert_fails(self.lambdac("run", "p.lam", env={"TMPDIR": "missing"}), 5, "'missing'")

    def test_a_dash_is_standard_output(self) -> None:
        self.assert_prints(self.shell("lambdac p.lam -o - >q && chmod +x q && ./q"), "42\n")
        self.assertEqual(self.listing(), ["p.lam", "q"])

    def test_devices_and_pipes_are_written_to_and_not_replaced(self) -> None:
        os.mkfifo(self.folder / "pipe")
        self.assert_prints(self.shell("lambdac --emit=ast p.lam -o pipe & cat pipe; wait"), "42\n")
        self.assertTrue((self.folder / "pipe").is_fifo())
        self.assert_prints(self.lambdac("p.lam", "-o", os.devnull), "")
        self.assertTrue(stat.S_ISCHR(os.stat(os.devnull).st_mode))
        script = "echo 1 >log; lambdac --emit=ast p.lam -o /dev/stdout >>log; cat log"
        self.assert_prints(self.shell(script), "1\n42\n")

    def test_a_link_stays_a_link(self) -> None:
        (self.folder / "in").mkdir()
        os.symlink("../target", self.folder / "in/link")
        for text in ("1", "2"):  # before the target exists, and after
            self.assert_prints(self.lambdac("--emit=ast", "-e", text, "-o", "in/link"), "")
            self.assertEqual((self.folder / "target").read_text(), f"{text}\n")

    def test_modes_follow_the_umask_and_a_private_file_stays_private(self) -> None:
        self.write("old.c", "").chmod(0o600)
        script = "umask 027; for out in p new.c old.c; do lambdac p.lam -o $out; done"
        self.assert_prints(self.shell(f"{script}; stat -c %a p new.c old.c"), "750\n640\n600\n")

    def test_builds_in_parallel_do_not_collide(self) -> None:
        with ThreadPoolExecutor() as pool:
            scripts = [f"lambdac -e {n} -o {n} && ./{n}" for n in range(2)] + ["lambdac p.lam"] * 2
            outcomes = list(pool.map(self.shell, scripts))
        self.assertEqual(outcomes, [(0, out, "") for out in ("0\n", "1\n", "", "")])
        self.assert_prints(self.call("./p"), "42\n")
        self.assertEqual(self.listing(), ["0", "1", "p", "p.lam"])


class Interrupts(OutputTest):
    def setUp(self) -> None:
        super().setUp()
        self.write_script("cc", SLOW_COMPILER)
        os.mkfifo(self.folder / "gate")

    def start_and_signal(self, disposition: str, number: int) -> subprocess.Popen[bytes]:
        """Sends the signal to lambdac alone, while the C compiler runs."""
        build = subprocess.Popen(["env", disposition, LAMBDAC, "--cc=./cc", "p.lam"],
                                 cwd=self.folder, env=self.env, stderr=subprocess.PIPE,
                                 preexec_fn=os.setpgrp)
        assert build.stderr is not None
        self.addCleanup(build.stderr.close)
        self.assertEqual(build.stderr.readline(), b"started\n")
        build.send_signal(number)
        return build

    def test_an_interrupt_leaves_no_file_and_no_child(self) -> None:
        old = self.write("p", "old")
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            build = self.start_and_signal("--default-signal", number)
            self.assertEqual(build.wait(HANG_SECONDS), -number)
            # The pipe ends only when every process that holds it has.
            ended = select.select([build.stderr], [], [], HANG_SECONDS)[0]
            self.assertEqual([pipe.read() for pipe in ended], [b""])
            self.assertEqual((old.read_text(), os.listdir(self.temporary)), ("old", []))

    def test_ctrl_z_stops_the_c_compiler_too(self) -> None:
        self.write_script("cc", f"echo $$ >pid\n{SLOW_COMPILER}")
        build = self.start_and_signal("--default-signal", signal.SIGTSTP)
        self.addCleanup(build.kill)
        self.assertTrue(os.WIFSTOPPED(os.waitpid(build.pid, os.WUNTRACED)[1]))
        status = Path(f"/proc/{(self.folder / 'pid').read_text().strip()}/status")
        deadline = time.monotonic() + HANG_SECONDS
        while "(stopped)" not in status.read_text():
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.01)
        build.send_signal(signal.SIGCONT)
        self.assert_prints(self.shell("echo >gate"), "")
        self.assertEqual(build.wait(HANG_SECONDS), 0)

    def test_a_signal_that_was_ignored_stays_so(self) -> None:
        build = self.start_and_signal("--ignore-signal=HUP", signal.SIGHUP)
        self.assert_prints(self.shell("echo >gate"), "")
        self.assertEqual(build.wait(HANG_SECONDS), 0)
        self.assert_prints(self.call("./p"), "42\n")


if __name__ == "__main__":
    unittest.main()
