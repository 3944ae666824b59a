"""`lambdac lsp`, through its protocol. In the texts here, `‸` marks the cursor."""
import contextlib
import re
import unittest
from pathlib import Path
from urllib.parse import unquote, urlparse

from editor import Editor, Json, Refusal
from harness import LAMBDAC, ROOT, SANITIZED, THOROUGH, SystemTest

CURSOR = "‸"
LINE_END = re.compile(r"\r\n|\r|\n")


def units(text: str) -> int:
    return len(text.encode("utf-16-le")) // 2


def position_after(text: str) -> Json:
    lines = LINE_END.split(text)
    return {"line": len(lines) - 1, "character": units(lines[-1])}


def offset_of(text: str, position: Json) -> int:
    start: int = [0, *(end.end() for end in LINE_END.finditer(text))][position["line"]]
    before = text[start:].encode("utf-16-le")[:2 * position["character"]]
    return start + len(before.decode("utf-16-le"))


def excerpt(text: str, span: Json) -> str:
    return text[offset_of(text, span["start"]):offset_of(text, span["end"])]


def edited(text: str, edits: list[Json]) -> str:
    for edit in reversed(edits):
        start, end = (offset_of(text, edit["range"][side]) for side in ("start", "end"))
        text = text[:start] + edit["newText"] + text[end:]
    return text


def path_of(uri: str) -> Path:
    return Path(unquote(urlparse(uri).path))


class ServerTest(SystemTest):
    """There is one document, in a folder whose name needs escapes in a URI."""

    def setUp(self) -> None:
        super().setUp()
        self.folder /= "a b%é"
        self.folder.mkdir()
        self.uri = (self.folder / "p.lam").as_uri()
        self.text = ""
        self.start()

    def start(self, *words: str | Path, **options: Json) -> None:
        editor = self.editor = Editor(LAMBDAC, "lsp", *words)
        self.addCleanup(lambda: self.assertEqual(editor.close(), 0))
        editor.initialize(**options)

    def open(self, text: str) -> Json:
        self.text = text.replace(CURSOR, "")
        self.position = position_after(text.split(CURSOR)[0])
        return self.editor.open(self.uri, self.text)

    def ask(self, method: str, text: str, **parameters: Json) -> Json:
        self.open(text)
        return self.editor.ask(method, self.uri, position=self.position, **parameters)

    def assert_reports(self, text: str, place: str, phrase: str, severity: int = 1) -> Json:
        [problem] = self.open(text)
        self.assertEqual((excerpt(text, problem["range"]), problem["severity"]), (place, severity))
        self.assertIn(phrase, problem["message"])
        return problem

    def bracketed(self, locations: list[Json]) -> str:
        """The document with each of the locations in angle brackets."""
        self.assertEqual({location["uri"] for location in locations}, {self.uri})
        return edited(self.text, [{**each, "newText": f"<{excerpt(self.text, each['range'])}>"}
                                  for each in locations])


class Diagnostics(ServerTest):
    def test_errors_come_and_go(self) -> None:
        self.assert_reports("1 + x", "x", "unbound name 'x'")
        self.assertEqual(self.editor.change(self.uri, "1 + 2"), [])
        self.assertEqual(len(self.editor.change(self.uri, "1 +")), 1)
        self.editor.notify("textDocument/didClose", {"textDocument": {"uri": self.uri}})
        self.assertEqual(self.editor.diagnostics(self.uri), [])

    def test_each_dialect(self) -> None:
        self.assert_reports("#lang normal\nprint 1", "print", "belongs to the eager")
        self.assert_reports("#lang pure\na = b\nb = \\x. x\n", "b", "is free here", severity=2)
        self.uri = (self.folder / "p.imp").as_uri()
        self.assert_reports("x := 1 < 2", "1 < 2", "an integer is needed")

    def test_a_module_needs_no_expression(self) -> None:
        for text in ("double x = x + x\ndata t = A\n", "", "// nothing yet\n"):
            self.assertEqual(self.open(text), [])

    def test_notes(self) -> None:
        problem = self.assert_reports("let go x = go x in 1", "go", "unbound")
        [note] = problem["relatedInformation"]
        self.assertEqual(self.bracketed([note["location"]]), "let <go> x = go x in 1")
        self.assertIn("write 'letrec'", note["message"])
        self.assertIn("\nif this is a term", self.open("\\x. x y")[0]["message"])

    def test_an_error_in_an_import_is_shown_at_the_import(self) -> None:
        self.write("outer.lam", "import inner\n")
        inner = self.write("inner.lam", "f x = x\ng x = oops\n")
        problem = self.assert_reports("a = 1\nimport outer\n", "outer", "inner.lam': unbound")
        location = problem["relatedInformation"][0]["location"]
        self.assertEqual(location["uri"], inner.as_uri())
        self.assertEqual(excerpt(inner.read_text(), location["range"]), "oops")
        inner.write_text("f x = x\n")
        self.editor.notify("textDocument/didSave", {"textDocument": {"uri": inner.as_uri()}})
        self.assertEqual(self.editor.diagnostics(self.uri), [])

    def test_type_errors_only_on_request(self) -> None:
        self.assertEqual(self.open("1 + true"), [])
        for typed in (True, False):
            self.editor.notify("workspace/didChangeConfiguration",
                               {"settings": {"lambdac": {"typed": typed}}})
            self.assertEqual(len(self.editor.diagnostics(self.uri)), typed)
        self.start(typed=True)
        self.assert_reports("1 + true", "true", "bool")
        self.start("--typed")
        self.assert_reports("1 + true", "true", "bool")
        self.assertEqual(self.open("#lang pure\n\\x. x x"), [])
        self.write("bad.lam", "f x = x + true\n")
        self.assert_reports("import bad\nf 1", "bad", "bool")

    def test_the_command_line(self) -> None:
        self.write("far/away.lam", "id = \\x. x\n")
        self.start("--lang=pure", "-I", self.folder / "far")
        self.assertEqual(self.open("import away\nid if"), [])
        self.start("--lang=pure", "-w")
        self.assertEqual(self.open("a = b\nb = \\x. x\n"), [])
        self.start("--lang=pure", "-Werror")
        self.assert_reports("a = b\nb = \\x. x\n", "b", "is free here")

    def test_quick_fixes(self) -> None:
        data = "data t = Leaf | Node t\n"
        for text, title, mended in [
            ("let total = 1 in to‸tl", "Change to 'total'", "let total = 1 in total"),
            ("#lang normal\n‸sum [1]", "Add 'import list'", "#lang normal\nimport list\nsum [1]"),
            (" ‸sum [1]", "Add 'import list'", " \nimport list\nsum [1]"),
            ("import ‸lsit\n1", "Change to 'list'", "import list\n1"),
            ("#lang ‸nromal\n1", "Change to 'normal'", "#lang normal\n1"),
            ("#lang imp\n‸whlie true do skip", "Change to 'while'",
             "#lang imp\nwhile true do skip"),
            ("\\x:(‸rfe int). x", "Change to 'ref'", "\\x:(ref int). x"),
            (data + "f x = match x with ‸Nod y -> 1 | _ -> 2", "Change to 'Node'",
             data + "f x = match x with Node y -> 1 | _ -> 2"),
        ]:
            with self.subTest(text):
                self.open(text)
                [action] = self.editor.ask("codeAction", self.uri, context={"diagnostics": []},
                                           range={"start": self.position, "end": self.position})
                self.assertEqual((action["title"], action["kind"]), (title, "quickfix"))
                self.assertEqual(edited(self.text, action["edit"]["changes"][self.uri]), mended)
                self.assertEqual(self.open(mended), [])

    def test_no_fix_is_offered_far_from_its_error(self) -> None:
        self.open("‸1 + pritn")
        self.assertEqual(self.editor.ask("codeAction", self.uri, context={"diagnostics": []},
                                         range={"start": self.position, "end": self.position}), [])


class Questions(ServerTest):
    def test_hover(self) -> None:
        for text, shown in {
            "‸twice f x = f (f x)": "twice : ('a -> 'a) -> 'a -> 'a",
            "id x = x\n‸id 1": "id : int -> int",
            "\\(a, ‸b). a + 1 < b": "b : int",
            "1 ‸< 2": "1 < 2 : bool",
            "‸explode": "explode : string -> [int]",
            "import list\n‸length": "length : ['a] -> int",
            "data t 'a = ‸Box 'a": "Box : 'a -> t 'a",
            "‸r = ref []\nr := [1]": "r : ref [int]",
            "#lang imp\n‸x := 1": "x : int",
            # The rest of the file need not be typed, bound or even finished.
            "w x = x x\n‸f n = n + 1": "f : int -> int",
            "let ‸f n = n + 1 in f true": "f : int -> int",
            "‸f n = n + missing": "f : int -> int",
            "g x = (x +\n‸f n = n + 1": "f : int -> int",
        }.items():
            with self.subTest(text):
                self.assertEqual(self.ask("hover", text)["contents"]["value"], shown)
        self.assertIn("no type: ", self.ask("hover", "‸w x = x x")["contents"]["value"])
        for text in ("1 + /* ‸a */ 2", "#lang pure\n\\x. ‸x", "1 + ‸missing", "(‸1 +"):
            self.assertIsNone(self.ask("hover", text), text)

    def test_definition(self) -> None:
        for text, marked in {
            "\\x. \\x. x‸": "\\x. \\<x>. x",
            "f x = ‸g x\ng x = x": "f x = g x\n<g> x = x",
            "data t = A int\nf x = match x with (‸A n) -> n":
                "data t = <A> int\nf x = match x with (A n) -> n",
            "data t = A\n\\x:‸t. x": "data <t> = A\n\\x:t. x",
            "#lang pure letters\n\\xy. x‸y": "#lang pure letters\n\\x<y>. xy",
            "#lang imp\nx := 1; newvar x := 2 in !‸x": "#lang imp\nx := 1; newvar <x> := 2 in !x",
        }.items():
            self.assertEqual(self.bracketed([self.ask("definition", text)]), marked)
        self.assertIsNone(self.ask("definition", "‸print 1"))

    def test_definition_in_an_import(self) -> None:
        module = self.write("my file.lam", '/* 𝜆 */ one = 1\n')
        location = self.ask("definition", 'import "my file.lam"\n‸one')
        self.assertEqual(location["uri"], module.as_uri())
        self.assertEqual(excerpt(module.read_text(), location["range"]), "one")
        self.assertEqual(self.ask("definition", 'import "my ‸file.lam"')["uri"], module.as_uri())
        location = self.ask("definition", "import list\n‸foldl")
        self.assertEqual(excerpt(path_of(location["uri"]).read_text(), location["range"]), "foldl")

    def test_references(self) -> None:
        text = "f ‸x = x + (\\x. x) x"
        for declaration, marked in ((True, "f <x> = <x> + (\\x. x) <x>"),
                                    (False, "f x = <x> + (\\x. x) <x>")):
            found = self.ask("references", text, context={"includeDeclaration": declaration})
            self.assertEqual(self.bracketed(found), marked)

    def test_positions_count_utf16_units(self) -> None:
        for text in ('\ufeff𝜆‸é. ("😀", é,\r\n"😀😀", é,\ré)', '\\‸𝑥. 𝑥 + 𝑥'):
            found = self.ask("references", text, context={"includeDeclaration": True})
            self.assertEqual(self.bracketed(found), re.sub("[é𝑥]", r"<\g<0>>", self.text))
        self.assert_reports('\ufeff("😀", oops)', "oops", "unbound")

    def renamed(self, text: str, name: str) -> str:
        changes = self.ask("rename", text, newName=name)["changes"]
        return edited(self.text, changes[self.uri])

    def test_rename(self) -> None:
        for text, name, result in [
            ("\\‸x:int. x + (\\x. x) x // x", "y", "\\y:int. y + (\\x. x) y // x"),
            ("\\y. (\\‸x. x) y", "y", "\\y. (\\y. y) y"),
            ("data t = ‸A t | B\nf x = match x with A y -> A B | B -> B", "Cell",
             "data t = Cell t | B\nf x = match x with Cell y -> Cell B | B -> B"),
            ("data ‸t 'a = A (t 'a)", "tree", "data tree 'a = A (tree 'a)"),
            ("#lang normal\nletrec (a, b) = (1, ‸a) in a", "c",
             "#lang normal\nletrec (c, b) = (1, c) in c"),
            ("#lang pure\n‸i = \\x. x\neval e : i i =*> i", "if",
             "#lang pure\nif = \\x. x\neval e : if if =*> if"),
            ("#lang imp\n?n; !‸n", "größe", "#lang imp\n?größe; !größe"),
        ]:
            self.assertEqual(self.renamed(text, name), result)
        self.assertEqual(excerpt("\\abc. 1", self.ask("prepareRename", "\\a‸bc. 1")), "abc")

    def test_a_rename_is_refused(self) -> None:
        self.write("mine.lam", "one = 1\n")
        for text, name, reason in [
            ("\\‸x. \\y.\n x", "y", "'y' would capture the 'x' on line 2"),
            ("\\y. \\‸x. y", "y", "'y' would capture the 'y'"),
            ("\\‸x. print x", "print", "would capture"),
            ("import list\n‸f x = sum x", "sum", "would capture the 'sum'"),
            ("data t = A\nf x = match x with ‸y -> 1", "A", "would capture"),
            ("\\‸x. 7 mod 2", "mod", "would capture"),
            ("#lang pure\n\\‸x. y", "y", "would capture the 'y'"),
            ("#lang imp\n‸x := y", "y", "would capture"),
            ("\\(‸x, y). 1", "y", "bound twice"),
            ("\\‸x. x", "then", "'then' is a keyword in eager"),
            *(("\\‸x. x", name, "is not a name") for name in ("", "a b", "1x", "12", "x//", "+")),
            ("import list\n‸sum []", "total", "belongs to the library"),
            ("import mine\n‸one", "two", "mine.lam"),
            ("‸print 1", "say", "only a name that the program defines"),
            ("#lang pure\n‸x", "y", "is free"),
            ("\\‸x. x +", "y", "has errors"),
        ]:
            with self.subTest(text), self.assertRaisesRegex(Refusal, re.escape(reason)):
                self.renamed(text, name)
        self.uri = self.ask("definition", "import list\n‸sum")["uri"]
        with self.assertRaisesRegex(Refusal, "belongs to the library"):
            self.renamed("‸sum xs = 0", "total")

    def offered(self, text: str) -> list[str]:
        items = sorted(self.ask("completion", text), key=lambda item: str(item["sortText"]))
        return [item["label"] for item in items]

    def test_completion_has_just_the_names_in_scope(self) -> None:
        for text, names in {
            "\\a. (\\b. b) + (\\c. ‸)": "c a",
            "f a = in‸\ng b = b\nc = 1": "a g f",
            "f a = (let b = [a, ‸": "a f",
            "f a = if (match a with b :: c -> ‸\ng d = d": "c b a g f",
            "f a = (a +\ng b = if ‸": "b g",
            "let a = 1 in\nlet b = (2,\n  \\c. ‸": "c a",
            "let a = 1 in\nlet b = ‸": "a",
            "data t = A\nf x = match x with ‸": "A",
            "import nowhere\nf a = ‸": "a f",
            "#lang normal\nletrec (a, b) = (1, 2) in ‸": "b a",
            "#lang pure\nk = \\a\\b (a ‸": "b a k",
            "#lang imp\na := 1; while b < c‸": "b a",
            "‸": "",
        }.items():
            with self.subTest(text):
                offered = self.offered(text)
                self.assertEqual(offered[:offered.index("let" if "pure" in text else "true")],
                                 names.split())

    def test_completion_has_the_words_of_the_dialect(self) -> None:
        for text, some, none in [
            ("import list\n‸", "foldl callcc letrec while data import", "rec od words"),
            ("#lang normal\n‸", "rec match show", "callcc while newvar"),
            ("#lang pure\n‸", "let in import", "if true show data"),
            ("#lang imp\n‸", "while od catchin skip", "let print import"),
        ]:
            offered = self.offered(text)
            self.assertEqual(len(offered), len(set(offered)))
            self.assertLessEqual(set(some.split()), set(offered))
            self.assertFalse(set(none.split()) & set(offered))
        for text in ("1 // a‸", '"a‸b"'):
            self.assertEqual(self.offered(text), [])

    def test_outline(self) -> None:
        def flat(symbols: list[Json]) -> list[tuple[str, int]]:
            return [entry for symbol in symbols
                    for entry in [(symbol["name"], symbol["kind"]),
                                  *flat(symbol.get("children", []))]]
        for text, outline in {
            "import list\ndata t = A | B\nf x = x\nbad x = (\n(a, b) = (1, 2)":
                [("list", 2), ("t", 10), ("A", 22), ("B", 22), ("f", 12), ("a", 13), ("b", 13)],
            "\\n. let a = 1 in letrec f x = x in a": [("a", 13), ("f", 12)],
            "#lang normal\nletrec (a, b) = (1, 2) in a": [("a", 13), ("b", 13)],
            "#lang imp\ny := x": [("x", 13), ("y", 13)],
        }.items():
            self.assertEqual(flat(self.ask("documentSymbol", text)), outline)


class Endurance(ServerTest):
    def ask_all(self, position: Json) -> None:
        for method in ("hover", "definition", "references", "completion", "documentSymbol",
                       "codeAction", "rename"):
            with contextlib.suppress(Refusal):
                self.editor.ask(method, self.uri, position=position, newName="z",
                                range={"start": position, "end": position})

    def test_malformed_messages(self) -> None:
        for body, code in ((b"{", -32700), (b"", -32700), (b'"\xff"', -32700), (b"[]", -32600),
                           (b"[" * 100000, -32700), (b'{"id": 1, "method": 2}', -32600)):
            self.editor.write_body(body)
            self.assertEqual(self.editor.receive()["error"]["code"], code)
        for data in (b"Content-Length: -1\r\n\r\n{}", b"junk\n\nContent-Length: 2\r\n\r\n{123}"):
            self.editor.write(data)
            self.assertEqual(self.editor.receive()["error"]["code"], -32700)
        for parameters in (None, 1, {"textDocument": {"uri": self.uri}, "contentChanges": []}):
            for method in ("didOpen", "didChange", "unheardOf"):
                self.editor.notify(f"textDocument/{method}", parameters)
        self.open("1")
        for method, uri, code in (("hover", "file:///closed", -32602), ("hover", self.uri, -32602),
                                  ("unheardOf", self.uri, -32601)):
            with self.assertRaises(Refusal) as caught:
                self.editor.ask(method, uri, position={"line": -1, "character": 0})
            self.assertEqual(caught.exception.code, code)
        self.ask_all({"line": 2 ** 40, "character": 2 ** 40})
        self.assert_reports("1 + \0", "\0", "U+0000")

    def test_odd_names_of_documents(self) -> None:
        for self.uri in ("untitled:Untitled-1", "file:///%FF%/%00.lam", "file:", ""):
            self.assertEqual(len(self.open('import "none.lam"')), 1)

    def test_the_order_of_a_conversation(self) -> None:
        editor = Editor(LAMBDAC, "lsp")
        with self.assertRaisesRegex(Refusal, "must be 'initialize'"):
            editor.request("shutdown")
        self.assertTrue(editor.initialize()["capabilities"]["hoverProvider"])
        editor.notify("exit")
        editor.process.wait()
        self.assertEqual(editor.close(), 1)
        self.assertEqual(self.lambdac("lsp", stdin="Content-Length: 9\r\n\r\n{"), (1, "", ""))

    def test_no_program_is_run(self) -> None:
        self.start("--typed")
        self.assertEqual(self.open('print (read ()); while true do print "x"'), [])
        self.ask_all(self.position)

    def test_examples_as_they_are_typed(self) -> None:
        self.start("--typed")
        examples = sorted((ROOT / "examples").glob("*.*"))
        self.assertGreater(len(examples), 10)
        for example in examples:
            self.uri = example.as_uri()
            text = example.read_text()
            for end in range(0, len(text), 7 if THOROUGH else len(text) // 12):
                self.open(text[:end])
                self.ask_all(self.position)

    def test_deep_nesting(self) -> None:
        depth = 100000
        self.start("--typed")
        text = "\\x. " + "(1 + " * depth + "‸x" + ")" * depth
        self.assertEqual(self.ask("hover", text)["contents"]["value"], "x : int")
        self.ask_all(self.position)
        self.assertIn("too deeply", self.open("(" * 2100000)[0]["message"])

    @unittest.skipIf(SANITIZED, "a sanitizer holds freed memory back")
    def test_memory_stays_flat(self) -> None:
        def resident_after(edits: int) -> int:
            for i in range(edits):
                self.editor.change(self.uri, f"import list\nf{i} x = sum [x]" + " +" * (i % 2))
                if i % 25 == 0:
                    self.ask_all({"line": 1, "character": 0})
            status = Path(f"/proc/{self.editor.process.pid}/status").read_text()
            return int(status.split("VmRSS:")[1].split()[0])
        self.start("--typed")
        self.open("")
        early = resident_after(200)
        self.assertLess(resident_after(10000) - early, 256, "KiB")


if __name__ == "__main__":
    unittest.main()
