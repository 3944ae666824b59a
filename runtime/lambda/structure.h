// `equal` and `compare`, which look at all of two values.
#ifndef LAMBDA_STRUCTURE_H
#define LAMBDA_STRUCTURE_H

#include "fault.h"
#include "integer.h"

// For values that are no thunks, and never inline. They force the parts that they come to, and so
// may collect. Neither takes any stack for the depth of the data.
LamValue lam_equal_values(LamValue left, LamValue right, LamSite site);
LamValue lam_compare_values(LamValue left, LamValue right, LamSite site);

// Each sets `result` if the values are small integers. Otherwise it is true.
LAM_INLINE bool lam_equal_is_slow(LamValue left, LamValue right, LamValue *result) {
  *result = lam_boolean(left == right);
  return !lam_is_small(left | right);
}

LAM_INLINE bool lam_compare_is_slow(LamValue left, LamValue right, LamValue *result) {
  return !lam_is_small(left | right) || lam_order_overflows(left, right, result);
}

#endif
