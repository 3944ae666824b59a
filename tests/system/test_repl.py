"""The prompt, on a pipe and on a pseudo-terminal."""
import unittest
from typing import Mapping

from harness import SANITIZED, Outcome, SystemTest
from terminal import ANSWER_SECONDS, CTRL_C, CTRL_D, TerminalTest

CTRL_A, CTRL_P = "\x01", "\x10"


class OnAPipe(SystemTest):
    def enter(self, *lines: str, flags: str = "", env: Mapping[str, str] = {}) -> Outcome:
        text = "".join(f"{line}\n" for line in lines)
        return self.lambdac("repl", *flags.split(), stdin=text, env=env)

    def assert_answers(self, outcome: Outcome, answers: list[str], *messages: str) -> None:
        """Just these lines were printed, and one error for each of `messages`, which it holds."""
        self.assertEqual((outcome.status, outcome.out.splitlines()), (0, answers), outcome.err)
        errors = [line for line in outcome.err.splitlines() if "error: " in line]
        self.assertEqual(len(errors), len(messages), outcome.err)
        for error, message in zip(errors, messages):
            self.assertIn(message, error)

    def test_it_is_the_last_result_under_any_semantics(self) -> None:
        self.assert_prints(self.lambdac("repl", stdin="1\n:eval --semantics=subst 2\nit\n"),
                           "1\n2\n2\n")
        self.assert_prints(self.lambdac("repl", "--semantics=k", stdin="1\nit + 1\n"), "1\n2\n")

    def test_it_keeps_a_result_of_zero(self) -> None:
        self.assert_answers(self.enter("7", "print 1; 0", "it"), ["7", "1", "0", "0"])
        outcome = self.enter("let r = ref 0", "val r", "let _ = r := 5", "it")
        self.assert_answers(outcome, ["0", "0"])

    def test_a_definition_that_acts_again_draws_a_warning(self) -> None:
        outcome = self.lambdac("repl", stdin="let r = ref 0\n:eval --semantics=subst val r\n")
        self.assertIn("<input 1>:1:9: warning: these options evaluate this again", outcome.err)

    def test_step_refuses_options(self) -> None:
        self.assertIn("takes no options", self.lambdac("repl", stdin=":step --eta x\n").err)

    def test_a_fault_loses_no_definition(self) -> None:
        outcome = self.enter("let double x = x + x", "1 / 0", "double 21", ":type double")
        self.assert_answers(outcome, ["42", "int -> int"], "<input 2>:1:1: error: division")
        self.assertEqual(outcome.err.count("error:"), 1)

    def test_a_fault_blames_the_input_that_holds_its_place(self) -> None:
        self.assert_answers(self.enter("let f x = 1 / x", "f 0"), [], "<input 1>:1:11:")

    def test_a_definition_that_faults_defines_nothing(self) -> None:
        outcome = self.enter("let x = 1", "let x = 2, y = error", "x", "let z = 3", "x + z", "y")
        self.assert_answers(outcome, ["1", "4"], "'error'", "'y'")

    def test_scope_is_lexical_and_the_store_lasts(self) -> None:
        for flags in ("", "--semantics=subst"):
            outcome = self.enter("let (r, n) = (ref 0, 1)", "let add x = r := val r + x + n",
                                 "let n = 100", "add 1", "add n; error", "val r", flags=flags)
            self.assert_answers(outcome, ["2", "103"], "'error'")

    def test_a_continuation_outlives_its_input(self) -> None:
        outcome = self.enter("let k = ref 0", r"1 + callcc \c. k := c; 1", "10 * val k 5",
                             "let x = val k 6", ":derive val k 7")
        self.assertEqual(outcome.out.splitlines()[:2], ["2", "6"])
        self.assertRegex(outcome.err,
                         "<input 2> left this definition unfinished\n[^<]*<.*show 'callcc'")

    def test_a_continuation_does_not_make_a_definition_again(self) -> None:
        outcome = self.enter(r"let k = callcc (\k. k)", "k 5", "let x = k 6", "x", "1")
        self.assert_answers(outcome, ["1"], *["the definition of <input 1>"] * 2, "unbound")

    def test_a_command_cuts_an_unfinished_input_short(self) -> None:
        outcome = self.enter("1 +", ":type 2", r"(\x", ":int. x) 3", "(4", " :quit", "5")
        self.assert_answers(outcome, ["int", "3"], "<input 1>:1:4: error: expected", "has no ')'")

    def test_a_command_with_no_colon_is_pointed_out(self) -> None:
        for word, command in (("quit", ":quit"), ("exit", ":quit"), ("help", ":help")):
            self.assertIn(f"is written '{command}'", self.enter(word).err)
        self.assertEqual(self.enter("let help = 1", "help"), (0, "1\n", ""))

    def test_unfinished_input_goes_on(self) -> None:
        outcome = self.enter("letrec f n =", "  if n = 0 then 1", "else n * f (n - 1)", "",
                             "/* a", "comment */", ":type (f,", "f 3)", "f (", "5)", "1 +")
        self.assert_answers(outcome, ["(int -> int, int)", "120"], "expected an expression")

    def test_read_takes_the_next_lines(self) -> None:
        self.assert_answers(self.enter("read () + read ()", "1", "2", "4"), ["3", "4"])

    def test_lines_as_other_systems_save_them(self) -> None:
        outcome = self.lambdac("repl", stdin="\ufeff:lang pure\r\n(λx. x) a\r\n:lang")
        self.assert_answers(outcome, ["a", "pure"])

    def test_a_thunk_that_faulted_can_be_forced_again(self) -> None:
        outcome = self.enter("let (a, b) = (1 / 0, 2)", "a", "[b, a]", "b", flags="--lang=normal")
        self.assert_answers(outcome, ["[2, ", "2"], "division", "division")

    @unittest.skipIf(SANITIZED, "ASan cannot follow a jump from a signal stack to another stack")
    def test_running_out_loses_no_definition(self) -> None:
        caps = {"LAMBDA_HEAP": "32M", "LAMBDA_STACK": "4M"}
        sessions = {
            "eager": ["letrec f x = 1 + f x", "let kept = 5", "f 0", "f 0", "kept"],
            "normal": ["letrec f x = let y = f x in y + 1", "let kept = 5, z = f 0", "z", "z",
                       "kept"],
            "pure": [r"let kept = \f x. f (f (f (f (f x))))", "let a = x a", "a", "a", "kept"],
        }
        for dialect, lines in sessions.items():
            flags = f"--lang={dialect}" + " --church" * (dialect == "pure")
            self.assert_answers(self.enter(*lines, flags=flags, env=caps), ["5"], *["LAMBDA_"] * 2)

    def test_each_input_has_its_own_steps(self) -> None:
        outcome = self.enter("1 + 2", "1 + 2 + 3", "3 + 4", flags="--steps=1")
        self.assert_answers(outcome, ["3", "7"], "out of steps")

    def test_pure_definitions_can_be_traced_and_then_normalised(self) -> None:
        outcome = self.enter("let K x y = x; a = K b", "a c", ":trace a c", "a d",
                             flags="--lang=pure")
        self.assert_answers(outcome, ["b", "  a c", "→ K b c", r"→ (\x y. x) b c",
                                      r"→ (\y. b) c", "→ b", "b", "b"])

    def test_it_is_the_last_result(self) -> None:
        for flags in ("", "--lang=normal", "--typed"):
            outcome = self.enter("6", "it * 7", "let x = 1", "1 / 0", "it + 1", ":type it",
                                 "it = 5", "0", "it", flags=flags)
            self.assert_answers(outcome, ["6", "42", "43", "int", "0", "5"], "division")
        outcome = self.enter("print 1; ref 2", "print 3", "val it")
        self.assert_answers(outcome, ["1", "<ref>", "3", "2"])
        self.assert_answers(self.enter("a b", "it c", flags="--lang=pure"), ["a b", "a b c"])

    def test_the_commands_and_options_of_views_are_the_command_line_s(self) -> None:
        self.write("a b.lc", "eval e : x")
        outcome = self.enter("f n = if n = 0 then 0 else f (n - 1)", ":eval --unfold=2 f 2",
                             ":eval --semantics=k f 2", "f 2", ":type --derive f", ":free f y",
                             r":subst \y. x ;; x=y", ":core f 1; 2", ":check a b.lc",
                             ":type --rules 1", ":eval --lang=imp 1", ":lang pure", "I x = x",
                             r":equal --up-to=beta I I ;; \y. y", ":equal I")
        self.assert_answers(outcome, ["⊥", "0", "0", "f : int -> int ⊢ f : int -> int  [T-var]",
                                      "int -> int",
                                      "free: y", r"\y1. y", r"(\_. 2) (f 1)", "e: ok", "true"],
                            "'--rules' is for", "not for one input", "two programs")

    def test_a_view_is_not_held_to_an_earlier_fault(self) -> None:
        self.assert_answers(self.enter("1 / 0", ":core 1; 2"), [r"(\_. 2) 1"], "division by zero")

    def test_a_test_that_was_meant_as_a_definition_says_how_to_make_one(self) -> None:
        again = "f n = if n = 0 then 1 else n * f (n - 1)"
        outcome = self.enter("n = 4", "f n = 0 * n;; z = 0", again, f"letrec {again}", "f 3")
        self.assert_answers(outcome, ["true", "6"])
        self.assertIn("start with 'letrec'", outcome.err)
        self.assertIn("start with 'let'", self.enter("xs = [1]", "xs = [1, 2]").err)
        self.assertEqual(self.enter("x = 1", "x = 2").err, "")

    def test_browse_lists_what_can_be_named(self) -> None:
        outcome = self.enter("data t = A | B int", "x = 1", "let x = true", r"w = \f. f f",
                             ":browse", ":browse B", ":lang imp", "n := 4", ":browse")
        self.assert_answers(outcome, ["A : t", "B : int -> t", "x : bool", "w", "B : int -> t",
                                      "n = 4", "n = 4"])

    def test_a_command_leaves_the_stepper(self) -> None:
        outcome = self.enter(":step 1 + 2 + 3", "", "b", "b", "x", ":type 1",
                             ":step 4 + 5", "q", "6")
        self.assert_answers(outcome, ["  1 + 2 + 3", "→ 3 + 3  [add]", "  1 + 2 + 3", "int",
                                      "  4 + 5", "6"], "first step", "'b' to go back")

    def test_the_state_of_imp_lasts(self) -> None:
        outcome = self.enter("x := 3", "y := 4; !1 / z", "!x * y", "x < y", flags="--lang=imp")
        self.assert_answers(outcome, ["x = 3", "12", "true"], "division")

    def test_each_dialect_keeps_its_definitions(self) -> None:
        outcome = self.enter("let x = 1", ":lang pure", "x", ":lang eager", "x", ":lang lisp")
        self.assert_answers(outcome, ["x", "1"], "unknown dialect 'lisp'")

    def test_a_lang_line_of_another_dialect_is_pointed_to_the_command(self) -> None:
        outcome = self.enter("#lang pure", ":type #lang normal", "#lang eager", "1", ":lang imp",
                             "#lang eager")
        self.assert_answers(outcome, ["1"], "the prompt is in eager; ':lang pure' changes that",
                            "the prompt is in eager; ':lang normal' changes that",
                            "the prompt is in imp; ':lang eager' changes that")

    def test_a_type_needs_only_the_definitions_that_are_used(self) -> None:
        outcome = self.enter("let self x = x x", "let id x = x", "let r = ref []",
                             ":type (id 1, id true)", ":type self")
        self.assert_answers(outcome, ["(int, bool)"], "<input 1>")

    def test_typed_refuses_an_input_with_no_type(self) -> None:
        outcome = self.enter("let f x = x x", "let g x = x", "g 1", flags="--typed")
        self.assert_answers(outcome, ["1"], "<input 1>")

    def test_typed_holds_later_inputs_to_what_earlier_ones_stored(self) -> None:
        for store in ("r := [1]; ()", "let u = r := [1]", "let u = (r := [1]; 1 / 0)",
                      "let put x = r := [x]\nput 1; ()"):
            outcome = self.enter("let make x = ref x", "let r = make []", store, ":t val r",
                                 "match val r with x :: _ -> not x", "val r", flags="--typed")
            self.assert_answers(outcome, ["[int]", "[1]"], *["division"] * ("/" in store), "bool")
            self.assertNotIn("typeerror", outcome.err)

    def test_typed_learns_nothing_from_an_input_that_did_not_run(self) -> None:
        outcome = self.enter(r"let f = ref (\x. x), id = \x. x", ":t val f 1", "val f 1 + true",
                             "val f true", "(id 1, id true)", "val f 1", flags="--typed")
        self.assert_answers(outcome, ["int", "true", "(1, true)"], "<input 3>", "<input 6>")

    def test_stages_hold_the_definitions_that_are_used(self) -> None:
        definitions = ("letrec down n = if n = 0 then 42 else down (n - 1)", "let spare x = x")
        cps = self.enter(*definitions, ":cps down 3").out
        self.assertIn("down", cps)
        self.assertNotIn("spare", cps)
        self.assertIn("lam_main", self.enter(*definitions, ":c down").out)

    def test_load_keeps_the_outer_definitions_of_a_program(self) -> None:
        self.write("my lib.lam", "#lang normal\nletrec ones = 1 :: ones in\nlet a = 2 in\na + 1\n")
        outcome = self.enter(":load my lib.lam", ":lang", "match ones with x :: _ -> x + a",
                             ":load 'my lib.lam'")
        self.assert_answers(outcome, ["3", "normal", "3", "3"])

    def test_load_takes_a_series_of_inputs_up_to_a_fault(self) -> None:
        self.write("lib.lam", "let f x =\n  x + 1\nf 1\nlet g = f\n\ng true\nprint 3\n")
        outcome = self.enter(":load lib.lam", "g 4", ":load absent.lam", ":load")
        self.assert_answers(outcome, ["2", "5"], "lib.lam:2:3:", "cannot read", "needs the name")

    def test_load_takes_a_long_series(self) -> None:
        self.write("lib.lam", "".join(f"let f{n} x = x + {n}\n" for n in range(20000)) + "f7 true")
        outcome = self.enter(":load lib.lam", "f19999 1")
        self.assert_answers(outcome, ["20000"], "lib.lam:8:12:")

    def test_a_refused_input_leaves_no_name_behind(self) -> None:
        outcome = self.enter("let total = 1", "let total = 2, b = 3 in totl + x", "total", "b",
                             ":lang imp", "x := 1", "y := x; z := true", "w := 2")
        self.assert_answers(outcome, ["1", "x = 1", "w = 2", "x = 1"], "did you mean 'total'",
                            "'x'", "'b'", "an integer is needed")

    def test_load_tells_imp_by_its_ending(self) -> None:
        self.write("p.imp", "x := 2")
        self.assert_answers(self.enter(":load p.imp", "!x + 1"), ["x = 2", "3"])

    def test_commands(self) -> None:
        outcome = self.enter(":t 1", ":tpye 1", ":", ":derive", ":d 1", ":quit", "2")
        self.assert_answers(outcome, ["int", "1 ⇓ 1  [E-val]", "1"], "did you mean ':type'",
                            "':help' lists", "needs a program")
        for name in "type trace derive cps c load lang help quit".split():
            self.assertIn(f"  :{name} ", self.enter(":help").out)

    def test_a_closed_pipe_ends_it_quietly(self) -> None:
        self.assert_prints(self.shell("yes 1 | lambdac repl | head -n 1"), "1\n")


class OnATerminal(TerminalTest):
    def start(self, *flags: str) -> None:
        self.launch("repl", *flags)

    def leave(self, prompt: str) -> None:
        self.answer(prompt, ":quit\n")
        self.assertEqual(self.process.wait(ANSWER_SECONDS), 0)

    def test_unfinished_input_goes_on_until_ctrl_c_drops_it(self) -> None:
        self.start()
        self.answer("eager> ", "let double =\n")
        self.answer("... ", "λx. x + x\n")
        self.answer("eager> ", "double (1 +\n")
        self.answer("... ", "junk")
        self.answer("junk", CTRL_C)
        self.answer("eager> ", "double 21\n")
        self.expect("\n42\r\n")
        self.answer("eager> ", CTRL_D)
        self.assertEqual(self.process.wait(ANSWER_SECONDS), 0)

    def test_ctrl_c_stops_a_loop_and_a_read(self) -> None:
        self.start()
        self.answer("eager> ", "letrec loop x = loop x, kept x = x + 1\n")
        for work in ("loop 0", "read ()"):
            self.answer("eager> ", f"print (7 * 11); {work}\n")
            self.answer("77\r\n", CTRL_C)
            self.expect("error: interrupted")
        self.answer("eager> ", "print (7 * 11); kept (read ())\n")
        self.answer("77\r\n", "41\n")
        self.expect("\n42\r\n")
        self.leave("eager> ")

    def test_ctrl_c_stops_an_endless_list(self) -> None:
        self.start("--lang=normal")
        self.answer("normal> ", "letrec ones = 1 :: ones\n")
        self.answer("normal> ", "ones\n")
        self.answer("[1, 1, ", CTRL_C)
        self.expect("error: interrupted")
        self.answer("normal> ", "match ones with x :: _ -> x + 41\n")
        self.expect("\n42\r\n")
        self.leave("normal> ")

    def test_ctrl_c_stops_an_endless_trace(self) -> None:
        self.start("--lang=pure")
        self.answer("pure> ", "let w x = x x\n")
        self.answer("pure> ", ":trace let f x = f (x a) in f a\n")
        self.answer("→", CTRL_C)
        self.expect("error: interrupted")
        self.answer("pure> ", "w a\n")
        self.expect("\na a\r\n")
        self.leave("pure> ")

    def test_the_stepper_takes_any_redex_goes_back_and_runs_on(self) -> None:
        self.start("--lang=pure")
        self.answer("pure> ", ":step (\\x. x x) ((\\y. y) z)\n")
        self.expect("2  β  (\\y. y) z\r\n")
        self.answer("step> ", "2\n")
        self.expect("→ (\\x. x x) z  [β]")
        self.answer("step> ", "b\n")
        self.answer("step> ", "1\n")
        self.expect("→ (\\y. y) z ((\\y. y) z)  [β]")
        self.answer("step> ", "r\n")
        self.expect("→ z z  [β]\r\nz z\r\n")
        self.leave("pure> ")

    def test_ctrl_c_leaves_the_stepper_and_stops_its_run(self) -> None:
        self.start()
        self.answer("eager> ", ":step 1 + 2 * 3\n")
        self.answer("step> ", "\n")
        self.expect("→ 1 + 6  [mul]")
        self.answer("step> ", CTRL_C)
        self.answer("eager> ", ":step letrec up n = up (n + 1) in up 0\n")
        self.answer("step> ", "r\n")
        self.answer("up 5", CTRL_C)
        self.expect("error: interrupted")
        self.leave("eager> ")

    def test_tab_completes_commands_files_and_names(self) -> None:
        self.write("my notes/answer.lam", "fortytwo = 42\nfortyone = 41\n")
        self.start()
        self.answer("eager> ", ":lo\tmy\tan\t\n")
        self.answer("eager> ", "for\t\t")
        self.answer("fortyone  fortytwo", "t\t + 100\n")
        self.expect("\n142\r\n")
        self.write("my notes/answer.lam", "fortytwo = 43\n")
        self.answer("eager> ", ":rel\t\n")
        self.answer("eager> ", "pri\t fortytwo\n")
        self.expect("\n43\r\n")
        self.leave("eager> ")

    def test_a_derivation_fits_the_window(self) -> None:
        self.start()
        self.answer("eager> ", f":derive {' + '.join('1' * 80)}\n")
        self.expect(" … ")

    def test_lines_are_edited_and_remembered(self) -> None:
        self.start()
        self.answer("eager> ", f"* 7{CTRL_A}6 \n")
        self.expect("\n42\r\n")
        self.leave("eager> ")
        self.start()
        self.answer("eager> ", f"{CTRL_P}{CTRL_P} + 1\n")
        self.expect("\n43\r\n")
        self.leave("eager> ")


if __name__ == "__main__":
    unittest.main()
