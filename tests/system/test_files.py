"""Files as people save them: in any encoding, under any name, in any locale, up to a size."""
import codecs
import os
import unittest
from typing import Callable

from harness import THOROUGH, SystemTest

SIZE_LIMIT = 256 * 1024 * 1024

# A program of each dialect, in characters that Windows-1252 has too, and what it prints.
PROGRAMS = {
    "// café\nlet año = 6\nin\u00a0año × 7\n": "42\n",
    "#lang normal\n(\\é _. é ÷ 2) 84\n  error\n": "42\n",
    "#lang pure\n-- née\n(\\x. x)\n  été\n": "été\n",
    "#lang imp\nañ := 6;\nañ := añ × 7\n": "añ = 42\n",
}

FORMS: dict[str, Callable[[str], bytes]] = {
    "UTF-8": str.encode,
    "UTF-8 with a mark and CRLF": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "UTF-8 with CR": lambda text: text.replace("\n", "\r").encode(),
    "UTF-8 decomposed": lambda text: text.replace("é", "e\u0301").encode(),
    "UTF-16LE": lambda text: codecs.BOM_UTF16_LE + text.replace("\n", "\r\n").encode("utf-16le"),
    "UTF-16BE": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16be"),
    "UTF-16 with no mark": lambda text: text.encode("utf-16le"),
    "Windows-1252": lambda text: text.encode("cp1252"),
}

ODD_NAMES = ["it's \"$HOME\" `x` 例/-a b;c", "%s%n\\*/??/\\", os.fsdecode(b"tab\t\xff/line\nend")]


class Files(SystemTest):
    def test_every_dialect_in_every_form(self) -> None:
        for text, out in PROGRAMS.items():
            self.write("p.lam", text)
            c = self.lambdac("--emit=c", "p.lam").out
            for name, encode in FORMS.items():
                with self.subTest(form=name, text=text):
                    self.write("p.lam", encode(text))
                    self.assert_prints(self.lambdac("eval", "p.lam"), out)
                    if "decomposed" not in name:  # comments in the C quote the source
                        self.assert_prints(self.lambdac("--emit=c", "p.lam"), c)

    def test_the_locale_changes_nothing(self) -> None:
        self.write("p.lam", "let λé = 1 in\n\té ≠ 例")
        expected = self.lambdac("type", "p.lam", env={"LC_ALL": "C.UTF-8"})
        self.assert_fails(expected, 1, "λé")
        self.write("q.IMP", "İı := 1")
        for locale in ("C", "POSIX", "tr_TR.ISO-8859-9", "ja_JP.eucJP", "nonesuch"):
            env = {"LC_ALL": locale}
            self.assertEqual(self.lambdac("type", "p.lam", env=env), expected)
            self.assert_prints(self.lambdac("eval", "q.IMP", env=env), "İı = 1\n")

    def test_a_name_stays_text_in_commands_c_and_messages(self) -> None:
        for name in ODD_NAMES:
            with self.subTest(name):
                folder = self.write(f"{name}.lam", "\\n. 1 / n").parent
                env = {"TMPDIR": str(folder), "CFLAGS": "-trigraphs -Wall -Werror"}
                self.assert_prints(self.lambdac("-g", f"{name}.lam", "-o", name, env=env), "")
                self.assert_fails(self.call(f"./{name}", "0"), 3, f"{name}.lam:1:5: error")
                self.assertEqual(len(os.listdir(folder)), 2)

    def test_names_that_look_like_something_else(self) -> None:
        for name in ("-.lam", "--help", "run"):
            self.write(name, "42")
            self.assert_prints(self.lambdac("--emit=ast", "--", name), "42\n")
        (self.folder / "-tmp").mkdir()
        self.assert_prints(self.lambdac("--", "-.lam", env={"TMPDIR": "-tmp"}), "")
        self.assert_prints(self.call("./-"), "42\n")

    def test_a_source_may_be_a_pipe(self) -> None:
        self.assert_prints(self.shell("lambdac eval <(echo 6; echo '* 7')"), "42\n")

    @unittest.skipUnless(THOROUGH, "it takes a gigabyte and several seconds")
    def test_a_source_may_be_as_large_as_the_limit(self) -> None:
        line = b"// " + b"." * 1020 + b"\n"
        self.write("p.lam", (line * (SIZE_LIMIT // len(line)))[:-3] + b"\n42")
        self.assert_prints(self.lambdac("eval", "p.lam"), "42\n")

    def test_a_larger_source_is_refused(self) -> None:
        path = self.write("p.lam", "42")
        for size in (SIZE_LIMIT + 1, 2**40):  # the second could not be read in any time
            os.truncate(path, size)
            self.assert_fails(self.lambdac("p.lam"), 1, "'p.lam' is too large", "256 MiB")
        self.assert_fails(self.shell("lambdac eval - </dev/zero"), 1, "256 MiB")


if __name__ == "__main__":
    unittest.main()
