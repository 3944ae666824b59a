"""How ./bootstrap gets packages, with stand-ins for the tools that would install them."""
import os
import shutil
import unittest

from harness import ROOT, Outcome, SystemTest

# It knows one package as installed, and one as removed.
DPKG_QUERY = """for last; do :; done
case $last in make) echo '<installed>' ;; gdb) echo '<config-files>' ;; *) exit 1 ;; esac"""
BREW = 'if [ "$1" = --prefix ]; then echo "$PWD/brew"; else echo "brew $*"; fi'
CONFIGURE = 'echo "configure: $YACC, $LEX, $CPPFLAGS, $LDFLAGS"; exit 1'


class Bootstrap(SystemTest):
    def setUp(self) -> None:
        super().setUp()
        shutil.copy(ROOT / "bootstrap", self.folder)
        self.write_script("bin/apt-get", 'echo "apt-get $*"')
        self.write_script("bin/dpkg-query", DPKG_QUERY)
        self.write_script("bin/id", "echo 0")
        self.write_script("bin/uname", "echo Linux")
        for tool in ("cat", "dirname", "env", "grep", "mkdir"):
            os.symlink(str(shutil.which(tool)), self.folder / "bin" / tool)

    def bootstrap(self, *words: str) -> Outcome:
        return self.call("./bootstrap", *words, env={"PATH": str(self.folder / "bin")})

    def test_it_is_silent_when_nothing_is_missing(self) -> None:
        self.assert_prints(self.bootstrap("need", "make"), "")

    def test_it_names_and_installs_just_what_is_missing(self) -> None:
        outcome = self.bootstrap("need", "gdb", "make", "cmake")
        self.assertEqual((outcome.status, outcome.out), (0, ""))
        self.assertRegex(outcome.err, "installing gdb cmake\n.*update\n.*install .*s gdb cmake\n$")

    def test_it_removes_nothing_of_the_users(self) -> None:
        self.assertRegex(self.bootstrap("need", "pkgconf").err, "install .*--no-remove .*pkgconf")
        self.write_script("bin/pkg-config", ":")
        self.assert_prints(self.bootstrap("need", "pkgconf"), "")

    def test_other_users_go_through_sudo(self) -> None:
        self.write_script("bin/id", "echo 1000")
        self.assert_fails(self.bootstrap("need", "gdb"), 1, "installing gdb", "no sudo")
        self.write_script("bin/sudo", 'echo "sudo $*"')
        self.assertRegex(self.bootstrap("need", "gdb").err, "sudo .*apt-get .*install .* gdb\n$")

    def test_elsewhere_it_lists_the_packages(self) -> None:
        (self.folder / "bin/apt-get").unlink()
        self.assert_fails(self.bootstrap(), 1, "what Debian calls", "libgc-dev", "bison")

    def test_other_distributions_get_their_own_command(self) -> None:
        (self.folder / "bin/apt-get").unlink()
        for manager, phrases in (("dnf", ["dnf install gcc glibc-devel", " gc-devel ", " flex"]),
                                 ("pacman", ["pacman -S --needed gcc glibc ", " gc gmp "]),
                                 ("apk", ["apk add gcc musl-dev ", " gc-dev ", " jansson-dev "])):
            with self.subTest(manager):
                script = self.write_script(f"bin/{manager}", "echo ran")
                outcome = self.bootstrap()
                self.assert_fails(outcome, 1, *phrases)
                self.assertNotIn("ran", outcome.err.split())
                script.unlink()

    def test_on_macos_it_installs_from_homebrew_and_names_its_folders(self) -> None:
        self.write_script("bin/uname", "echo Darwin")
        self.write_script("bin/brew", BREW)
        self.write_script("bin/autoreconf", ":")
        self.write_script("configure", CONFIGURE)
        brew = self.folder / "brew"
        (brew / "opt/gmp").mkdir(parents=True)
        self.assert_fails(self.bootstrap(), 1,
                          "brew install pkgconf bdw-gc libunistring libedit jansson autoconf",
                          f"{brew}/opt/bison/bin/bison -y, {brew}/opt/flex/bin/flex,",
                          f" -isystem {brew}/include,", f" -L{brew}/lib\n")

    def test_an_old_bison_is_refused_by_configure(self) -> None:
        if (ROOT / "build-aux/release").exists():
            self.skipTest("a tarball needs no Bison")
        bison = self.write_script("bison", "echo 'bison (GNU Bison) 2.3'")
        self.assert_fails(self.call(ROOT / "configure", f"YACC={bison} -y"), 1, "Bison 3.6 or")

    def test_an_unknown_command_shows_the_usage(self) -> None:
        self.assert_fails(self.bootstrap("chekc"), 2, "./bootstrap check")


if __name__ == "__main__":
    unittest.main()
