"""The other compilers, and how each builds a twin: a file that defines one function of a number."""
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple

Command = list[str]


class Peer(NamedTuple):
    name: str
    ending: str
    frame: str  # a whole program, with the twin in place of TWIN
    identity: str  # the twin that does nothing
    compiler: str  # builds `p` from the file `p` + ending
    script: str = ""  # for the compiler's standard input
    launcher: str = ""

    def is_installed(self) -> bool:
        return shutil.which(self.compiler.split()[0]) is not None

    def build(self, twin: str, parent: Path) -> Command:
        folder = Path(tempfile.mkdtemp(dir=parent))
        (folder / f"p{self.ending}").write_text(self.frame.replace("TWIN", twin))
        subprocess.run(self.compiler.split(), cwd=folder, input=self.script, text=True, check=True,
                       capture_output=True)
        return [*self.launcher.split(), str(folder / "p")]


SCHEME = "TWIN\n(display (main (string->number (cadr (command-line))))) (newline)\n"

PEERS = [
    Peer("Chez", ".scm", f"(import (chezscheme))\n{SCHEME}", "(define (main n) n)", "scheme -q",
         '(parameterize ([optimize-level 2]) (compile-program "p.scm" "p"))', "scheme --program"),
    Peer("OCaml", ".ml", "TWIN\nlet () = print_int (main (int_of_string Sys.argv.(1)))\n",
         "let main n = n", "ocamlopt -inline 200 p.ml -o p"),
    Peer("Gambit", ".scm", f"(declare (standard-bindings) (extended-bindings) (block))\n{SCHEME}",
         "(define (main n) n)", "gsc -exe -cc-options -O2 -o p p.scm"),
    Peer("GHC", ".hs", "import System.Environment\nTWIN\n"
         "main = getArgs >>= print . answer . read . head\n",
         "answer :: Integer -> Integer\nanswer n = n", "ghc -O2 -with-rtsopts=-A8m p.hs -o p"),
    # An `imp` program takes `n=5`, so this one skips to the digits.
    Peer("C", ".c", "#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\nTWIN\n"
         "int main(int count, char **words) {\n"
         '  printf("%ld\\n", answer(atol(strpbrk(words[1], "0123456789"))));\n}\n',
         "long answer(long n) { return n; }", "gcc -O2 p.c -o p"),
]
