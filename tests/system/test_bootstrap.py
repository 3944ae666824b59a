"""How ./bootstrap gets packages, with stand-ins for the tools that would install them."""
import os
import shutil
import unittest

from harness import ROOT, Outcome, SystemTest

# It knows one package as installed, and one as removed.
DPKG_QUERY = "echo '<make installed><gdb config-files>'; exit 1"


class Bootstrap(SystemTest):
    def setUp(self) -> None:
        super().setUp()
        shutil.copy(ROOT / "bootstrap", self.folder)
        self.write_script("bin/apt-get", 'echo "apt-get $*"')
        self.write_script("bin/dpkg-query", DPKG_QUERY)
        self.write_script("bin/id", "echo 0")
        for tool in ("cat", "dirname", "env"):
            os.symlink(str(shutil.which(tool)), self.folder / "bin" / tool)

    def bootstrap(self, *words: str) -> Outcome:
        return self.call("./bootstrap", *words, env={"PATH": str(self.folder / "bin")})

    def test_it_is_silent_when_nothing_is_missing(self) -> None:
        self.assert_prints(self.bootstrap("need", "make"), "")

    def test_it_names_and_installs_just_what_is_missing(self) -> None:
        outcome = self.bootstrap("need", "gdb", "make", "cmake")
        self.assertEqual((outcome.status, outcome.out), (0, ""))
        self.assertRegex(outcome.err, "installing gdb cmake\n.*update\n.*install .*s gdb cmake\n$")

    def test_other_users_go_through_sudo(self) -> None:
        self.write_script("bin/id", "echo 1000")
        self.assert_fails(self.bootstrap("need", "gdb"), 1, "installing gdb", "no sudo")
        self.write_script("bin/sudo", 'echo "sudo $*"')
        self.assertRegex(self.bootstrap("need", "gdb").err, "sudo .*apt-get .*install .* gdb\n$")

    def test_elsewhere_it_lists_the_packages(self) -> None:
        (self.folder / "bin/apt-get").unlink()
        self.assert_fails(self.bootstrap(), 1, "what Debian calls", "libgc-dev", "bison")

    def test_an_unknown_command_shows_the_usage(self) -> None:
        self.assert_fails(self.bootstrap("chekc"), 2, "./bootstrap check")


if __name__ == "__main__":
    unittest.main()
