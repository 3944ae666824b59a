"""What `--emit=html` writes, as far as that can be told without a browser."""
import json
import re
import unittest
from html.parser import HTMLParser
from typing import Any

from harness import ROOT, SystemTest, Word

STAGES = ("cps", "opt", "closures", "c")
LEVELS = ("-O0", "-O1", "-O2")
EXAMPLES = sorted((ROOT / "examples").glob("*.*"))


class Markup(HTMLParser):
    """A page taken apart: the program's data, and everything else."""

    def __init__(self, page: str) -> None:
        super().__init__()
        self.is_in_data = False
        self.json = ""
        self.feed(page)
        self.rest = page.replace(self.json, "")

    def handle_starttag(self, tag: str, attributes: list[tuple[str, str | None]]) -> None:
        self.is_in_data = ("id", "data") in attributes

    def handle_endtag(self, tag: str) -> None:
        self.is_in_data = False

    def handle_data(self, data: str) -> None:
        if self.is_in_data:
            self.json += data

    def data(self) -> Any:
        """What all versions share, and under "versions" the four listings of each."""
        shared, *versions = map(json.loads, self.json.split("\n"))
        return {**shared, "versions": [[shared["cps"], *each] for each in versions]}


def cut(text: str, start: int, end: int) -> str:
    """The page's offsets count UTF-16 units."""
    return text.encode("utf-16-le")[2 * start:2 * end].decode("utf-16-le")


class Page(SystemTest):
    def markup(self, *words: Word) -> Markup:
        outcome = self.lambdac("--emit=html", *words)
        self.assertEqual((outcome.status, outcome.err), (0, ""))
        return Markup(outcome.out)

    def data(self, *words: Word) -> Any:
        return self.markup(*words).data()

    def parts(self, *words: Word) -> list[tuple[str, str]]:
        source = self.data(*words)["source"]
        return [(kind, cut(source["text"], start, end))
                for start, end, _, kind, *_ in source["parts"]]

    def test_the_ending_implies_the_stage(self) -> None:
        self.assert_prints(self.lambdac("-e", "1", "-o", "p.html"), "")
        self.assertEqual(self.listing(), ["p.html"])
        self.assert_prints(self.lambdac("-e", "1", "--emit=html"),
                           (self.folder / "p.html").read_text(encoding="utf-8"))

    def test_a_refused_program_has_no_page(self) -> None:
        self.assert_fails(self.lambdac("-e", "x", "-o", "p.html"), 1, "1:1: error")
        self.assertEqual(self.listing(), [])

    def assert_panes(self, version: Any, *words: Word) -> None:
        self.assertEqual([stage["text"] for stage in version],
                         [self.lambdac(f"--emit={stage}", *words).out for stage in STAGES], words)

    def test_the_panes_are_what_emit_prints_at_each_level(self) -> None:
        for name, *options in (["generators.lam"], ["generators.lam", "-g"], ["streams.lam"],
                               ["numerals.lam"], ["euclid.imp"]):
            words: list[Word] = [*options, ROOT / "examples" / name]
            for level, version in zip(LEVELS, self.data(*words)["versions"], strict=True):
                self.assert_panes(version, level, *words)

    def test_a_level_picks_only_the_version_that_is_shown_first(self) -> None:
        """The CPS is from that level's compilation, so its identities must be those of all."""
        for example in EXAMPLES:
            plain = self.data(example)
            self.assertEqual(plain["opening"], 1)
            for index, level in enumerate(LEVELS):
                self.assertTrue(self.data(level, example) == {**plain, "opening": index},
                                (level, example.name))

    def test_a_list_of_passes_gives_one_version(self) -> None:
        words: list[Word] = ["-O1", "--passes=inline,shrink", ROOT / "examples/sort.lam"]
        data = self.data(*words)
        self.assertEqual((data["opening"], len(data["versions"])), (0, 1))
        self.assert_panes(data["versions"][0], *words)

    def test_only_the_opening_level_is_dumped_and_timed(self) -> None:
        def report(*words: Word) -> str:
            outcome = self.lambdac(*words, ROOT / "examples/sort.lam")
            self.assertEqual(outcome.status, 0)
            return re.sub(r" +[\d.]+ ms", "", outcome.err)

        for option in ("--dump-after=shrink", "--dump-after=inline", "--time-passes"):
            for asked, level in [("", "-O1"), ("-O0", "-O0"), ("-O2", "-O2")]:
                expected = report("--emit=c", option, level)
                self.assertNotEqual(expected, "")
                self.assertEqual(report("--emit=html", option, *asked.split()), expected, option)

    def test_parts_nest_and_names_are_in_order(self) -> None:
        for example in EXAMPLES:
            with self.subTest(example.name):
                source = self.data(example)["source"]
                parts = source["parts"]
                for table in (parts, source["names"]):
                    starts = [row[0] for row in table]
                    self.assertEqual(starts, sorted(starts))
                for start, end, parent, *_ in parts:
                    outer = parts[parent] if parent is not None else (start, end)
                    self.assertTrue(outer[0] <= start < end <= outer[1])

    def test_all_the_code_of_a_functional_program_has_a_part(self) -> None:
        for example in [each for each in EXAMPLES if each.suffix == ".lam"]:
            versions = self.data(example)["versions"]
            for stage in [each for version in versions for each in version[:-1]]:
                lost = [cut(stage["text"], start, start + 40)
                        for start, part, *_ in stage["lines"] if part is None]
                self.assertEqual(lost, [], example.name)

    def test_parts_are_as_a_reader_sees_them(self) -> None:
        self.assertEqual(self.parts("-e", "/*𝜆é*/ let f x y = (x), z = (1) in f z 2")[1:], [
            ("function", "f x y = (x)"), ("variable", "x"), ("definition", "z = (1)"),
            ("constant", "1"), ("call", "f z 2"), ("variable", "z"), ("constant", "2")])
        self.assertEqual(self.parts("--lang=imp", "-e", "?x; x := 1"), [
            ("sequence", "?x; x := 1"), ("input", "?x"), ("assignment", "x := 1"),
            ("constant", "1")])

    def test_only_a_typed_program_shows_types(self) -> None:
        for program, types in {r"\x. x + 1": "int -> int", r"\x. x x": None}.items():
            data = self.data("-e", program)
            self.assertEqual((data["type"], data["source"]["parts"][0][-1]), (types, types))

    def test_users_text_is_only_in_the_data(self) -> None:
        text = "/* </script><!-- <script> @data@ \" ' \\ &amp; \0 \x1b \u2028 */ 1"
        path = self.write("<b>\"&'\udcff\n.lam", text)
        markup = self.markup(path.name)
        self.assertEqual(markup.rest, self.markup("-e", "1").rest)
        self.assertNotIn("<", markup.json)
        data = markup.data()
        self.assertEqual((data["path"], data["source"]["text"]), ("<b>\"&'\ufffd\n.lam", text))


if __name__ == "__main__":
    unittest.main()
