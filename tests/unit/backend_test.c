// CPS conversion, the IR's checker, closure conversion, and the shape of the C.
#include "cps/builder.h"
#include "cps/check.h"
#include "cps/convert.h"
#include "cps/retention.h"
#include "tests/unit/compile.h"
#include "tests/unit/harness.h"

#include <string.h>

// A phrase stands `count` times in a stage, after only the passes that make calls known.
typedef struct {
  Stage stage;
  const char *phrase;
  size_t count;
  const char *source;
} Example;

static const Example examples[] = {
    // No administrative redexes: a label for each call that returns, and none for a tail call.
    {STAGE_CPS, "cont ", 0, "\\f x. f (x + 1)"},
    {STAGE_CPS, "cont ", 1, "\\f x. f (f x)"},
    {STAGE_CPS, "f(a, b) -> return", 1, "\\f a b. f a b"},
    {STAGE_CPS, "f(a) -> k", 1, "\\f a b. f a (print b)"},
    {STAGE_CPS, "is_true", 0, "\\a b. if a < b && ~(b = 3) then 1 else 2"},
    {STAGE_CPS, "is_cons", 1, "\\v. match v with [1] -> 1 | [2] -> 2 | 3 :: _ -> 3 | _ :: _ -> 4"},
    {STAGE_CPS, "is_tuple", 1, "\\v. match v with (0, 0) -> 1 | (0, _) -> 2 | (_, 0) -> 3"},
    {STAGE_CPS, "reference", 0, "#lang imp\nwhile i < 9 do (i := i + 1; catchin fail with j := i)"},

    {STAGE_CLOSURES, "closure holds b;", 1, "\\a b. (print a; \\c. b)"},
    {STAGE_CLOSURES, "also passed a;", 1, "\\a. letrec f n = a - f n in f 1 - f 2"},
    {STAGE_CLOSURES, "heap frame", 0, "letrec f n = 1 - f n in f"},
    {STAGE_CLOSURES, "heap frame holds n;", 1, "\\n. let k = callcc \\k. k in (k, n)"},
    {STAGE_CLOSURES, "is_unwinding", 1,
     "letrec f n = 1 - f n in let k = callcc \\k. k in (k, f 1, f 2)"},

    {STAGE_C, "lam_cons(", 0, "[(1, 2), (3, 4, 5), 100000000000000000000000]"},
    {STAGE_C, "static LamValue f(LamValue n) {", 1, "letrec f n = 1 - f n in f"},
    {STAGE_C, "goto", 0, "\\a b. 1 + (if a then (if b then 1 else 2) else 3)"},
    {STAGE_C, "} else if (", 1, "\\a. print (match a with [] -> 1 | 0 -> 2 | _ -> 3); 0"},
    {STAGE_C, "goto", 0,
     "#lang imp\nwhile i < 9 do (j := 0; (while j < i do j := j + 1); i := i + 1)"},
    {STAGE_C, "for (;;)", 2, "#lang imp\nwhile i < 9 do ((while j < i do j := j + 1); i := i + 1)"},
    {STAGE_C, "  LamValue first = lam_head(", 1, "\\v. match v with first :: _ -> first"},
    {STAGE_C, "/* 1: 1 / * ? ?/ * / */", 1, "1 /* ?\?/ */"},
};

START_TEST(shows_what_it_should) {
  const Example *example = &examples[_i];
  const char *listing =
      compile_stage(unit_arena(), example->source, "uncurry,shrink", example->stage);
  ck_assert_msg(compile_count(listing, example->phrase) == example->count, "'%s' in:\n%s",
                example->phrase, listing);
}

static const char *repeated(const char *start, const char *format, size_t count, const char *end) {
  Text text = {.arena = unit_arena()};
  text_append(&text, start);
  for (size_t i = 0; i < count; i++)
    text_format(&text, format, i, i);
  text_append(&text, end);
  return text_string(&text);
}

static size_t longest_function(const char *code) {
  size_t longest = 0;
  for (const char *end; (code = strstr(code, "\nstatic LamValue")) != NULL; code = end) {
    end = strstr(code, "\n}\n");
    const size_t lines =
        compile_count(arena_copy_text(unit_arena(), code, (size_t)(end - code)), "\n");
    longest = lines > longest ? lines : longest;
  }
  return longest;
}

START_TEST(long_functions_are_cut) {
  const char *source = repeated("\\n. ", "if n = %zu then %zu else ", 3000, "0");
  ck_assert_uint_lt(longest_function(compile_stage(unit_arena(), source, NULL, STAGE_C)), 1000);
}

// A loop, and 1,000 functions that do not repeat, in either order.
START_TEST(only_cold_code_is_compact) {
  const char *loop = "letrec spin n = if n = 0 then 0 else 1 - spin (n - 1) in ";
  const char *source =
      repeated(_i == 0 ? loop : "", "let f%zu = \\x. (x * %zu, x) in ", 1000, _i == 0 ? "" : loop);
  source = repeated(source, "f%zu :: %zu :: ", 1000, "[spin]");
  const char *code = compile_stage(unit_arena(), source, NULL, STAGE_C);
  const char *compact = strstr(code, "#include <lambda/compact.h>");
  ck_assert_ptr_nonnull(compact);
  ck_assert_ptr_nonnull(strstr(compact, "static LamValue f500("));
  ck_assert_ptr_null(strstr(compact, "static LamValue spin("));
  ck_assert_ptr_nonnull(strstr(code, "static LamValue spin("));
}

static size_t size_of_nested_abstractions(size_t count) {
  const char *binders = repeated("", "\\x%zu. print 0; ", count, "0");
  return strlen(compile_stage(unit_arena(), repeated(binders, " + x%zu", count, ""), "", STAGE_C));
}

START_TEST(closures_that_name_everything_stay_in_proportion) {
  ck_assert_uint_lt(size_of_nested_abstractions(4000), 5 * size_of_nested_abstractions(1000));
}

static size_t size_of_loop_among(size_t count) {
  const char *start = repeated("\\n. ", "let x%zu = n * %zu in ", count,
                               "letrec go i = if i = 0 then 0 else go (i - 1) * (i");
  return strlen(
      compile_stage(unit_arena(), repeated(start, " + x%zu", count, ") in go n"), NULL, STAGE_C));
}

START_TEST(many_live_integers_stay_in_proportion) {
  ck_assert_uint_lt(size_of_loop_among(80), 6 * size_of_loop_among(20));
}

START_TEST(a_loop_comes_back_whatever_it_does_not_read) {
  const char *code = compile_stage(unit_arena(),
                                   "#lang imp\nif big < 0 then fail else skip;\n"
                                   "(while 0 < i do i := i - 1); !big + 1",
                                   NULL, STAGE_C);
  ck_assert_msg(compile_count(code, "if (lam_is_small(i_2)) goto loop;") == 1, "%s", code);
}

// As a decision tree this would double with each arm.
START_TEST(a_match_stays_in_proportion) {
  enum { ARMS = 24 };
  Text text = {.arena = unit_arena()};
  text_append(&text, "\\v. match v with");
  for (size_t arm = 0; arm < ARMS; arm++) {
    for (size_t part = 0; part < (size_t)2 * ARMS; part++)
      text_format(&text, "%s%s", part == 0 ? " | (" : ", ", part / 2 == arm ? "0" : "_");
    text_append(&text, ") -> 1");
  }
  ck_assert_uint_lt(
      compile_count(compile_stage(unit_arena(), text_string(&text), "", STAGE_CPS), "\n"), 20000);
}

// `fix f(x) = let t = x :: x in jump exit(t)`, to be broken in one way or another.
static Ir *sound_program(void) {
  Ir *ir = convert_program(unit_arena(), compile_parse(unit_arena(), "\\x. x :: x"), false);
  ck_assert_ptr_null(check_ir(ir, unit_arena()));
  return ir;
}

static void assert_complains(Ir *ir, const char *complaint) {
  ir_census(ir);
  ck_assert_pstr_eq(check_ir(ir, unit_arena()), complaint);
}

START_TEST(the_checker_finds_what_is_broken) {
  Ir *ir = sound_program();
  Function *function = ir->main->body->functions.items[0];
  function->parameters.items[0]->uses++;
  ck_assert_pstr_eq(check_ir(ir, unit_arena()), "x has a wrong use count");

  ir = sound_program();
  function = ir->main->body->functions.items[0];
  function->body->next->label = ir->main->exit;
  assert_complains(ir, "return is a label of another function");

  ir = sound_program();
  ir->main->body->functions.items[0]->body->operands.count = 1;
  assert_complains(ir, "cons has the wrong number of operands");

  ir = sound_program();
  function = ir->main->body->functions.items[0];
  function->body->result = function->parameters.items[0];
  assert_complains(ir, "x is bound twice");

  ir = sound_program();
  ir->main->body->next->operands.items[0] = ir_variable(ir, "stray", (Span){0});
  assert_complains(ir, "stray is used out of scope");
}

START_TEST(the_checker_finds_operands_kept_for_a_result) {
  Ir *ir = convert_program(unit_arena(),
                           compile_parse(unit_arena(), "\\x. let b = x < 1 in \\_. b"), false);
  const Retention *before = retention_survey(ir, unit_arena());
  ck_assert_ptr_null(retention_check(before, ir, unit_arena()));
  const Term *comparison = ir->main->body->functions.items[0]->body->next;
  Function *inner = comparison->next->functions.items[0];
  Builder builder = {ir, &inner->body};
  Atom *again = builder_let(&builder, comparison->operation, comparison->operands, inner->span);
  builder_jump(&builder, inner->exit, ATOMS(ir, again), inner->span);
  ir_census(ir);
  ck_assert_pstr_eq(retention_check(before, ir, unit_arena()),
                    "x is kept alive in the place of its less");
}

void unit_register(TCase *tests) {
  tcase_add_test(tests, the_checker_finds_operands_kept_for_a_result);
  tcase_add_loop_test(tests, shows_what_it_should, 0, COUNT_OF(examples));
  tcase_add_loop_test(tests, only_cold_code_is_compact, 0, 2);
  tcase_add_test(tests, long_functions_are_cut);
  tcase_add_test(tests, closures_that_name_everything_stay_in_proportion);
  tcase_add_test(tests, many_live_integers_stay_in_proportion);
  tcase_add_test(tests, a_loop_comes_back_whatever_it_does_not_read);
  tcase_add_test(tests, a_match_stays_in_proportion);
  tcase_add_test(tests, the_checker_finds_what_is_broken);
}
