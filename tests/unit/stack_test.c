// The stacks of the runtime: the change from one to another, and where the collector's lies.
#define LAM_NURSERY
#define LAM_UNPINNED
#include "tests/unit/harness.h"

#include "collector/collector.h"

#include <gc/gc.h>

static char *last_frame;

static void note_frame(void) {
  last_frame = __builtin_frame_address(0);
}

START_TEST(a_function_runs_on_the_stack_that_it_is_given) {
  char *stack = lam_stack_base();
  lam_call_on(stack, LAM_SPARE_STACK_SIZE, note_frame);
  ck_assert(stack < last_frame && last_frame < stack + LAM_SPARE_STACK_SIZE);
}

// Built without threads, it would otherwise clear all that lies between.
START_TEST(the_boehm_collector_takes_the_stack_to_start_just_above_the_program) {
  lam_collector_start();
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
  ck_assert_ptr_eq(GC_stackbottom, (char *)lam_stack_base() + LAM_SPARE_STACK_SIZE);
}

void unit_register(TCase *tests) {
  tcase_add_test(tests, a_function_runs_on_the_stack_that_it_is_given);
  tcase_add_test(tests, the_boehm_collector_takes_the_stack_to_start_just_above_the_program);
}
