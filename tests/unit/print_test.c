// The printer's options, and whole programs. Its brackets are tested in round_trip_test.c.
#include "syntax/print.h"
#include "syntax/tree.h"
#include "tests/unit/reading.h"

#include <stdlib.h>
#include <string.h>

static Expression *term_of(const char *text) {
  return reading_accept(text, DIALECT_PURE)->terms.items[0];
}

static const char *print_with(PrintOptions options, const Expression *expression) {
  Text text = {.arena = unit_arena()};
  print_expression(&text, &options, expression);
  return text_string(&text);
}

START_TEST(highlights_within_merged_abstractions) {
  const Expression *term = term_of("\\x y z. x");
  const PrintOptions options = {
      .highlight = term->lambda.body, .highlight_open = "<", .highlight_close = ">"};
  ck_assert_str_eq(print_with(options, term), "\\x. <\\y z. x>");
}

static const Expression *put_for_f(void *value, const Expression *variable) {
  return strcmp(variable->variable.name->text, "f") == 0 ? value : variable;
}

START_TEST(brackets_what_is_put_for_a_variable) {
  const PrintOptions options = {.substitute = put_for_f, .context = term_of("\\z. z")};
  ck_assert_str_eq(print_with(options, term_of("\\y. f y")), "\\y. (\\z. z) y");
}

// Shares its halves, so it has 2^levels leaves.
static Expression *doubled(int levels) {
  Expression *term = term_of("x");
  for (int level = 0; level < levels; level++)
    term = tree_apply(unit_arena(), (Span){0}, term, term);
  return term;
}

START_TEST(stops_at_the_limit) {
  const PrintOptions options = {.limit = 8};
  Text text = {.arena = unit_arena()};
  ck_assert(!print_expression(&text, &options, doubled(100)));
  ck_assert_str_eq(text_string(&text), "x x (x x...");
}

START_TEST(streams_in_bounded_space) {
  char *streamed = NULL;
  size_t length = 0;
  const PrintOptions options = {.stream = open_memstream(&streamed, &length)};
  Text text = {.arena = unit_arena()};
  ck_assert(print_expression(&text, &options, doubled(18)));
  fclose(options.stream);
  ck_assert(strcmp(streamed, print_with((PrintOptions){0}, doubled(18))) == 0);
  ck_assert_uint_lt(text.capacity, length / 2);
  free(streamed);
}

static const char *const programs[] = {
    "let f x = x in\nprint (let y = 1 in y);\nf -3\n",
    "#lang normal tuple-base=0\nrec \\t. (t.0,)\n",
    "#lang pure\nlet f = f in\n\\2. 02\n",
    "#lang imp\nnewvar x := - 1 in\n?x;\nwhile ~ x = 0 do (!x; fail)\n",
};

START_TEST(prints_a_program_as_itself) {
  Text text = {.arena = unit_arena()};
  const Outcome outcome = reading_try(programs[_i], (FrontendOptions){0});
  ck_assert_str_eq(outcome.messages, "");
  print_program(&text, outcome.program);
  ck_assert_str_eq(text_string(&text), programs[_i]);
}

START_TEST(a_copy_has_its_own_children) {
  const Expression *tuple = reading_accept("(1, 2)", DIALECT_EAGER)->terms.items[0];
  Expression *copy = tree_copy_node(unit_arena(), tuple);
  tree_set_child(copy, 1, tree_unit(unit_arena(), (Span){0}));
  ck_assert_str_eq(print_with((PrintOptions){0}, copy), "(1, ())");
  ck_assert_str_eq(print_with((PrintOptions){0}, tuple), "(1, 2)");
}

void unit_register(TCase *tests) {
  tcase_add_test(tests, highlights_within_merged_abstractions);
  tcase_add_test(tests, brackets_what_is_put_for_a_variable);
  tcase_add_test(tests, stops_at_the_limit);
  tcase_add_test(tests, streams_in_bounded_space);
  tcase_add_loop_test(tests, prints_a_program_as_itself, 0, COUNT_OF(programs));
  tcase_add_test(tests, a_copy_has_its_own_children);
}
