// The harness of the unit tests. Each file of tests is a program, whose `main` is the harness's.
//
// Each test runs in a process of its own, on the stack of `lam_run_on_stack`, so it may recurse
// as deeply as the compiler does. A file whose tests make run-time values starts the collector with
// `tcase_add_checked_fixture(tests, lam_start_heap, NULL)`.
#ifndef TESTS_UNIT_HARNESS_H
#define TESTS_UNIT_HARNESS_H

#include "lambda.h"
#include "support/arena.h"

#include <check.h>

// For `tcase_add_loop_test`.
#define COUNT_OF(array) ((int)(sizeof(array) / sizeof *(array)))

// An arena that lasts as long as the present test.
Arena *unit_arena(void);

// Defined by each file of tests: adds them with `tcase_add_test` and its kin.
void unit_register(TCase *tests);

#endif
