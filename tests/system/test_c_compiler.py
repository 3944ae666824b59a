"""How the C compiler is chosen and started, and what is said when it fails."""
import shlex
import unittest

from harness import SystemTest

# Stands in for a C compiler: it notes its words, a line each, and makes an empty executable.
RECORDER = """printf '%s\\n' "$@" >words
while [ "$1" != -o ]; do shift; done
: >"$2"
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


if __name__ == "__main__":
    unittest.main()
