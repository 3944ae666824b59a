// Integers of any size.
#ifndef LAMBDA_INTEGER_H
#define LAMBDA_INTEGER_H

#include "value.h"

// The integer that `text` spells in decimal, with an optional sign; false if it spells none.
bool lam_integer_parse(const char *text, LamValue *integer);

// An integer in decimal, in collected memory. With a nursery it lasts until a collection.
const char *lam_integer_text(LamValue integer);

// For any integers, and never inline. A divisor is not zero. A comparison gives the plain word -1,
// 0 or 1. None collects: with a nursery, the caller asks for room.
LamValue lam_integer_add(LamValue left, LamValue right);
LamValue lam_integer_subtract(LamValue left, LamValue right);
LamValue lam_integer_multiply(LamValue left, LamValue right);
LamValue lam_integer_divide(LamValue left, LamValue right);
LamValue lam_integer_remainder(LamValue left, LamValue right);
LamValue lam_integer_compare(LamValue left, LamValue right);
#define lam_integer_order(left, right) LAM_INT(lam_integer_compare(left, right))

// For small integers. Each sets `result`, and is true if that is not the answer.
#define lam_add_overflows(left, right, result) __builtin_add_overflow(left, right, result)
#define lam_subtract_overflows(left, right, result) __builtin_sub_overflow(left, right, result)
#define lam_multiply_overflows(left, right, result)                                                \
  (__builtin_constant_p(left) ? __builtin_mul_overflow((left) >> 1, right, result)                 \
                              : __builtin_mul_overflow(left, (right) >> 1, result))
#define lam_divide_overflows(left, right, result)                                                  \
  __builtin_mul_overflow((left) / (right), 2, result)
#define lam_remainder_overflows(left, right, result) (*(result) = (left) % (right), false)
#define lam_order_overflows(left, right, result)                                                   \
  (*(result) = (left) < (right) ? LAM_INT(-1) : LAM_INT((left) != (right)), false)

// For any integers. Each sets `result`, and is true if that is not the answer.
#define LAM_IS_SLOW(operation, left, right, result)                                                \
  LAM_UNLIKELY(!lam_is_small((left) | (right)) || lam_##operation##_overflows(left, right, result))

// For any integers, with the small case inline.
#define LAM_ARITHMETIC(operation)                                                                  \
  LAM_INLINE LamValue lam_##operation(LamValue left, LamValue right) {                             \
    LamValue result;                                                                               \
    if (LAM_IS_SLOW(operation, left, right, &result))                                              \
      return lam_integer_##operation(left, right);                                                 \
    return result;                                                                                 \
  }

LAM_ARITHMETIC(add)
LAM_ARITHMETIC(subtract)
LAM_ARITHMETIC(multiply)
LAM_ARITHMETIC(divide)
LAM_ARITHMETIC(remainder)
LAM_ARITHMETIC(order) // as `compare` gives it

// Compares integers of which at least one is large. It calls nothing and is in each program's own
// file, so that the C compiler sees how few registers its callers must save.
LAM_LOCAL __attribute__((noinline)) LamValue lam_compare_large(LamValue left, LamValue right) {
  const LamValue size = lam_is_small(left) ? 0 : LAM_WORDS(left, LAM_TAG_LARGE)[0];
  const LamValue other_size = lam_is_small(right) ? 0 : LAM_WORDS(right, LAM_TAG_LARGE)[0];
  if (size != other_size)
    return size - other_size;
  for (LamValue i = size < 0 ? -size : size; i > 0; i--) {
    const uintptr_t limb = (uintptr_t)LAM_WORDS(left, LAM_TAG_LARGE)[i];
    const uintptr_t other_limb = (uintptr_t)LAM_WORDS(right, LAM_TAG_LARGE)[i];
    if (limb != other_limb)
      return limb < other_limb ? -size : size;
  }
  return 0;
}

LAM_INLINE bool lam_equal(LamValue left, LamValue right) {
  if (LAM_LIKELY(lam_is_small(left & right)))
    return left == right;
  return lam_compare_large(left, right) == 0;
}

LAM_INLINE bool lam_less(LamValue left, LamValue right) {
  if (LAM_LIKELY(lam_is_small(left | right)))
    return left < right;
  return lam_compare_large(left, right) < 0;
}

#define lam_not_equal(left, right) (!lam_equal(left, right))
#define lam_less_equal(left, right) (!lam_less(right, left))
#define lam_greater(left, right) lam_less(right, left)
#define lam_greater_equal(left, right) (!lam_less(left, right))

#endif
