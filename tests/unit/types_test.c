// What inference offers to other stages, and how it scales. Its work is metered in proportion to
// the source, so a large program that gets a type has got it in linear time.
#include "support/text.h"
#include "tests/unit/compile.h"
#include "tests/unit/harness.h"
#include "types/types.h"

#include <stdlib.h>
#include <string.h>

enum { MANY = 100000 };

static Diagnostics diagnostics;
static char *messages;
static size_t messages_length;

static void set_up(void) {
  diagnostics = (Diagnostics){.stream = open_memstream(&messages, &messages_length)};
}

static void tear_down(void) {
  fclose(diagnostics.stream);
  free(messages);
}

static const char *said(void) {
  fflush(diagnostics.stream);
  return messages;
}

// The printed type, or NULL.
static const char *type_of(const char *text, TypeOptions options) {
  Program program = *compile_parse(unit_arena(), text);
  program.items.count = 0; // as a prompt leaves it: only the last term is asked about
  Typing *typing = types_infer(unit_arena(), &program, options, &diagnostics);
  return typing == NULL ? NULL : types_show_program(typing, &diagnostics);
}

// A program that is `start`, many of `open`, `middle`, as many of `close`, and `end`.
typedef struct {
  const char *start, *open, *middle, *close, *end;
} Shape;

static const char *repeat(Shape shape, size_t count) {
  Text text = {.arena = unit_arena()};
  text_append(&text, shape.start);
  for (size_t i = 0; i < count; i++)
    text_append(&text, shape.open);
  text_append(&text, shape.middle);
  for (size_t i = 0; i < count; i++)
    text_append(&text, shape.close);
  text_append(&text, shape.end);
  return text_string(&text);
}

START_TEST(each_function_has_its_type) {
  const Program *program = compile_parse(unit_arena(), "let k x y = x in \\n. k (n + 1)");
  const Expression *let = program->terms.items[0];
  Typing *typing = types_infer(unit_arena(), program, (TypeOptions){0}, &diagnostics);
  ck_assert_pstr_eq(types_show_function(typing, let->let.definitions.items[0].value->span),
                    "'a -> 'b -> 'a");
  ck_assert_pstr_eq(types_show_function(typing, let->let.body->span), "int -> 'a -> int");
  ck_assert_ptr_null(types_show_function(typing, let->span));
}
END_TEST

START_TEST(an_earlier_definition_counts_only_if_used) {
  const TypeOptions options = {.earlier_definitions = 3};
  const char *earlier = "let omega x = x x;; letrec id x = x;; let r = ref [];;";
  ck_assert_pstr_eq(type_of(arena_format(unit_arena(), "%s (id 1, id r)", earlier), options),
                    "(int, ref ['a])");
  ck_assert_ptr_null(type_of(arena_format(unit_arena(), "%s omega", earlier), options));
  ck_assert_ptr_null(type_of(arena_format(unit_arena(), "%s let x = 1 1 in 2", earlier), options));
  ck_assert_ptr_null(
      type_of(arena_format(unit_arena(), "%s r := [1]; r := [true]", earlier), options));
}
END_TEST

static const Shape linear_shapes[] = {
    {"let x = 1 in ", "let x = x + x in ", "x", "", ""},
    {"(\\x. ", "let x = (x, x) in ", "1", "", ") []"},
    {"(\\r. ", "let r = ref r in ", "1", "", ") []"},
    {"(", "\\x. ", "x", "", "); 1"},
    {"[", "[], ", "[]", "", "]; 1"},
    {"", "[", "", "]", "; 1"},
    {"", "[] :: ", "[]", "", "; 1"},
    {"let f x = (x,) in ", "f (", "[]", ")", "; 1"},
    {"(", "\\k. k (", "1", ")", "); 1"},
    {"(\\f. f", " 1", "", "", "); 1"},
};

START_TEST(large_programs_have_types) {
  ck_assert_pstr_eq(type_of(repeat(linear_shapes[_i], MANY), (TypeOptions){0}), "int");
}
END_TEST

START_TEST(substitution_copies_nothing) {
  const Shape doubling = {"let f x = x in ", "let f x = f (f x) in ", "f 1", "", ""};
  const TypeOptions options = {.let_by_substitution = true};
  ck_assert_pstr_eq(type_of(repeat(doubling, MANY), options), "int");
}
END_TEST

// No meter counts this work, so it is the test's time limit that a quadratic cost would meet.
START_TEST(many_items_are_derived) {
  const char *text = repeat((Shape){"let x = 1\n", "let x = x\n", "x", "", ""}, MANY);
  Sheet sheet = sheet_start(unit_arena(), (Layout){0});
  ck_assert_ptr_nonnull(type_of(text, (TypeOptions){.derive = true, .sheet = &sheet}));
  ck_assert_uint_eq(sheet.text.length, strlen("⊢ 1 : int  [T-int]\n") +
                                           (MANY + 1) * strlen("x : int ⊢ x : int  [T-var]\n"));
}
END_TEST

START_TEST(a_long_type_prints_whole) {
  const char *type = type_of(repeat((Shape){"", "\\x. ", "1", "", ""}, MANY), (TypeOptions){0});
  ck_assert_str_eq(strrchr(type, '\''), "'d3846 -> int");
  ck_assert_str_eq(said(), "");
}
END_TEST

START_TEST(shared_types_unify_and_print_cut_short) {
  const Shape pairs = {"let x = 1, y = 2 in ", "let x = (x, x), y = (y, y) in ", "[x, y]", "", ""};
  const char *type = type_of(repeat(pairs, 200), (TypeOptions){0});
  ck_assert_uint_lt(strlen(type), 1100);
  ck_assert_pstr_eq(strchr(type, '.'), "...");
  ck_assert_ptr_nonnull(strstr(said(), "warning: the type is too large to print"));
}
END_TEST

// In the first, each `let` doubles the type's number of variables; in the second, its depth.
static const Shape exponential_shapes[] = {
    {"let x = [] in ", "let x = (x, x) in ", "x; 1", "", ""},
    {"let f x = (x,) in ", "let f x = f (f x) in ", "f; 1", "", ""},
};

START_TEST(exponential_types_meet_a_limit) {
  const TypeOptions options = {.let_by_substitution = _i == 1};
  ck_assert_pstr_eq(type_of(repeat(exponential_shapes[_i], 15), options), "int");
  ck_assert_ptr_null(type_of(repeat(exponential_shapes[_i], 60), options));
  ck_assert_ptr_nonnull(strstr(said(), "error: the types grow too large"));
}
END_TEST

void unit_register(TCase *tests) {
  tcase_add_checked_fixture(tests, set_up, tear_down);
  tcase_add_test(tests, each_function_has_its_type);
  tcase_add_test(tests, an_earlier_definition_counts_only_if_used);
  tcase_add_loop_test(tests, large_programs_have_types, 0, COUNT_OF(linear_shapes));
  tcase_add_test(tests, substitution_copies_nothing);
  tcase_add_test(tests, many_items_are_derived);
  tcase_add_test(tests, a_long_type_prints_whole);
  tcase_add_test(tests, shared_types_unify_and_print_cut_short);
  tcase_add_loop_test(tests, exponential_types_meet_a_limit, 0, COUNT_OF(exponential_shapes));
}
