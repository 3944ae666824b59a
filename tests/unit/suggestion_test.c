// Which near misses count as likely slips.
#include "support/suggestion.h"
#include "tests/unit/harness.h"

typedef struct {
  const char *typed, *candidate;
} Pair;

static const Pair slips[] = {
    {"pritn", "print"}, {"prnt", "print"}, {"rint", "print"}, {"raed", "read"},
    {"rf", "ref"},      {"erf", "ref"},    {"Leaf", "leaf"},  {"shoe", "show"},
    {"x", "xs"},        {"N", "n"},        {"grün", "grun"},  {"cmopaer", "compare"},
};

static const Pair strangers[] = {
    {"head", "read"}, {"rem", "ref"}, {"var", "val"},    {"top", "stop"},   {"eval", "val"},
    {"x", "y"},       {"xs", "ys"},   {"eval", "equal"}, {"throw", "show"}, {"", "x"},
};

static const char *suggest(Pair pair) {
  Suggestion suggestion = {.typed = pair.typed};
  suggestion_offer(&suggestion, pair.candidate);
  return suggestion.best;
}

START_TEST(a_slip_is_mended) {
  ck_assert_pstr_eq(suggest(slips[_i]), slips[_i].candidate);
}

START_TEST(another_word_is_not_suggested) {
  ck_assert_pstr_eq(suggest(strangers[_i]), NULL);
}

static const char *nearest(const char *typed) {
  static const char *const candidates[] = {"x", "total", "Total", "tonal", "año", "fib"};
  Suggestion suggestion = {.typed = typed};
  for (int i = 0; i < COUNT_OF(candidates); i++)
    suggestion_offer(&suggestion, candidates[i]);
  return suggestion.best;
}

START_TEST(suggests_only_near_names) {
  ck_assert_pstr_eq(nearest("totl"), "total");
  ck_assert_pstr_eq(nearest("Totl"), "Total");
  ck_assert_pstr_eq(nearest("fbi"), "fib");
  ck_assert_pstr_eq(nearest("ano"), "año");
  ck_assert_pstr_eq(nearest("X"), "x");
  ck_assert_pstr_eq(nearest("y"), NULL);
  ck_assert_pstr_eq(nearest("sum"), NULL);
}

void unit_register(TCase *tests) {
  tcase_add_test(tests, suggests_only_near_names);
  tcase_add_loop_test(tests, a_slip_is_mended, 0, COUNT_OF(slips));
  tcase_add_loop_test(tests, another_word_is_not_suggested, 0, COUNT_OF(strangers));
}
