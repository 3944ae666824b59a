// The runtime's calls, heap frames and thunks, driven as emitted C drives them.
#include "tests/unit/harness.h"

#include <gc/gc.h>
#include <limits.h>

// A function of one to four digits, which gives the number that they spell. While that has fewer
// than twelve digits, it gives instead a function of the same arity that takes more.
static LamEntry append_digits;

static const LamCode appenders[] = {
    LAM_CODE(append_digits, 1, 0, NULL), LAM_CODE(append_digits, 2, 0, NULL),
    LAM_CODE(append_digits, 3, 0, NULL), LAM_CODE(append_digits, 4, 0, NULL)};

static LamValue appender(const LamCode *code, LamValue so_far) {
  return lam_cell(LAM_TAG_FUNCTION, (LamValue)code, so_far);
}

static LamValue append_digits(LamValue self, LamValue a, LamValue b, LamValue c, LamValue d,
                              LAM_PAD1) {
  const LamValue digits[] = {a, b, c, d};
  LamValue number = lam_captured(self)[0];
  for (size_t i = 0; i < lam_code(self)->arity; i++)
    number = 10 * number + digits[i];
  return number >= LAM_INT(100000000000) ? number : appender(lam_code(self), number);
}

// Twelve digits, passed so many at a time to functions that take so many: every pair of sizes.
START_TEST(any_grouping_of_arguments_means_the_same) {
  static const LamValue digits[] = {2, 4, 6, 8, 10, 12, 14, 16, 18, 2, 4, 6, 0, 0, 0};
  const size_t step = (size_t)_i / LAM_MAX_ARITY + 1;
  LamValue value = appender(&appenders[_i % LAM_MAX_ARITY], LAM_INT(0));
  for (const LamValue *next = digits; *next != 0; next += step)
    value = lam_code(value)->entries[step - 1](value, next[0], next[1], next[2], next[3], 0);
  ck_assert_int_eq(value, LAM_INT(123456789123));
}

START_TEST(a_partial_application_drops_what_is_ignored) {
  static const LamCode code = LAM_CODE(append_digits, 3, 1, NULL);
  const LamValue function = appender(&code, LAM_INT(0));
  const LamValue partial = lam_call2(function, LAM_INT(7), LAM_INT(8), LAM_NOWHERE);
  ck_assert_int_eq(lam_captured(partial)[1], 0);
  ck_assert_int_eq(lam_captured(partial)[2], LAM_INT(8));
}

static LamValue push(LamValue saved) {
  lam_push(appenders, 1)[0] = saved;
  return (LamValue)lam_roots.frame;
}

START_TEST(a_frame_is_reused_unless_it_was_captured) {
  push(LAM_INT(0));
  const LamValue first = push(LAM_INT(1));
  lam_pop(first, 1);
  ck_assert_int_eq(push(LAM_INT(2)), first);

  const LamValue second = push(LAM_INT(3));
  const LamValue continuation = lam_capture();
  lam_pop(second, 1);
  lam_pop(first, 1);
  push(LAM_INT(4));
  push(LAM_INT(5));
  GC_gcollect();
  ck_assert_int_eq(continuation, LAM_TAGGED(second, LAM_TAG_FUNCTION));
  ck_assert_int_eq(lam_saved(second)[0], LAM_INT(3));
  ck_assert_int_eq(lam_saved(first)[0], LAM_INT(2));
}

static LamValue count_runs(LamValue self, LAM_PAD5) {
  const LamValue counter = lam_take(&lam_delayed(self)[0]);
  lam_enter(self, LAM_NOWHERE);
  return lam_assign(counter, lam_contents(counter) + LAM_INT(1));
}

START_TEST(a_thunk_runs_once) {
  const LamValue counter = lam_reference(LAM_INT(0));
  const LamValue thunk = lam_thunk(count_runs, 1);
  lam_delayed(thunk)[0] = counter;
  ck_assert_int_eq(lam_peek(thunk), thunk);
  ck_assert_int_eq(lam_force(thunk), LAM_INT(1));
  ck_assert_int_eq(lam_force(thunk), LAM_INT(1));
  ck_assert_int_eq(lam_peek(thunk), LAM_INT(1));
}

// Each kind of object is held only through its tag, from the heap, while the heap is churned.
START_TEST(tagged_values_survive_collection) {
  enum { WIDE = 100, LENGTH = 2000 };
  LamValue list = LAM_NIL;
  for (LamValue i = 0; i < LENGTH; i++) {
    const LamValue tuple = lam_tuple(WIDE);
    lam_fields(tuple, WIDE)[WIDE - 1] = lam_add(LAM_INT(LAM_SMALL_MAX), LAM_INT(i + 1));
    list = lam_cons(lam_pair(lam_reference(appender(appenders, tuple)), 0), list);
    if (i % 100 == 0)
      GC_gcollect();
  }
  for (LamValue i = LENGTH; list != LAM_NIL; list = lam_tail(list), i--) {
    const LamValue tuple = lam_captured(lam_contents(lam_component(lam_head(list), 0)))[0];
    ck_assert_int_eq(lam_subtract(lam_component(tuple, WIDE - 1), LAM_INT(LAM_SMALL_MAX)),
                     LAM_INT(i));
  }
}

START_TEST(a_pointer_with_another_low_byte_finds_nothing_in_the_new_blocks) {
  const size_t words = 2 * (size_t)_i;
  const uintptr_t earlier = (uintptr_t)lam_allocate(words);
  lam_start_new_blocks();
  for (int i = 0; i < 1000; i++)
    ck_assert_uint_ne((uintptr_t)lam_allocate(words) >> CHAR_BIT, earlier >> CHAR_BIT);
}

void unit_register(TCase *tests) {
  tcase_add_checked_fixture(tests, lam_start_heap, NULL);
  tcase_add_loop_test(tests, any_grouping_of_arguments_means_the_same, 0,
                      LAM_MAX_ARITY * LAM_MAX_ARITY);
  tcase_add_test(tests, a_partial_application_drops_what_is_ignored);
  tcase_add_test(tests, a_frame_is_reused_unless_it_was_captured);
  tcase_add_test(tests, a_thunk_runs_once);
  tcase_add_test(tests, tagged_values_survive_collection);
  tcase_add_loop_test(tests, a_pointer_with_another_low_byte_finds_nothing_in_the_new_blocks, 1, 5);
}
