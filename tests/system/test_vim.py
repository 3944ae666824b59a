"""The files for Vim and Neovim, in each of those editors that is installed."""
import json
import unittest
from typing import Any

import mock_server
from harness import LAMBDAC, SystemTest
from highlights import Classes, check_samples

RUNTIME = LAMBDAC.parent / "vim"
LOAD = f"let &runtimepath .= ',{RUNTIME}'"
ENABLE = "filetype plugin on | syntax on"

# The highlight group of each character of each line.
GROUPS = """map(range(1, line('$')), {_, row -> map(range(strchars(getline(row))),
  \\ {_, index -> synIDattr(synID(row, byteidx(getline(row), index) + 1, 1), 'name')})})"""
RENAMED = {"badescape": "invalid", "typevariable": "variable"}
ERRORS = "map(filter(getqflist(), 'v:val.valid'), '[v:val.lnum, v:val.col, v:val.type]')"
AWAIT_ERROR = "lua vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end)"
CLIENTS = "luaeval('vim.tbl_count((vim.lsp.get_clients or vim.lsp.get_active_clients)())')"


@unittest.skipUnless(RUNTIME.exists(), "lambdac is not in a build tree")
class EditorTest(SystemTest):
    command: tuple[str, ...] = ("vim", "-N", "-es", "--cmd", "set encoding=utf-8")
    settings: tuple[str, ...] = ("let g:lambdac_lsp = 0", LOAD, ENABLE)

    def setUp(self) -> None:
        super().setUp()
        self.need(self.command[0])
        self.env = {name: value for name, value in self.env.items() if "XDG_" not in name}
        self.env |= {"HOME": str(self.folder), "TMPDIR": str(self.folder), "LC_ALL": "C.UTF-8"}

    def ask(self, expression: str, *commands: str) -> Any:
        """The value of the expression in a new editor, after commands that must all succeed."""
        self.write("settings.vim", "\n".join(self.settings))
        report = f"call writefile([json_encode([v:errmsg, {expression}])], 'answer.json')"
        self.write("script.vim", "\n".join([*commands, report]))
        answer = self.write("answer.json", '["the editor gave no answer", null]')
        outcome = self.call(*self.command, "-n", "-i", "NONE", "-u", "settings.vim",
                            "-S", "script.vim", "-c", "qall!")
        error, value = json.loads(answer.read_text(encoding="utf-8"))
        self.assertEqual(error, "", outcome)
        return value


class Vim(EditorTest):
    def classes(self, name: str, *commands: str) -> Classes:
        lines = self.ask(GROUPS, f"edit {name}", *commands)
        names = [[group.removeprefix("lambdac").lower() for group in line] for line in lines]
        return [[RENAMED.get(name, name) for name in line] for line in names]

    def test_highlighting(self) -> None:
        check_samples(self, self.classes)

    def test_every_group_but_that_of_names_has_a_colour(self) -> None:
        plain = """filter(getcompletion('lambdac', 'highlight'),
          \\ 'v:val != "lambdacName" && synIDtrans(hlID(v:val)) == hlID(v:val)')"""
        self.assertEqual(self.ask(f"[hlexists('lambdacKeyword'), {plain}]", "edit a.lam"), [1, []])

    def test_highlighting_follows_a_new_dialect(self) -> None:
        self.write("a.lam", "od\n")
        edit = ("call append(0, '#lang imp')", "doautocmd TextChanged")
        self.assertEqual(self.classes("a.lam", *edit)[1], ["keyword"] * 2)

    def test_the_folder_may_be_added_after_detection_is_on(self) -> None:
        self.settings = ("let g:lambdac_lsp = 0", ENABLE, LOAD)
        for name in ("a.lam", "a.lc", "a.imp"):
            self.assertEqual(self.ask("[&filetype, b:current_syntax, &commentstring]",
                                      f"edit {name}"), ["lambdac", "lambdac", "// %s"])

    def test_make_lists_errors_warnings_and_notes(self) -> None:
        self.write("a b.lam", "while false do print 1; print 2\n")
        self.write("c.lam", '\nλx. ("a:1:2: b", y)\n')
        self.assertEqual(self.ask(ERRORS, "edit a b.lam", "silent make type"),
                         [[1, 25, "w"], [1, 16, "n"]])
        self.assertEqual(self.ask(f"[{ERRORS}, expand('<cword>')]", "edit c.lam", "silent make"),
                         [[[2, 18, "e"]], "y"])

    def test_another_file_type_undoes_the_settings(self) -> None:
        left = "[&l:makeprg, &l:errorformat, exists('#lambdac_dialect#TextChanged#<buffer>')]"
        self.assertEqual(self.ask(left, "edit a.lam", "set filetype=text"), ["", "", 0])


class Neovim(Vim):
    command = ("nvim", "--headless")


class NeovimClient(EditorTest):
    command = Neovim.command

    def setUp(self) -> None:
        super().setUp()
        self.log = self.write("log", "")
        self.write_script("the mock", mock_server.command(str(self.log)))
        self.settings = ("let g:lambdac_path = '~/the mock'", "set hidden", LOAD, ENABLE)

    def sent(self, method: str) -> list[Any]:
        return mock_server.logged(self.log.read_text(), method)

    def test_one_server_has_all_the_buffers(self) -> None:
        shown = self.ask("luaeval('vim.tbl_map(function(d) return d.message end, "
                         "vim.diagnostic.get())')",
                         "edit a.lam", "edit b.imp", AWAIT_ERROR, "edit c.lc", AWAIT_ERROR)
        self.assertEqual(shown, ["from the mock"] * 3)
        self.assertEqual(self.sent("start"), [["lsp"]])
        self.assertEqual(self.sent("initialize")[0]["initializationOptions"], {"typed": False})

    def test_the_typed_setting_reaches_the_server(self) -> None:
        self.ask("0", "let g:lambdac_typed = 1", "edit a.lam", AWAIT_ERROR)
        self.assertEqual(self.sent("initialize")[0]["initializationOptions"], {"typed": True})

    def test_the_server_can_be_turned_off(self) -> None:
        for value in ("0", "v:false"):
            self.ask("0", f"let g:lambdac_lsp = {value}", "edit a.lam", "sleep 500m")
        self.assertEqual(self.sent("start"), [])

    def test_a_missing_compiler_is_explained(self) -> None:
        messages, clients = self.ask(f"[execute('messages'), {CLIENTS}]",
                                     "let g:lambdac_path = 'absent'", "edit a.lam")
        self.assertIn("cannot run 'absent'; set g:lambdac_path", messages)
        self.assertEqual(clients, 0)


if __name__ == "__main__":
    unittest.main()
