// Environments: every binding is found, at any depth, and a closure keeps just those that it names.
#include "eval/environment.h"
#include "harness.h"

enum { DEPTH = 1000, GAP = 3 };

// Binds the levels GAP, 2 * GAP and so on, each to itself as an integer.
static const Environment *sparse_environment(void) {
  const Environment *environment = &environment_empty;
  for (Level level = GAP; level <= DEPTH * GAP; level += GAP)
    environment = environment_extend(environment, level, LAM_INT(level));
  return environment;
}

START_TEST(finds_each_level_from_each_above_it) {
  size_t misses = 0;
  for (const Environment *top = sparse_environment(); top->length > 0; top = top->next)
    for (Level level = GAP; level <= top->level; level += GAP)
      misses += environment_find(top, level)->value != LAM_INT(level);
  ck_assert_uint_eq(misses, 0);
}

START_TEST(reaches_the_bottom_in_few_jumps) {
  size_t jumps = 0;
  for (const Environment *binding = sparse_environment(); binding->length > 0; jumps++)
    binding = binding->jump;
  ck_assert_uint_le(jumps, 11);
}

START_TEST(restriction_keeps_only_what_is_wanted) {
  const Level levels[] = {GAP, 2 * GAP, 500 * GAP};
  const Environment *whole = sparse_environment();
  const Environment *kept = environment_restrict(whole, (LevelSet){levels, 3, true});
  ck_assert_uint_eq(kept->length, 3);
  ck_assert_int_eq(kept->value, LAM_INT(500 * GAP));
  ck_assert_ptr_eq(kept->next, environment_find(whole, 2 * GAP));
  ck_assert_ptr_eq(environment_restrict(whole, (LevelSet){.is_known = true}), &environment_empty);
}

START_TEST(an_unknown_set_keeps_everything) {
  const Environment *whole = sparse_environment();
  ck_assert_ptr_eq(environment_restrict(whole, (LevelSet){0}), whole);
}

void unit_register(TCase *tests) {
  tcase_add_checked_fixture(tests, lam_start_heap, NULL);
  tcase_add_test(tests, finds_each_level_from_each_above_it);
  tcase_add_test(tests, reaches_the_bottom_in_few_jumps);
  tcase_add_test(tests, restriction_keeps_only_what_is_wanted);
  tcase_add_test(tests, an_unknown_set_keeps_everything);
}
