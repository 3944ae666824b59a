// What each pass of the optimiser does, and what it must leave alone. That programs still mean the
// same is for tests/cases/optimizer.cases and the random programs.
#include "support/text.h"
#include "tests/unit/compile.h"
#include "tests/unit/harness.h"

#include <string.h>

// A phrase stands `before` times in the IR after the passes of `setup`, and `after` times once
// `pass` and the shrinker have run too.
typedef struct {
  const char *pass, *setup, *phrase;
  size_t before, after;
  const char *source;
} Example;

#define READY "uncurry,shrink,kinds,shrink"
#define LAZY "#lang normal\n"
#define TREE "letrec f t = match t with [] -> 1 | l :: r -> f l * f r in f [[1], []]"
#define KNOT "newvar f := 0 in f := (\\n. 1 - val f n); "
#define BOX "data box = Void | Box int;; "
#define MAP "letrec map f xs = match xs with [] -> [] | x :: r -> f x :: map f r in "

static const Example examples[] = {
    {"shrink", "", "multiply", 1, 0, "\\n. n + 2 * 3"},
    {"shrink", "", "tuple(", 1, 0, "\\n. let (a, b) = (n, 2) in a"},
    {"shrink", "", "fun ", 3, 2, "let f x = x + 1 in \\n. f n"},
    {"shrink", "", "need_integer", 3, 1, "\\n. n * n + n"},
    {"shrink", "", "need_divisor", 1, 1, "\\n. let unused = 1 / n in 5"},
    {"shrink", "", "capture", 1, 0, "\\n. 1 + callcc \\k. if n then k 1 else 2"},
    {"shrink", "", "delay", 1, 0, LAZY "\\n. let x = n + 1 in if n = 0 then x else 0"},
    {"shrink", "", "delay", 1, 1, LAZY "\\n. let x = n + 1 in \\m. x"},

    {"shrink", "", "component", 4, 2, "\\p. (p.1, p.1)"},
    {"shrink", "", "component", 4, 3, "\\p. (p.1, \\_. p.1)"},
    {"shrink", "", "less", 2, 1, "\\n. if n <= 1 then 0 else if n <= 1 then 1 else 2"},
    {"shrink", "", "less", 2, 1, "\\n. if n < 1 then (if n < 5 then 1 else 2) else 3"},
    {"shrink", "", "less", 2, 2, "\\n. if n < 5 then (if n < 1 then 1 else 2) else 3"},
    {"shrink", "", "greater", 1, 0, "\\m n. if m < n then (if n > m then 1 else 2) else 3"},
    {"shrink", "", "greater", 1, 1, "\\m n. if m <= n then (if n > m then 1 else 2) else 3"},

    {"shrink", "", "= data[", 1, 0, BOX "\\n. match Box n with Box m -> m | Void -> 0"},
    {"shrink", "", "is_data", 3, 1,
     BOX "\\b. match b with Box _ -> (match b with Void -> 0 | Box n -> n) | _ -> 1"},
    {"shrink", "", "_values", 2, 0, "\\n. let m = n + 1 in (equal m 2, compare m n)"},
    {"shrink", "", "_values", 1, 1, "\\f. equal f 2"},
    {"kinds", "shrink", "equal_values", 1, 0, "\\n. equal \"a\" (if n then \"b\" else show n)"},
    {"parameters", READY, "= data[", 2, 0,
     BOX "f b = match b with Box n -> (if n = 0 then 0 else 1 - f (Box (n - 1))) | _ -> 0;; \\m. f "
         "(Box m)"},
    {"callers", READY, "note_call", 1, 0, "import list\n\\n. length [n, n]"},
    {"callers", READY, "note_call", 1, 1, "import list\n\\n. length n"},

    {"sort", "", "program() =\n  fun g", 0, 1, "letrec f n = g (f n), g n = g n in (f, g)"},
    {"sort", "", "program() =\n  fun g", 0, 0, "letrec f n = g (f n), g n = f n in (f, g)"},

    {"uncurry", "shrink", "fun f(a, b, c)", 0, 1, "let f a b c = a in f"},
    {"uncurry", "shrink", "fun f(a)", 1, 1, "let f a = (print a; \\b. b) in f"},

    {"parameters", READY, "f(n)", 0, 1,
     "letrec f n idle = if n = 0 then 0 else 1 - f (n - 1) idle in \\m. f m 7 + f 2 m"},
    {"parameters", READY, "multiply(3, ", 0, 1,
     "letrec f n k = if n = 0 then 1 else k * f (n - 1) k in \\m. f m 3"},
    {"parameters", READY, "tuple(", 2, 0,
     "letrec f (a, b) = if a = 0 then b else 1 - f (a - 1, a) in \\m. f (m, 0)"},

    {"contify", READY, "fun f", 1, 0,
     "letrec f n = if n = 0 then 0 else f (n - 1) in \\m. 1 + f m"},
    {"contify", READY, "fun f", 1, 1,
     "letrec f n = if n = 0 then 0 else f (n - 1) in \\m. f (f m)"},

    {"promote", READY, "reference(", 1, 0,
     "\\n. newvar i := 0 in (while val i < n do i := val i + 1);\nval i"},
    {"promote", READY, "reference(", 1, 1, "\\n. newvar i := 0 in \\m. i := val i + m"},
    {"promote", READY, "reference(", 1, 1,
     "newvar i := 0 in let k = callcc \\k. k in i := val i + 1; if val i < 5 then k k else 0"},

    {"knot", READY, "contents", 2, 0, KNOT "val f"},
    {"knot", READY, "contents", 2, 2, KNOT "f := 0; val f"},
    {"knot", READY, "contents", 1, 1, KNOT "f"},
    {"knot", READY, "contents", 3, 0,
     "newvar a := 0 in newvar b := 0 in a := (\\n. val b n); b := (\\n. val a n); val a"},
    {"knot", READY, "contents", 1, 1, "\\g. newvar r := 0 in g (\\_. val r); r := 1; ()"},
    {"knot", READY, "contents", 1, 1,
     "\\n. newvar r := 0 in let x = callcc n in r := x; \\_. val r"},

    {"rec", READY, "force(rec", 2, 0, LAZY "rec \\f n. if n = 0 then 0 else f (n - 1)"},
    {"rec", READY, "delay", 1, 0, LAZY "letrec x _ = (let f = x 0 in \\n. f n) in x"},
    {"rec", READY, "delay", 2, 2,
     LAZY "letrec x _ = (let f = x 0, big = 1 / 0 in \\n. f big) in x"},

    {"cache", READY, "take", 0, 2,
     "\\n f. newvar i := 0 in while val i < n do (i := val i + 1; if n = 5 then f i else 0)"},
    {"cache", READY, "take", 0, 0, "\\n f. newvar i := 0 in (i := val i + n; f i; val i)"},

    {"reuse", READY, "fun k", 1, 2, "\\n f. let k x = x + n in if n = 0 then k (k 1) else f k"},
    {"reuse", READY, "fun k", 1, 1,
     "\\n f. let k x = x + n in while k 1 < 5 do (if n = 0 then f k else 0)"},

    // A function learns nothing from those that it is stored with.
    {"kinds", "uncurry,shrink", "need_integer", 2, 0,
     "letrec f n = if n = 0 then 0 else 1 - f (n - 1) in ([f, \\b. true], f 3)"},
    {"kinds", "uncurry,shrink", "need_", 3, 0,
     "letrec f n = if n = 0 then 1 else f (n - 1) * f (n - 1) in f 3"},
    {"kinds", "uncurry,shrink", "need_integer(n)", 1, 1, "\\n. n + 1"},
    {"kinds", "uncurry,shrink", "no_arm", 1, 0,
     "letrec size xs = match xs with [] -> 0 | _ :: r -> 1 + size r in size [1, 2]"},

    {"sink", READY, "need_integer", 2, 1, LAZY "\\n. let x = n * 2 in if n = 0 then 0 else [x]"},

    {"cheapen", READY, "delay", 1, 0, LAZY "\\n. if n = 0 then [] else [n - 1]"},
    {"cheapen", READY, "delay", 1, 1, LAZY "\\n. if n = 0 then [] else [n * n]"},
    {"cheapen", READY, "delay", 1, 1, LAZY "\\n. [n - 1]"},

    {"strict", READY, "delay", 1, 0,
     LAZY "letrec f x = if x < 0 then [] else f x in \\n. f (10 / n)"},
    {"strict", READY, "delay", 1, 1, LAZY "\\n. let x = 10 / n in if n < 0 then x else x + x"},
    {"strict", READY, "delay", 2, 0,
     LAZY "letrec f n a = if n = 0 then a else f (n - 1) (a * n) in f 5 1"},

    {"speculate", READY, "is_small", 0, 1, LAZY "\\n. [n - 1]"},
    {"speculate", READY, "is_small", 0, 0, LAZY "\\n. [1 / n]"},

    {"raise", READY, "fun lambda", 3, 1,
     "letrec f n = if n = 0 then \\s. s else \\s. f (n - 1) (s,) in \\m. f m 0"},

    {"specialize", READY, "fun map", 1, 2, MAP "\\n. (map (\\x. x) [n], map (\\x. 1) [n])"},
    {"specialize", READY, "fun map", 1, 1, MAP "\\f. (map f [1], map f [2])"},

    {"inline", READY, "fun twice", 1, 0, "let twice x = x + x in \\n. twice (twice n)"},
    {"inline", READY, "fun ", 2, 2, "(\\x. x x) (\\x. x x)"},

    {"results", READY, "tuple(", 2, 0,
     "letrec f n = if n = 0 then (0, 1) else let (a, b) = f (n - 1) in (b, a + b) in \\m. (f m).1"},

    {"accumulate", READY, "fill_hole", 0, 2, MAP "\\f. map f [1, 2]"},
    {"accumulate", READY, "fill_hole", 0, 0, MAP "map (\\x. callcc \\k. k) [1, 2]"},
    {"accumulate", READY, "fill_hole", 0, 2,
     "letrec f n = if n = 0 then () else (n, (f (n - 1), [n]), 3) in f"},
    {"accumulate", READY, "fill_hole", 0, 0,
     "letrec f n = if n = 0 then () else let r = f (n - 1) in (r, r) in f"},
    {"accumulate", READY, "fill_hole", 0, 0,
     "letrec f n m = if n = 0 then () else (f (n - 1) m, 1 / m) in f"},
    {"accumulate", READY, "fill_hole", 0, 0,
     "letrec f n = if n = 0 then () else (f (n - 1), f (n - 1)) in f"},
    {"accumulate", READY, "out_of_stack", 0, 1,
     "letrec f n = if n = 0 then 0 else n + f (n - 1) in f"},
    {"accumulate", READY, "out_of_stack", 0, 0,
     "letrec f n = if n = 0 then true else n + f (n - 1) in f"},

    {"peel", READY, "is_nil", 1, 3, TREE},
    {"peel", READY, "print", 1, 1,
     "letrec f n = (print n; if n = 0 then 0 else 1 - f (n - 1)) in f"},

    {"unroll", READY, "multiply", 1, 3, TREE},

    {"loop", READY, "cont loop", 0, 1, "letrec f n = if n = 0 then 0 else f (n - 1) in f"},
};

// The same, for the passes whose work shows only in the C. The shrinker does not run after these.
static const Example marks[] = {
    {"small", READY, "_overflows", 0, 1, "letrec f n = if n = 0 then 0 else f (n - 1) in f"},
    {"small", READY, "_overflows", 0, 0, "\\n. n - 1"},
    {"recur", READY, "goto recur", 0, 1, "letrec f n = if n = 0 then 0 else 1 - f (n - 1) in f"},
    {"recur", READY, "goto recur", 0, 0, TREE},
    {"recur", READY, "goto recur", 0, 0, "letrec f g = if g 0 then g 1 else 1 - f g in f"},
};

static void check_example(const Example *example, Stage stage) {
  Arena *arena = unit_arena();
  const char *passes = arena_format(arena, "%s,%s%s", example->setup, example->pass,
                                    stage == STAGE_OPT ? ",shrink" : "");
  const char *before = compile_stage(arena, example->source, example->setup, stage);
  const char *after = compile_stage(arena, example->source, passes, stage);
  ck_assert_msg(compile_count(before, example->phrase) == example->before, "'%s' before %s:\n%s",
                example->phrase, example->pass, before);
  ck_assert_msg(compile_count(after, example->phrase) == example->after, "'%s' after %s:\n%s",
                example->phrase, example->pass, after);
}

START_TEST(rewrites_as_it_should) {
  check_example(&examples[_i], STAGE_OPT);
}

START_TEST(marks_as_it_should) {
  check_example(&marks[_i], STAGE_C);
}

static bool has_effective_example(const Example *list, size_t count, const char *pass) {
  for (size_t i = 0; i < count; i++)
    if (strcmp(list[i].pass, pass) == 0 && list[i].before != list[i].after)
      return true;
  return false;
}

enum { EXAMPLE_COUNT = COUNT_OF(examples), MARK_COUNT = COUNT_OF(marks) };

START_TEST(every_pass_has_an_example) {
  for (size_t i = 0; backend_pass_name(i) != NULL; i++)
    ck_assert_msg(has_effective_example(examples, EXAMPLE_COUNT, backend_pass_name(i)) ||
                      has_effective_example(marks, MARK_COUNT, backend_pass_name(i)),
                  "%s has none", backend_pass_name(i));
}

// `--passes` allows any order, so no pass may rely on another having run.
START_TEST(any_two_passes_leave_a_sound_program) {
  Arena *arena = unit_arena();
  for (size_t first = 0; backend_pass_name(first) != NULL; first++)
    for (size_t second = 0; backend_pass_name(second) != NULL; second++) {
      const char *passes =
          arena_format(arena, "%s,%s", backend_pass_name(first), backend_pass_name(second));
      ck_assert_uint_eq(
          compile_count(compile_stage(arena, examples[_i].source, passes, STAGE_C), "int main("),
          1);
    }
}

START_TEST(a_fixed_point_combinator_becomes_recursion) {
  Arena *arena = unit_arena();
  const char *code = compile_stage(arena,
                                   "let fix f = (\\x. f (\\y. x x y)) (\\x. f (\\y. x x y)) in\n"
                                   "fix (\\f n. if n < 2 then n else f (n - 1) * f (n - 2))",
                                   NULL, STAGE_C);
  ck_assert_uint_eq(compile_count(code, "lam_call") + compile_count(code, "lam_closure"), 0);
}

// Each of the others would use up a common budget.
START_TEST(a_function_is_unrolled_however_many_come_before_it) {
  Arena *arena = unit_arena();
  Text source = {.arena = arena};
  text_append(&source, "let all = [] in ");
  for (size_t i = 0; i < 300; i++)
    text_format(&source,
                "letrec g n = if n = 0 then %zu else 1 - g (n - 1) in let all = g :: all in ", i);
  text_append(&source, "letrec f n = if n = 0 then 1 else 7 / f (n - 1) in f :: all");
  const char *alone = "letrec f n = if n = 0 then 1 else 7 / f (n - 1) in [f]";
  const size_t divisions = compile_count(compile_stage(arena, alone, NULL, STAGE_OPT), "divide");
  ck_assert_uint_gt(divisions, 1);
  ck_assert_uint_eq(
      compile_count(compile_stage(arena, text_string(&source), NULL, STAGE_OPT), "divide"),
      divisions);
}

static const char *const endless[] = {
    "(\\x. x x) (\\x. x x)",
    "(\\x. x x x) (\\x. x x x)",
    "(\\x. x x + x x) (\\x. x x + x x)",
    "letrec f g = f (\\x. g (g x)) in f (\\x. x)",
    "letrec f x = g (x, x), g y = f (y, y) in f 0",
    "#lang pure\n(\\x. x x x) (\\x. x x x)",
    "#lang pure\n(\\n. n n n n n) (\\f x. f (f x))",
};

START_TEST(ends_in_bounded_size_on_what_would_unfold_for_ever) {
  Arena *arena = unit_arena();
  ck_assert_uint_lt(compile_count(compile_stage(arena, endless[_i], NULL, STAGE_OPT), "\n"), 6000);
}

void unit_register(TCase *tests) {
  tcase_add_loop_test(tests, rewrites_as_it_should, 0, EXAMPLE_COUNT);
  tcase_add_loop_test(tests, marks_as_it_should, 0, MARK_COUNT);
  tcase_add_test(tests, every_pass_has_an_example);
  tcase_add_loop_test(tests, any_two_passes_leave_a_sound_program, 0, EXAMPLE_COUNT);
  tcase_add_test(tests, a_function_is_unrolled_however_many_come_before_it);
  tcase_add_test(tests, a_fixed_point_combinator_becomes_recursion);
  tcase_add_loop_test(tests, ends_in_bounded_size_on_what_would_unfold_for_ever, 0,
                      COUNT_OF(endless));
}
