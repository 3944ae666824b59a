// What the harness promises to the other suites.
#include "tests/unit/harness.h"

static int runs;

START_TEST(each_test_has_a_process_of_its_own) {
  ck_assert_int_eq(++runs, 1);
}
END_TEST

static size_t descend(size_t depth) {
  volatile char frame[100] = {1};
  return depth == 0 ? 0 : descend(depth - 1) + (size_t)frame[0];
}

START_TEST(recursion_may_go_past_an_ordinary_stack) {
  ck_assert_uint_eq(descend(200000), 200000);
}
END_TEST

START_TEST(the_collector_sees_the_stack) {
  const LamValue kept = lam_cons(LAM_INT(42), LAM_NIL);
  for (int i = 0; i < 1000000; i++)
    lam_cons(LAM_INT(0), LAM_NIL);
  ck_assert_int_eq(lam_head(kept), LAM_INT(42));
}
END_TEST

void unit_register(TCase *tests) {
  tcase_add_checked_fixture(tests, lam_start_heap, NULL);
  tcase_add_test(tests, recursion_may_go_past_an_ordinary_stack);
  tcase_add_test(tests, the_collector_sees_the_stack);
  tcase_add_loop_test(tests, each_test_has_a_process_of_its_own, 0, 2);
}
