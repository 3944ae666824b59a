// Runs the tests of the one file that it is linked with. Fails if there are none.
#include "tests/unit/harness.h"

#include <stdlib.h>

enum { HANG_SECONDS = 120 };

// Check gives a test no argument through which a fixture could pass this.
static Arena *arena;

static void set_up(void) {
  arena = arena_create();
}

static void tear_down(void) {
  arena_destroy(arena);
}

Arena *unit_arena(void) {
  return arena;
}

static int run_tests(void *name) {
  TCase *tests = tcase_create("unit");
  tcase_set_timeout(tests, HANG_SECONDS);
  tcase_add_checked_fixture(tests, set_up, tear_down);
  unit_register(tests);
  Suite *suite = suite_create(name);
  suite_add_tcase(suite, tests);
  SRunner *runner = srunner_create(suite);
  srunner_run_all(runner, CK_ENV);
  const int run = srunner_ntests_run(runner);
  const int failed = srunner_ntests_failed(runner);
  srunner_free(runner);
  return run > 0 && failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

int main(int count, char **arguments) {
  (void)count;
  lam_run_on_stack(run_tests, arguments[0]);
}
