"""The extension for VS Code, as it is packed. This needs npm, so `make check` leaves it out."""
import json
import subprocess
import unittest
import zipfile
from typing import Any

import mock_server
from harness import LAMBDAC, ROOT, Outcome, SystemTest
from highlights import Classes, check_samples

BUILD = LAMBDAC.parent
SCRIPTS = ROOT / "editors/vscode/test"

# The first of these that a scope starts with gives its class.
CLASSES = {
    "comment.": "comment", "constant.character.escape.": "escape", "constant.language.": "boolean",
    "constant.numeric.": "number", "entity.name.type.": "constructor", "invalid.": "invalid",
    "keyword.control.import.": "import", "keyword.control.": "keyword",
    "keyword.operator.": "operator", "keyword.other.directive.": "directive",
    "keyword.other.step.": "step", "source.": "", "storage.type.function.": "binder",
    "string.quoted.double.": "string", "string.quoted.single.": "character",
    "support.function.": "predefined", "variable.parameter.type.": "variable",
}


def class_of(scope: str) -> str:
    return next((name for start, name in CLASSES.items() if scope.startswith(start)), scope)


class Extension(SystemTest):
    @classmethod
    def setUpClass(cls) -> None:
        subprocess.run(["make", "-s", "-C", BUILD, "vsix"], check=True, stdout=subprocess.DEVNULL)

    def setUp(self) -> None:
        super().setUp()
        self.version = self.lambdac("--version").out.split()[-1]
        with zipfile.ZipFile(BUILD / f"lambdac-{self.version}.vsix") as package:
            package.extractall(self.folder)
        self.extension = self.folder / "extension"
        self.log = self.write("log", "")
        self.mock = str(self.write_script("the mock", mock_server.command(str(self.log))))

    def classes(self, name: str) -> Classes:
        outcome = self.call("node", SCRIPTS / "scopes.js", self.extension, name,
                            env={"NODE_PATH": str(BUILD / "vscode/node_modules")})
        self.assertEqual(outcome.status, 0, outcome.err)
        return [list(map(class_of, line)) for line in json.loads(outcome.out)]

    def host(self, *settings: dict[str, Any]) -> Outcome:
        return self.call("node", SCRIPTS / "host.js", self.extension,
                         *map(json.dumps, settings))

    def sent(self, method: str) -> list[Any]:
        return mock_server.logged(self.log.read_text(), method)

    def test_highlighting(self) -> None:
        check_samples(self, self.classes)

    def test_the_package_holds_what_its_manifest_names_and_no_tools(self) -> None:
        manifest = json.loads((self.extension / "package.json").read_text())
        self.assertEqual(manifest["version"], self.version)
        parts = manifest["contributes"]
        for name in [manifest["main"], *(each["path"] for each in parts["grammars"]),
                     *(each["configuration"] for each in parts["languages"]),
                     *(f"node_modules/{name}/package.json" for name in manifest["dependencies"])]:
            self.assertTrue((self.extension / name).is_file(), name)
        for name in manifest["devDependencies"]:
            self.assertFalse((self.extension / "node_modules" / name).exists(), name)

    def test_the_typed_setting_reaches_the_server_and_so_does_a_change(self) -> None:
        self.assert_prints(self.host({"path": self.mock, "typed": True}, {"typed": False}), "")
        self.assertEqual(self.sent("start"), [["lsp"]])
        self.assertEqual(self.sent("initialize")[0]["initializationOptions"], {"typed": True})
        last = self.sent("workspace/didChangeConfiguration")[-1]
        self.assertIs(last["settings"]["lambdac"]["typed"], False)

    def test_a_new_path_replaces_the_server(self) -> None:
        other = self.write_script("other", mock_server.command(str(self.log)) + " again")
        self.assert_prints(self.host({"path": self.mock}, {"path": str(other)}), "")
        self.assertEqual(self.sent("start"), [["lsp"], ["lsp", "again"]])
        self.assertEqual(len(self.sent("shutdown")), 2)

    def test_a_missing_compiler_is_explained_and_can_be_named_later(self) -> None:
        outcome = self.host({"path": "absent"}, {"path": self.mock})
        self.assertIn("Cannot run 'absent lsp'. Set lambdac.path", outcome.out)
        self.assertEqual(self.sent("start"), [["lsp"]])


if __name__ == "__main__":
    unittest.main()
