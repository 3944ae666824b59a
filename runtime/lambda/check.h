// Checks. Each returns only if the value is as needed.
#ifndef LAMBDA_CHECK_H
#define LAMBDA_CHECK_H

#include "string.h"

LAM_INLINE void lam_need_integer(LamValue value, LamSite site) {
  if (!lam_is_integer(value))
    lam_fault_kind(LAM_NEED_INTEGER, value, site);
}

LAM_INLINE void lam_need_compared(LamValue value, LamSite site) {
  if (!lam_is_integer(value))
    lam_fault_kind(LAM_NEED_COMPARED, value, site);
}

LAM_INLINE void lam_need_string(LamValue value, LamSite site) {
  if (!lam_is_string(value))
    lam_fault_kind(LAM_NEED_STRING, value, site);
}

LAM_INLINE void lam_need_boolean(LamValue value, LamSite site) {
  if (!lam_is_boolean(value))
    lam_fault_kind(LAM_NEED_BOOLEAN, value, site);
}

LAM_INLINE void lam_need_function(LamValue value, LamSite site) {
  if (!lam_has_tag(value, LAM_TAG_FUNCTION))
    lam_fault_kind(LAM_NEED_FUNCTION, value, site);
}

// For `n -1`, which applies `n` but may have been meant as `subtraction`.
LAM_INLINE void lam_need_function_hinted(LamValue value, const char *subtraction, LamSite site) {
  if (!lam_has_tag(value, LAM_TAG_FUNCTION))
    lam_fault_subtraction(value, subtraction, site);
}

LAM_INLINE void lam_need_reference(LamValue value, LamSite site) {
  if (!lam_has_tag(value, LAM_TAG_REFERENCE))
    lam_fault_kind(LAM_NEED_REFERENCE, value, site);
}

LAM_INLINE void lam_need_tuple(LamValue value, size_t width, LamSite site) {
  if (!lam_is_tuple(value, width))
    lam_fault_width(value, width, site);
}

LAM_INLINE void lam_need_component(LamValue value, size_t index, LamSite site) {
  if (lam_width(value) <= index)
    lam_fault_component(value, index, site);
}

LAM_INLINE void lam_need_divisor(LamValue value, LamSite site) {
  if (value == LAM_INT(0))
    lam_fault_zero_divisor(site);
}

#endif
