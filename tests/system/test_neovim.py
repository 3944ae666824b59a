"""A real editor drives `lambdac lsp`: a quick fix, a hover, a renaming, a type error and a jump."""
import json
import unittest

from harness import ROOT, SystemTest


class Neovim(SystemTest):
    def test_editing_a_file(self) -> None:
        self.need("nvim")
        file = self.write("my files/p.lam", 'total xs = ("😀", sum xs)\r\n("𝜆", total [1])\r\n')
        home = {name: str(self.folder / "home") for name in
                ("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME", "XDG_CACHE_HOME")}
        script = self.write("neovim.lua", (ROOT / "tests/system/neovim.lua").read_text())
        outcome = self.call("nvim", "--headless", "--clean", "-n", file, "-S", script, env=home)
        self.assertEqual(outcome.status, 0, outcome.err)
        seen = json.loads((self.folder / "seen.json").read_text())
        self.assertIn("bool", seen.pop("type_error"))
        self.assertEqual(seen, {"marked": "sum", "hover": "total : [int] -> (string, int)",
                                "definition": "list.lam sum"})
        self.assertEqual(file.read_bytes().decode(),
                         'import list\r\ngröße xs = ("😀", sum xs)\r\n("𝜆", größe [1])\r\n')


if __name__ == "__main__":
    unittest.main()
