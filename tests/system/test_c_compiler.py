"""How the C compiler is chosen and started, and what is said when it fails."""
import shlex
import time
import unittest
from subprocess import PIPE, Popen

from harness import HANG_SECONDS, LAMBDAC, SystemTest

# Stands in for a C compiler: it notes its words, a line each, and makes an empty executable.
RECORDER = """printf '%s\\n' "$@" >words
while [ "$1" != -o ]; do shift; done
: >"$2"
"""

# These take the place of functions of the C library.
ON_MACOS = """#include <string.h>
#include <sys/utsname.h>
int uname(struct utsname *system) { return !strcpy(system->sysname, "Darwin"); }
"""
WITHOUT_FEXECVE = """#include <errno.h>
int fexecve(int descriptor, char **words, char **variables) { return errno = ENOSYS, -1; }
"""


class CCompiler(SystemTest):
    def words(self, *options: str, **env: str) -> list[str]:
        self.write_script("my cc", RECORDER)
        outcome = self.lambdac(*options, "-e", "1", env={"CC": "'./my cc'", **env})
        self.assert_prints(outcome, "")
        return (self.folder / "words").read_text().splitlines()

    def test_words_are_split_but_no_shell_sees_them(self) -> None:
        words = self.words(CC="./my\\ cc first", CFLAGS='-DA="b c" $(touch x) *', LDFLAGS="-s;")
        self.assertEqual(words[:2], ["first", "-O2"])
        self.assertEqual(words[words.index("-DA=b c"):][:4], ["-DA=b c", "$(touch", "x)", "*"])
        self.assertEqual(words[-3:], ["-lgc", "-lgmp", "-s;"])

    def test_the_option_outranks_the_variable(self) -> None:
        self.assertEqual(self.words("--cc='./my cc' chosen", CC="false")[0], "chosen")

    def test_the_users_level_of_optimisation_comes_last(self) -> None:
        for flags, level in (("-O0", "-O0"), ("-O3 -Og", "-Og"), ("", "-O2")):
            levels = [word for word in self.words(CFLAGS=flags) if word.startswith("-O")]
            self.assertEqual(levels[-1], level, flags)

    def test_verbose_shows_a_command_that_a_shell_would_read_alike(self) -> None:
        self.write_script("my cc", RECORDER)
        shown = self.lambdac("-v", "-e", "1", env={"CC": "'./my cc'", "CFLAGS": "\"it's $x\""}).err
        self.assertEqual(shlex.split(shown),
                         ["./my cc", *(self.folder / "words").read_text().splitlines()])

    def test_what_would_change_an_answer_is_refused(self) -> None:
        for name, value, reason in (("CFLAGS", "-g --coverage", "tail call"),
                                    ("LDFLAGS", "-finstrument-functions", "tail call"),
                                    ("CC", "cc -fpack-struct=1", "runtime"),
                                    ("CC", "ccache /usr/bin/g++-12", "compiles C++")):
            self.assert_fails(self.lambdac("-e", "1", env={name: value}), 2, reason)

    def test_an_open_quote_is_refused(self) -> None:
        for name in ("CC", "CFLAGS", "LDFLAGS"):
            self.assert_fails(self.lambdac("-e", "1", env={name: "'a"}), 2, f"left open in {name}")

    def test_a_missing_compiler_says_what_to_install(self) -> None:
        nothing = {"PATH": str(self.folder)}
        self.assert_fails(self.lambdac("run", "-e", "1", env=nothing), 1,
                          "'cc' cannot be started", "apt install gcc", "lambdac eval")
        self.assert_prints(self.lambdac("eval", "-e", "1", env=nothing), "1\n")

    def test_each_way_to_fail_is_named(self) -> None:
        for body, phrase in (("echo its words; exit 7", "failed with status 7"),
                             ("echo its words; kill -9 $$", "ended by a signal: Killed"),
                             ("echo its words", "made no executable")):
            self.write_script("cc", body)
            outcome = self.lambdac("--cc=./cc", "-e", "1")
            self.assert_fails(outcome, 1, "its words", phrase, "libgc-dev", "lambdac eval")
            self.assertEqual((outcome.out, self.listing()), ("", ["cc"]))

    def test_the_compiler_does_not_take_the_programs_input(self) -> None:
        self.write_script("greedy", 'cat >/dev/null; exec cc "$@"')
        self.assert_prints(self.lambdac("run", "--cc=./greedy", "-e", "read ()", stdin="5"), "5\n")

    def test_a_parent_that_ignores_children_does_no_harm(self) -> None:
        outcome = self.call("env", "--ignore-signal=CHLD", "lambdac", "--cc=false", "-e", "1")
        self.assert_fails(outcome, 1, "failed with status 1")

    def test_ccache(self) -> None:
        self.need("ccache", "gcc")
        env = {"CC": "ccache gcc", "CCACHE_DIR": str(self.folder)}
        self.assert_prints(self.lambdac("run", "-e", "6 * 7", env=env), "42\n")

    def test_a_static_executable_needs_no_libraries(self) -> None:
        self.assert_prints(self.lambdac("--static", "-e", "\\n. n * n"), "")
        self.assert_prints(self.call("./a.out", str(10**20)), f"{10**40}\n")
        headers = self.call("readelf", "--program-headers", "a.out").out
        self.assertIn("LOAD", headers)
        self.assertNotIn("INTERP", headers)

    def preloading(self, source: str) -> dict[str, str]:
        self.write("other.c", source)
        self.assert_prints(self.call("cc", "-shared", "-fPIC", "other.c", "-o", "other.so"), "")
        return {"LD_PRELOAD": "./other.so"}

    def test_macos_is_said_to_have_no_static_executables(self) -> None:
        env = self.preloading(ON_MACOS)
        self.assert_fails(self.lambdac("--static", "-e", "1", env=env), 2, "macOS has no static")
        self.assert_prints(self.lambdac("run", "-e", "1", env=env), "1\n")

    def test_where_a_program_needs_a_name_to_start_it_loses_it_at_its_end(self) -> None:
        words = (LAMBDAC, "run", "-e", "\\n. write (show n ++ \"\\n\"); read () / 0", "7")
        env = {**self.env, **self.preloading(WITHOUT_FEXECVE)}
        with Popen(words, cwd=self.folder, env=env, stdin=PIPE, stdout=PIPE, stderr=PIPE) as run:
            assert run.stdout is not None
            self.assertEqual(run.stdout.readline(), b"7\n")
            self.assertEqual(len(list(self.temporary.iterdir())), 1)
            self.assertIn(b"division by zero", run.communicate(b"1\n")[1])
        self.assertEqual(run.returncode, 3)
        deadline = time.monotonic() + HANG_SECONDS
        while any(self.temporary.iterdir()) and time.monotonic() < deadline:
            time.sleep(0.01)


if __name__ == "__main__":
    unittest.main()
