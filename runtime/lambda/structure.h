// `equal` and `compare`, which look at all of two values.
#ifndef LAMBDA_STRUCTURE_H
#define LAMBDA_STRUCTURE_H

#include "integer.h"
#include "string.h"

// For values that are no thunks, and never inline. They force the parts that they come to, and so
// may collect. Neither takes any stack for the depth of the data.
LamValue lam_equal_values(LamValue left, LamValue right, LamSite site);
LamValue lam_compare_values(LamValue left, LamValue right, LamSite site);

// Each sets `result` if both values are small integers, or flat strings. Otherwise it is true.
LAM_INLINE bool lam_equal_is_slow(LamValue left, LamValue right, LamValue *result) {
  if (lam_is_small(left | right))
    *result = lam_boolean(left == right);
  else if (lam_is_flat(left) && lam_is_flat(right))
    *result = lam_boolean(lam_string_length(left) == lam_string_length(right) &&
                          lam_order_flat(left, right) == 0);
  else
    return true;
  return false;
}

LAM_INLINE bool lam_compare_is_slow(LamValue left, LamValue right, LamValue *result) {
  if (lam_is_small(left | right))
    return lam_order_overflows(left, right, result);
  if (!lam_is_flat(left) || !lam_is_flat(right))
    return true;
  const intptr_t order = lam_order_flat(left, right);
  return lam_order_overflows(order, 0, result);
}

#endif
