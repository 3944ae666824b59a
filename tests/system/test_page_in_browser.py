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

    def test_a_call_lights_its_c_and_back_in_each_dialect(self) -> None:
        for example, marked, source, c in [
            ("factorial.lam", "‸factorial (n", "factorial (n - 1)", r"factorial_\d+\("),
            ("streams.lam", "‸map f rest", "map f rest", r"map_\d+"),
            ("numerals.lam", "‸m (n f)", "m (n f)", r"lam_\w+\(m_\d+"),
            ("euclid.imp", "a ‸/ b", "a / b", r"lam_integer_divide\(a_\d+, b_\d+"),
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
        self.open("-e", "letrec f n = if n < 2 then n else f (n - 1) + f (n - 2) in f")
        self.point("source", "‸f (n - 1)")
        self.assertRegex(self.lit("c"), r"f_\d+\(")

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
        self.assertRegex("\n".join(notes), r"(?m)^int -> int │ closure holds x_\d; native frames$")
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
        for keys, panes in [(["Tab", "Tab", "Enter"], ["source", "opt", "closures", "c"]),
                            (["3"], ["source", "closures", "c"]), (["1", "4", "5"], ["c"]),
                            (["1", "2", "3", "4"], PANES)]:
            self.browser.press(*keys)
            self.assertEqual(self.browser.evaluate(shown), panes)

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
