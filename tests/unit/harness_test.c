// What the harness promises to the other suites.
#include "tests/unit/harness.h"

static int runs;

START_TEST(each_test_has_a_process_of_its_own) {
  ck_assert_int_eq(++runs, 1);
}
END_TEST

void unit_register(TCase *tests) {
  tcase_add_loop_test(tests, each_test_has_a_process_of_its_own, 0, 2);
}
