"""Runs the examples of README.md and docs/*.md.

In a ```console block, a line that starts with `$ ` is a command. It goes on past a backslash at
the end of a line, and through a here-document. What follows it is its output and error text, in
which a line of just `...` stands for any lines. The commands of a page run in one shell, in a
folder that holds a copy of examples/.
"""
import re
import shutil
import unittest
from pathlib import Path
from typing import NamedTuple

from harness import ROOT, SystemTest

BLOCK = re.compile(r"^( *)```console\n(.*?)^\1```", re.M | re.S)
COMMAND = re.compile(r".*<<\s*['\"]?(\w+)['\"]?.*\n(?:.*\n)*?\1\n|(?:.*\\\n)*.*\n")
SEPARATOR = "\x1e"
# Marks the end of a command's output, and leaves `$?` as it was.
BETWEEN_COMMANDS = f"(status=$?; printf '{SEPARATOR}'; exit $status)\n"


class Example(NamedTuple):
    command: str
    output: str


def read_examples(page: Path) -> list[Example]:
    examples = []
    for indent, block in BLOCK.findall(page.read_text(encoding="utf-8")):
        before, *steps = re.split(r"^\$ ", re.sub(f"(?m)^{indent}", "", block), flags=re.M)
        assert not before, f"{page.name}: a console block must start with a command: {before}"
        for step in steps:
            command = COMMAND.match(step)
            assert command is not None
            examples.append(Example(command[0], step[command.end():]))
    return examples


def tidy(output: str) -> str:
    """A page cannot show blanks at the end of a line, nor that a last line has no end."""
    return "".join(f"{line.rstrip()}\n" for line in output.rstrip().splitlines())


def fits(expected: str, actual: str) -> bool:
    parts = re.split(r"(?m)^ *\.\.\.\n", expected)
    return re.fullmatch(r"(?:.*\n)*?".join(map(re.escape, parts)), actual) is not None


class Docs(SystemTest):
    maxDiff = None

    def check_page(self, page: Path, examples: list[Example]) -> None:
        shutil.copytree(ROOT / "examples", self.folder / page.name / "examples",
                        copy_function=shutil.copyfile)
        script = "".join(example.command + BETWEEN_COMMANDS for example in examples)
        outputs = self.shell(f"cd {page.name}; exec 2>&1\n{script}").out.split(SEPARATOR)
        self.assertEqual(len(outputs), len(examples) + 1, f"{page.name}: {outputs[-1]}")
        for example, output in zip(examples, outputs):
            with self.subTest(page=page.name, command=example.command):
                if not fits(tidy(example.output), tidy(output)):
                    self.assertEqual(tidy(example.output), tidy(output))

    def test_examples_print_what_the_pages_show(self) -> None:
        pages = {page: read_examples(page)
                 for page in [*ROOT.glob("README.md"), *sorted(ROOT.glob("docs/*.md"))]}
        self.assertTrue(any(pages.values()))
        for page, examples in pages.items():
            self.check_page(page, examples)


if __name__ == "__main__":
    unittest.main()
