"""Runs the examples of README.md and docs/*.md, and checks their links, order and width.

In a ```console block, a line that starts with `$ ` is a command. It goes on past a backslash at
the end of a line, and through a here-document. What follows it is its output and error text, in
which a line of just `...` stands for any lines. The commands of a page run in one shell, in a
folder that holds a copy of examples/. The tutorial needs no source tree, so its folder is empty.
"""
import re
import shutil
import unittest
from pathlib import Path
from typing import NamedTuple

from harness import ROOT, SystemTest

README = ROOT / "README.md"
TUTORIAL = ROOT / "docs/tutorial.md"
PAGES = [README, *sorted(ROOT.glob("docs/*.md"))]
WIDTH = 100

FENCED = re.compile(r"^( *)```.*?^\1```", re.M | re.S)
CODE = re.compile(r"`[^`]*`")
LINK = re.compile(r"\]\(([^)]*)\)")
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


def prose(page: Path) -> str:
    return FENCED.sub("", page.read_text(encoding="utf-8"))


def links(text: str) -> list[str]:
    """The targets that are within the project."""
    return [target for target in LINK.findall(CODE.sub("", text)) if "://" not in target]


def anchors(page: Path) -> set[str]:
    """The headings, as GitHub names them: one that is repeated gets a number."""
    names = [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
             for heading in re.findall(r"^#+ (.*)", prose(page), re.M)]
    return {f"{name}-{names[:i].count(name)}" if name in names[:i] else name
            for i, name in enumerate(names)}


def read_index() -> list[list[Path]]:
    """The pages of each group in the README's table, where a row in bold starts a group."""
    groups = re.split(r"^\| \*\*", prose(README).split("\n## Manual\n")[1], flags=re.M)[1:]
    return [[ROOT / target for target in links(group)] for group in groups]


class Text(unittest.TestCase):
    def test_links_lead_somewhere(self) -> None:
        for page in PAGES:
            for link in links(prose(page)):
                with self.subTest(page=page.name, link=link):
                    name, _, anchor = link.partition("#")
                    target = page.parent / name if name else page
                    self.assertTrue(target.exists())
                    if anchor:
                        self.assertIn(anchor, anchors(target))

    def test_the_index_lists_each_page_once(self) -> None:
        self.assertCountEqual([page for group in read_index() for page in group], PAGES[1:])

    def test_pointers_to_the_next_page_follow_the_index(self) -> None:
        for group in read_index():
            for i, page in enumerate(group):
                for pointer in re.findall(r"^Next: .*", prose(page), re.M):
                    with self.subTest(page=page.name):
                        self.assertEqual([page.parent / target for target in links(pointer)],
                                         group[i + 1:i + 2])

    def test_commands_can_be_pasted_into_zsh(self) -> None:
        """At its prompt, a `#` starts no comment, and a `~` after an argument's `=` stays as is."""
        self.assertEqual([line for page in PAGES
                          for block in re.findall(r"^```sh\n(.*?)^```", page.read_text("utf-8"),
                                                  re.M | re.S)
                          for line in block.splitlines() if " # " in line or "=~" in line], [])

    def test_prose_fits_the_width(self) -> None:
        """A row of a table cannot be broken, and the target of a link does not count."""
        self.assertEqual([f"{page.name}: {line}" for page in PAGES
                          for line in prose(page).splitlines()
                          if not line.startswith("|") and len(LINK.sub("]", line)) > WIDTH], [])


class Examples(SystemTest):
    maxDiff = None

    def check_page(self, page: Path, examples: list[Example]) -> None:
        folder = self.folder / page.name
        folder.mkdir()
        if page != TUTORIAL:
            shutil.copytree(ROOT / "examples", folder / "examples", copy_function=shutil.copyfile)
        script = "".join(example.command + BETWEEN_COMMANDS for example in examples)
        outputs = self.shell(f"cd {page.name}; exec 2>&1\n{script}").out.split(SEPARATOR)
        self.assertEqual(len(outputs), len(examples) + 1, f"{page.name}: {outputs[-1]}")
        for example, output in zip(examples, outputs):
            with self.subTest(page=page.name, command=example.command):
                if not fits(tidy(example.output), tidy(output)):
                    self.assertEqual(tidy(example.output), tidy(output))

    def test_examples_print_what_the_pages_show(self) -> None:
        pages = {page: read_examples(page) for page in PAGES}
        self.assertTrue(any(pages.values()))
        for page, examples in pages.items():
            self.check_page(page, examples)


if __name__ == "__main__":
    unittest.main()
