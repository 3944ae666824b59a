"""Terms of the binary lambda calculus: reading them, and writing them."""
import unittest

from harness import SystemTest

IDENTITY = "0010"
SWAP = "0000011011 0"  # \a b. b a


def packed(digits: str) -> bytes:
    digits = digits.replace(" ", "")
    digits += "1" * (-len(digits) % 8)
    return int(digits, 2).to_bytes(len(digits) // 8, "big")


class Binary(SystemTest):
    def save(self, name: str, contents: bytes) -> str:
        (self.folder / name).write_bytes(contents)
        return name

    def test_digits_are_read_however_they_were_saved(self) -> None:
        for encoding in ("utf-8", "utf-8-sig", "utf-16"):
            file = self.save("p.blc", f" {SWAP[:5]}\r\n\t{SWAP[5:]}\r\n".encode(encoding))
            self.assert_prints(self.lambdac("eval", file), "\\a b. b a\n")

    def test_the_rest_of_a_packed_term_s_last_byte_is_skipped(self) -> None:
        for name in ("p.blc8", "p.Blc"):
            self.assert_prints(self.lambdac("run", self.save(name, packed(SWAP))), "\\a b. b a\n")

    def test_what_follows_the_term_is_its_first_input(self) -> None:
        files = [(self.save("p.blc8", packed(IDENTITY) + b'a\0"\\\n'), "bytes", 'a\0"\\\n1'),
                 (self.save("p.blc", b"0010\n01 1\n"), "bits", "0111"),
                 (self.save("q.blc", b"0010\na b"), "bytes", "a b1")]
        for file, io, output in files:
            for way in ("run", "eval"):
                self.assert_prints(self.lambdac(way, f"--io={io}", file, stdin="1"), output)
            self.assert_fails(self.lambdac("eval", file), 1, f"{file}:2:1: error:", "--io")

    def test_a_bad_file_is_refused_at_its_place(self) -> None:
        for name, contents, place, phrase in [
                ("p.blc", b"", "1:1", "empty"),
                ("p.blc", b"00\n0110\n", "2:5", "cut short"),
                ("p.blc", b"0000 1110", "1:6", "no binder"),
                ("p.blc", b"00x0", "1:3", "U+0078"),
                ("p.blc", b"00\0", "1:3", "U+0000"),
                ("p.blc8", b"\0\0", "2:9", "cut short"),
                ("p.blc8", packed("00000000 00111111 0"), "2:3", "no binder")]:
            with self.subTest(contents=contents):
                outcome = self.lambdac("eval", self.save(name, contents))
                self.assert_fails(outcome, 1, f"{name}:{place}: error:", phrase)

    def test_a_binary_file_is_only_a_pure_term(self) -> None:
        file = self.save("p.blc", IDENTITY.encode())
        self.assert_fails(self.lambdac("eval", "--lang=eager", file), 1, "pure")
        outcome = self.lambdac("eval", "--lang=pure", "-e", 'import "p.blc"\na')
        self.assert_fails(outcome, 1, "p.blc")

    def test_a_closed_term_is_written_as_digits(self) -> None:
        outcome = self.lambdac("--lang=pure", "--emit=blc", "-e", "\\x y. y x")
        self.assert_prints(outcome, SWAP.replace(" ", "") + "\n")

    def test_definitions_recursion_and_numerals_read_back(self) -> None:
        text = "import church\nunused = free\nsum n = iszero n 0 (add n (sum (pred n)))\nsum 4"
        for name in ("p.blc", "p.blc8"):
            self.assert_prints(self.lambdac("--lang=pure", "-e", text, "-o", name), "")
            self.assert_prints(self.lambdac("eval", "--church", name), "10\n")

    def test_what_cannot_be_written_leaves_no_file(self) -> None:
        for words, phrase in [(["--lang=pure", "-e", "\\x. y"], "1:5: error: only a closed term"),
                              (["--lang=pure", "-e", "9" * 30], "limit"),
                              (["-e", "\\x. x"], "'pure'")]:
            self.assert_fails(self.lambdac(*words, "-o", "p.blc"), 1, phrase)
            self.assertFalse((self.folder / "p.blc").exists())


if __name__ == "__main__":
    unittest.main()
