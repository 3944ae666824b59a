"""The page of all stages in Chromium, used as a reader would: by pointer and by keys.

Without a browser the script is skipped. CHROMIUM names one that is not `chromium` on the PATH.
"""
import shutil
import sys
import unittest
from typing import Any

from browser import PROGRAM, Browser, Point
from harness import ROOT, THOROUGH, SystemTest, Word

SKIPPED = 77  # the exit status that tells Automake so
PANES = ["source", "cps", "opt", "closures", "c"]
COUNT = """letrec count n = if n = 0 then 0 else 1 + count (n - 1) in
let add x = \\y. x + y in
(add (count 5), \\n. n)
"""
# Only -O2 inlines `square`, which is called twice.
SQUARES = """let square x = x * x in
letrec sum n = if n = 0 then 0 else square n + square (n + 7) + sum (n - 1) in
\\m. sum (m - 3)
"""

# Scrolls to the first line with the text, and gives the left edge of the piece at an offset in it.
LOCATE = """(pane, text, offset) => {
  const lines = [...document.querySelectorAll(`#${pane} .line`)];
  const line = lines.find((each) => each.textContent.includes(text));
  let left = line.textContent.indexOf(text) + offset;
  const piece = [...line.children].find((each) => (left -= each.textContent.length) < 0);
  piece.scrollIntoView({ block: "nearest" });
  const { x, y, height } = piece.getClientRects()[0];
  return [x + 2, y + height / 2];
}"""
# The text of what the selector finds, if some of it can be seen within its pane.
SEEN = """(selector) => [...document.querySelectorAll(selector)].filter((each) => {
  const [box, view] = [each, each.closest(".code") ?? each].map((it) => it.getBoundingClientRect());
  return box.bottom > view.top && box.top < view.bottom;
}).map((each) => each.textContent)"""

# All the text of a pane, whether or not it has rows.
TEXT = """(pane) => [...document.querySelectorAll(`#${pane} :is(.line, .plain)`)]
  .map((each) => each.textContent + (each.matches(".line") ? "\\n" : "")).join("")"""
BOXES = """(selector) => [...document.querySelectorAll(selector)]
  .map((each) => each.getBoundingClientRect().toJSON())"""


class PageTest(SystemTest):
    browser: Browser

    @classmethod
    def setUpClass(cls) -> None:
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.close)

    def tearDown(self) -> None:
        faults, self.browser.faults = self.browser.faults, []
        self.assertEqual(faults, [])

    def open(self, *words: Word, **screen: Any) -> None:
        page = self.folder / "page.html"
        self.assert_prints(self.lambdac(*words, "-o", page), "")
        self.browser.open(page, **screen)
        self.assertEqual(self.browser.requests, [page.as_uri()])

    def place(self, pane: str, marked: str) -> Point:
        """Where the character after the ‸ is."""
        text = marked.replace("‸", "")
        point = Point(*self.browser.apply(LOCATE, pane, text, marked.index("‸")))
        self.browser.settle()
        return point

    def point(self, pane: str, marked: str) -> None:
        self.browser.point(self.place(pane, marked))

    def seen(self, selector: str) -> list[str]:
        texts: list[str] = self.browser.apply(SEEN, selector)
        return texts

    def lit(self, pane: str) -> str:
        """What can be seen of the subject's own code."""
        texts = self.seen(f"#{pane} [data-light=own]")
        return "".join(texts) if pane == "source" else "\n".join(map(str.strip, texts))

    def foot(self) -> str:
        return " ".join(self.seen("footer div > *"))

    def level(self) -> str:
        return "".join(self.seen("#levels label:has(:checked)"))

    def choose(self, level: int) -> None:
        box = self.browser.apply(BOXES, "#levels label")[level]
        self.browser.click(Point(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2))

    def assert_shows(self, *words: Word) -> None:
        for pane in PANES[1:]:
            self.assertEqual(self.browser.apply(TEXT, pane),
                             self.lambdac(f"--emit={pane}", *words).out, (pane, words))

    def test_a_call_lights_its_c_and_back_in_each_dialect(self) -> None:
        for example, marked, source, c in [
            ("factorial.lam", "‸factorial (n", "factorial (n - 1)", r"\bfactorial\("),
            ("streams.lam", "‸sums xs' ys'", "sums xs' ys'", r"\bsums"),
            ("combinators.lam", "‸x z (y z)", "x z (y z)", r"lam_\w+\(x\w*\b"),
            ("euclid.imp", "a ‸/ b", "a / b", r"lam_divide\(a\w*, b\w*\)"),
        ]:
            with self.subTest(example):
                self.open("-O0", ROOT / "examples" / example)
                self.point("source", marked)
                self.assertEqual(self.lit("source"), source)
                self.assertRegex(self.lit("c"), c)
                self.assertTrue(all(map(self.lit, PANES)))
                line = self.lit("c").splitlines()[-1]
                self.browser.press("Escape")
                self.assertFalse(any(map(self.lit, PANES)))
                self.point("c", f"‸{line}")
                self.assertEqual(self.lit("source"), source)

    def test_a_call_is_followed_through_the_optimiser(self) -> None:
        self.open("-O2", "-e", "letrec f n = if n < 2 then n else f (n - 1) + f (n - 2) in f")
        self.point("source", "‸f (n - 1)")
        self.assertRegex(self.lit("c"), r"\bf\(")

    def test_a_name_lights_its_binding_and_uses_but_not_its_namesakes(self) -> None:
        self.open("-O0", "-e", COUNT, width=2000, height=1400)
        self.point("source", "\\n. ‸n")
        self.assertEqual(self.seen("#source .named"), ["n", "n"])
        self.assertEqual(self.seen("#cps .named"), ["n.2", "n.2"])
        self.assertIn("n is bound on line 3, with 1 use", self.foot())
        self.point("cps", "subtract(‸n")
        self.assertEqual(self.seen("#source .named"), ["n", "n", "n"])
        self.assertEqual(self.seen("#source .named.binds"), ["n"])
        self.point("cps", "let ‸t = subtract")
        self.assertEqual([self.seen(f"#{pane} .named") for pane in PANES[:2]], [[], ["t", "t"]])

    def test_a_function_shows_its_type_closure_and_convention(self) -> None:
        self.open("-O0", "-e", COUNT)
        self.point("source", "x ‸+ y")
        self.assertRegex(self.foot(), "add : int -> int -> int .*closure holds x; native frames")
        notes = self.browser.evaluate(
            "[...document.querySelectorAll('#c [data-note]')].map((each) => each.dataset.note)")
        self.assertRegex("\n".join(notes), r"(?m)^int -> int │ closure holds x; native frames$")
        self.open("-O0", "-e", r"\f. 1 + callcc f")
        self.point("source", "‸+")
        self.assertIn("heap frames", self.foot())

    def test_a_click_or_a_selection_holds(self) -> None:
        self.open("-O0", "-e", COUNT)
        self.browser.click(self.place("source", "x ‸+ y"))
        self.point("source", "n ‸- 1")
        self.assertEqual(self.lit("source"), "x + y")
        self.browser.click(self.place("source", "x ‸+ y"))
        self.point("source", "n ‸- 1")
        self.assertEqual(self.lit("source"), "n - 1")
        self.browser.drag(self.place("source", "‸1 + count"), self.place("source", "+ count‸ ("))
        self.point("source", "x ‸+ y")
        self.assertEqual(self.lit("source"), "1 + count (n - 1)")
        edge = self.browser.evaluate("document.querySelector('#c .code').getBoundingClientRect()"
                                     ".toJSON()")
        self.browser.click(Point(edge["right"] - 4, edge["top"] + 30))
        self.assertEqual(self.lit("source"), "1 + count (n - 1)", "the scroll bar let go")
        self.browser.drag(self.place("source", "‸(add"), Point(200, 600))
        self.assertEqual(self.lit("source"), "(add (count 5), \\n. n)")

    def test_keys_move_widen_and_go_from_pane_to_pane(self) -> None:
        self.open("-O0", "-e", "\\a.\n  (a + 1) * a")
        for keys, source in [
            (["ArrowDown", "ArrowDown"], "(a + 1) * a"), (["ArrowRight"], "a + 1"),
            (["+"], "(a + 1) * a"), (["-"], "a + 1"), (["ArrowLeft"], "(a + 1) * a"),
            (["Escape"], ""), (["Tab", "End", "ArrowUp", "ArrowUp"], "(a + 1) * a"),
            (["Home", "f", "ArrowDown"], "a + 1"),
        ]:
            self.browser.press(*keys)
            self.assertEqual(self.lit("source"), source, keys)
        self.browser.press("n")
        self.assertEqual(self.seen("#cps :focus-visible .cursor"), ["    let t = add(a, 1)"])
        self.browser.press("?")
        self.assertEqual(len(self.seen("dialog[open]")), 1)
        self.browser.press("Escape")
        self.assertEqual((self.seen("dialog[open]"), self.lit("source")), ([], "a + 1"))

    def test_panes_hide_and_all_that_are_shown_fit(self) -> None:
        shown = """[...document.querySelectorAll("section")].filter((each) => {
          const { right, bottom, width, height } = each.getBoundingClientRect();
          return width > 400 && height > 300 && right <= innerWidth && bottom <= innerHeight;
        }).map((each) => each.id)"""
        self.open(ROOT / "examples/sort.lam")
        self.assertEqual(self.browser.evaluate(shown), PANES)
        for keys, panes in [(["Tab"] * 3 + ["Enter"], ["source", "opt", "closures", "c"]),
                            (["3"], ["source", "closures", "c"]), (["1", "4", "5"], ["c"]),
                            (["1", "2", "3", "4"], PANES)]:
            self.browser.press(*keys)
            self.assertEqual(self.browser.evaluate(shown), panes)

    def test_the_page_opens_on_the_level_asked_for_or_else_on_the_readable_one(self) -> None:
        for asked, level in [("", "-O1"), ("-O0", "-O0"), ("-O2", "-O2")]:
            self.open(*asked.split(), "-e", SQUARES)
            self.assertEqual(self.level(), level)
            self.assert_shows(level, "-e", SQUARES)

    def test_the_pointer_and_the_keys_switch_levels(self) -> None:
        self.open("-e", SQUARES)
        for keys, level in [(["o"], "-O2"), (["o"], "-O0"), (["O"], "-O2"),
                            (["Tab", "ArrowLeft"], "-O1"), (["o", "ArrowRight"], "-O0"),
                            (["Tab", "ArrowRight"], "-O0")]:
            self.browser.press(*keys)
            self.assertEqual(self.level(), level, keys)
            self.assert_shows(level, "-e", SQUARES)
        for index, caption in [(2, "inlined"), (0, "was off"), (1, "no code was copied")]:
            self.choose(index)
            self.assert_shows(f"-O{index}", "-e", SQUARES)
            self.assertIn(caption, self.seen("#opt p")[0])
        self.browser.press("?", "o")
        self.assertEqual(self.level(), "-O1")
        self.assertIn("o O", self.seen("dialog dt"))

    def test_a_screen_reader_is_told_the_level(self) -> None:
        self.open("-e", SQUARES)
        self.browser.press("o")
        nodes = self.browser.send("Accessibility.getFullAXTree")["nodes"]
        radios = [(node["name"]["value"], state["value"]["value"])
                  for node in nodes if node["role"]["value"] == "radio"
                  for state in node["properties"] if state["name"] == "checked"]
        self.assertEqual(radios, [("-O0", "false"), ("-O1", "false"), ("-O2", "true")])
        self.assertEqual(self.seen("output"), ["Showing -O2"])

    def test_the_switch_fits_and_shows_its_level_in_both_themes(self) -> None:
        colors = """[...document.querySelectorAll("#levels label")]
          .map((each) => getComputedStyle(each).backgroundColor)"""
        for width, theme in [(320, "light"), (700, "dark")]:
            self.open("-e", SQUARES, width=width, theme=theme)
            self.choose(2)
            self.assertEqual(self.level(), "-O2")
            self.assertLessEqual(self.browser.evaluate("document.documentElement.scrollWidth"),
                                 width)
            first, second, chosen = self.browser.evaluate(colors)
            self.assertTrue(first == second != chosen)

    def test_a_list_of_passes_has_no_switch(self) -> None:
        self.open("--passes=shrink", "-e", SQUARES)
        self.browser.press("o", "?")
        self.assert_shows("--passes=shrink", "-e", SQUARES)
        self.assertEqual(self.seen("#levels, [data-level]"), [])
        self.assertNotIn("o O", self.seen("dialog dt"))

    def test_a_switch_keeps_hidden_panes_hidden_and_the_subject_held(self) -> None:
        self.open("-e", SQUARES)
        self.browser.click(self.place("source", "x ‸* x"))
        self.assertIn("native frames", self.foot())
        tally = self.seen("#opt .tally")
        self.browser.press("4")
        self.choose(2)
        self.point("source", "m ‸- 3")
        self.assertEqual([pane for pane in PANES if self.lit(pane)], ["source", "cps", "opt", "c"])
        self.assertEqual((self.lit("source"), self.seen("#closures")), ("x * x", []))
        self.assertNotEqual(self.seen("#opt .tally"), tally)
        self.assertIn("no function is left of it", self.foot())
        self.browser.press("4")
        self.assertIn("multiply", self.lit("closures"))
        self.assert_shows("-O2", "-e", SQUARES)

    def test_a_subject_outlives_the_version_that_it_was_chosen_in(self) -> None:
        self.open("-O0", "-e", SQUARES, width=2000, height=1400)
        self.browser.click(self.place("opt", "subtract(‸m"))
        self.browser.press("+", "o", "-")
        self.assertEqual(self.lit("source"), "m - 3")
        self.assertIn("m is bound on line 3", self.foot())
        for pane in PANES[:3]:
            self.assertEqual(set(self.seen(f"#{pane} .named")), {"m"}, pane)
        self.assertEqual(self.browser.evaluate("document.activeElement.ariaLabel"), "Optimised")
        self.browser.press("ArrowRight")
        self.assertEqual(len(self.seen("#opt .named.cursor")), 1)

    def test_a_name_that_the_compiler_made_stays_lit_only_if_the_cps_has_it(self) -> None:
        """The optimiser gives the same identities to different variables at each level."""
        outcomes = set()
        for steps in range(1, 200, 3):
            self.open("-O2", "-e", SQUARES, width=2000, height=2000)
            self.browser.evaluate("document.querySelector('#opt .code').focus()")
            self.browser.press(*["ArrowRight"] * steps)
            if "made by the compiler" in self.foot():
                in_cps, source = self.seen("#cps .named"), self.lit("source")
                self.browser.press("o")
                self.assertEqual((self.seen("#cps .named"), self.lit("source")), (in_cps, source))
                self.assertEqual(self.seen("#opt .named"), in_cps, "at -O0 the two are alike")
                self.assertEqual(bool(self.seen(".named")), bool(in_cps))
                outcomes.add(bool(in_cps))
            if len(outcomes) == 2:
                return
        self.fail("the program needs a name of each sort")

    def test_a_level_is_read_only_when_it_is_first_shown(self) -> None:
        self.open("-e", SQUARES)
        self.browser.evaluate("""{
          const { parse } = JSON;
          window.parsed = 0;
          JSON.parse = (text) => (window.parsed++, parse(text));
        }""")
        for key, count in [("o", 1), ("O", 1), ("o", 1), ("o", 2)]:
            self.browser.press(key)
            self.assertEqual(self.browser.evaluate("parsed"), count)

    def test_the_theme_follows_the_system_and_a_key(self) -> None:
        is_dark = "getComputedStyle(document.body).backgroundColor.match(/\\d+/)[0] < 128"
        for theme in ("light", "dark"):
            self.open("-e", "1", theme=theme)
            self.assertEqual(self.browser.evaluate(is_dark), theme == "dark")
            self.browser.press("t")
            self.assertEqual(self.browser.evaluate(is_dark), theme != "dark")

    def test_text_stays_text(self) -> None:
        lines = ["// </script><img src=x> <!-- \"' &lt; 𝜆", "𝜆größe'. größe' <größe' // <b>"]
        path = self.write("<img src=y>&amp;\"'.lam", "\r\n".join(lines))
        self.open(path.name)
        self.assertEqual(self.seen("#source .line"), lines)
        self.assertEqual(self.seen("h1"), [path.name])
        self.point("source", "‸größe'.")
        self.assertEqual(self.seen("#source .named"), ["größe'"] * 3)
        self.assertEqual(self.browser.evaluate("document.querySelectorAll('img, b').length"), 0)

    def test_keys_stop_at_the_ends(self) -> None:
        self.open("-e", "1")
        self.browser.press("n", "-", "+", "ArrowUp", "ArrowLeft", "F", "f", "PageDown", "PageDown",
                           "ArrowRight", "+", "-", "N")
        self.assertEqual(self.lit("source"), "1")

    def test_a_long_program_scrolls_and_has_elements_only_near_the_screen(self) -> None:
        text = "".join(f"let f{i} x = x * {i + 2} in\n" for i in range(2000))
        self.open("-O0", self.write("long.lam", f"{text}f1999 (f0 1)"))
        self.browser.press("End", "Escape")
        self.point("source", "x ‸* 2001")
        self.assertIn("2001", self.lit("cps"))
        self.assertLess(self.browser.evaluate("document.querySelectorAll('.line').length"), 1000)
        self.browser.press("o", "O")
        self.assertIn("2001", self.lit("opt"))
        self.assertEqual(self.seen(".plain"), [])
        self.browser.search("f1000 x = x * 1002")
        self.assertIn("let f1000 x = x * 1002 in", self.seen("#source .line"))
        for distance in (-300, 9000):
            before = self.seen("#source .line")
            self.browser.scroll(Point(200, 400), distance)
            self.assertNotEqual(self.seen("#source .line"), before)
            self.assertEqual(self.seen(".plain"), [])


if __name__ == "__main__":
    if shutil.which(PROGRAM) is None:
        print(f"{PROGRAM} is not installed, so the page is not tested in a browser")
        sys.exit(1 if THOROUGH else SKIPPED)
    unittest.main()
