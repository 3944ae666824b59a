"""Each program in examples/ does what its opening comment says.

The comment shows commands, indented and after `$ `, each followed by its output and, unless that
is 0, by `[status N]`. What is shown with `lambdac run` must also hold with `lambdac eval`.
"""
import re
import shutil
import unittest

from harness import ROOT, SystemTest


def sessions(text: str) -> list[tuple[str, str, str]]:
    """For each command that the comments show: its first word, the rest, and what is under it."""
    shown = "".join(re.findall(r"^(?://|--)   (.*\n)", text, re.M))
    return re.findall(r"^\$ lambdac (\S+) (.*)\n((?:[^$].*\n)*)", shown, re.M)


class Examples(SystemTest):
    def result_of(self, way: str, rest: str) -> str:
        outcome = self.shell(f"lambdac {way} {rest}")
        if outcome.status != 0:
            return f"{outcome.out}[status {outcome.status}]\n"
        return (outcome.out + outcome.err).removesuffix("\n") + "\n"

    def test_each_gives_its_stated_answer(self) -> None:
        folder = shutil.copytree(ROOT / "examples", self.folder / "examples")
        paths = sorted([*folder.glob("*.lam"), *folder.glob("*.imp")])
        self.assertTrue(paths)
        for path in paths:
            stated = sessions(path.read_text(encoding="utf-8"))
            self.assertTrue(stated, f"{path.name} states no answer")
            for command, rest, result in stated:
                for way in ("run", "eval") if command == "run" else (command,):
                    with self.subTest(way=way, arguments=rest):
                        self.assertEqual(self.result_of(way, rest), result)


if __name__ == "__main__":
    unittest.main()
