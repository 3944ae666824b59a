"""`make install` and `make uninstall`, and the tree that they leave."""
import os
import shlex
import shutil
import unittest
from pathlib import Path

from harness import LAMBDAC, ROOT, SystemTest

HEADERS = LAMBDAC.parent / "include"
MODULES = ROOT / "lib"
VIM = ROOT / "editors/vim"
FILES = sorted(["bin/lambdac", "lib/liblambda.a", "lib/pkgconfig/lambdac.pc",
                "share/bash-completion/completions/lambdac", "share/man/man1/lambdac.1",
                "share/lambdac/lambdac-gdb.py",
                *(f"share/lambdac/{path.relative_to(MODULES)}" for path in MODULES.rglob("*.lam")),
                *(f"share/lambdac/vim/{path.relative_to(VIM)}" for path in VIM.glob("*/*")),
                "share/lambdac/vim/words.txt",
                *(f"include/lambdac/{path.relative_to(HEADERS)}" for path in HEADERS.rglob("*.h"))])


def layout(prefix: str) -> list[str]:
    """Sets every folder that is installed into, whatever configure was told."""
    folders = {"prefix": "", "bindir": "/bin", "libdir": "/lib", "includedir": "/include",
               "datadir": "/share", "mandir": "/share/man"}
    return [f"{name}={prefix}{folder}" for name, folder in folders.items()]


def find_compiler(tree: Path) -> Path:
    return next(path for path in tree.rglob("lambdac")
                if path.is_file() and os.access(path, os.X_OK))


@unittest.skipUnless((LAMBDAC.parent / "Makefile").exists(), "lambdac is not in a build tree")
class Install(SystemTest):
    def make(self, target: str, stage: str, *words: str) -> None:
        """Only DESTDIR holds for a folder that configure was given in full."""
        words = (target, f"DESTDIR={self.folder}/{stage}", *words)
        # The make that runs the tests must not hand its flags and job slots on to this one.
        outcome = self.call("make", "-s", "-C", LAMBDAC.parent, *words, env={"MAKEFLAGS": ""})
        self.assertEqual(outcome.status, 0, outcome.err)

    def files(self) -> list[str]:
        return sorted(str(path.relative_to(self.folder))
                      for path in self.folder.rglob("*") if path.is_file())

    def test_destdir_takes_everything_and_uninstall_takes_it_back(self) -> None:
        self.make("install", "stage", *layout("/opt/x"))
        self.assertEqual(self.files(), [f"stage/opt/x/{name}" for name in FILES])
        for name in ("lib/pkgconfig/lambdac.pc", "share/man/man1/lambdac.1"):
            self.assertNotRegex((self.folder / "stage/opt/x" / name).read_text(), "stage/|@")
        self.make("uninstall", "stage", *layout("/opt/x"))
        self.assertEqual(self.files(), [])
        self.assertFalse((self.folder / "stage/opt/x/share/lambdac").exists())

    def test_a_moved_tree_uses_its_own_runtime(self) -> None:
        self.make("install", "old")
        moved = (self.folder / "old").rename(self.folder / "it's $new")
        (self.folder / "link").symlink_to(find_compiler(moved))
        outcome = self.call("./link", "run", "-v", "-e", "6 * 7")
        self.assertEqual((outcome.status, outcome.out), (0, "42\n"))
        self.assertIn(next(moved.rglob("liblambda.a")),
                      [Path(word).resolve() for word in shlex.split(outcome.err)])
        self.assertNotIn(str(LAMBDAC.parent), outcome.err)

    def test_a_moved_tree_uses_its_own_library(self) -> None:
        self.make("install", "old")
        moved = (self.folder / "old").rename(self.folder / "new")
        for way in ("run", "eval"):
            outcome = self.call(find_compiler(moved), way, "-e", "import list\nsum [true]")
            self.assert_fails(outcome, 4, f"{next(moved.rglob('list.lam'))}:",
                              "<command line>:2:1: note:")

    def test_a_missing_runtime_is_explained(self) -> None:
        shutil.copy(LAMBDAC, self.folder)
        outcome = self.call("./lambdac", "-e", "1")
        if outcome.status == 0:
            self.skipTest("a runtime is installed under the configured prefix")
        self.assert_fails(outcome, 1, "cannot find the runtime", "liblambda.a", "make install")

    def test_pkg_config_builds_emitted_c_by_hand(self) -> None:
        self.make("install", "", "DESTDIR=", *layout(f"{self.folder}/usr"))
        script = """lambdac -e '\\n. n * n' -o p.c &&
                    cc p.c $(pkg-config --cflags --libs lambdac) &&
                    ./a.out 10000000000 && echo lambdac $(pkg-config --modversion lambdac)"""
        outcome = self.shell(script, env={"PKG_CONFIG_PATH": f"{self.folder}/usr/lib/pkgconfig"})
        self.assert_prints(outcome, f"{10**20}\n{self.lambdac('--version').out}")


if __name__ == "__main__":
    unittest.main()
