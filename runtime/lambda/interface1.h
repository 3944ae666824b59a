// What C of interface 1 uses, and no other code does.
#ifndef LAMBDA_INTERFACE1_H
#define LAMBDA_INTERFACE1_H

#include "integer.h"
#include "thunk.h"

#define lam_seldom(function, first, second) (function)(first, second)
#define lam_large_add lam_integer_add
#define lam_large_subtract lam_integer_subtract
#define lam_large_multiply lam_integer_multiply
#define lam_large_divide lam_integer_divide
#define lam_large_remainder lam_integer_remainder
#define lam_large_compare lam_integer_compare
#define lam_large_equal(left, right) (lam_integer_compare(left, right) == 0)
#define lam_large_less(left, right) (lam_integer_compare(left, right) < 0)

// A variable waits in a holder during a call, where otherwise it might stay in a register that the
// collector sees long after it has died.
#define LAM_HOLDER(index) volatile LamValue lam_held##index = 0
#define LAM_HOLD(index, variable) (lam_held##index = (variable))
#define LAM_UNHOLD(index, variable) ((variable) = lam_held##index, lam_held##index = 0)

#define lam_set_tail(list, tail) (lam_tail(list) = (tail))
#define LAM_CODE(entry, arity, ignored, names) LAM_FUNCTION(entry, arity, 0, ignored, names)
#define LAM_FRAME_CODE(resume) LAM_FRAME(resume, 0)

#define lam_release_closure(function, count)                                                       \
  lam_release(LAM_WORDS(function, LAM_TAG_FUNCTION), (count) + 1)

// The fault of forcing a thunk that is running.
LamEntry lam_reentered;

#endif
