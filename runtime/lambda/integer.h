// Integers of any size.
#ifndef LAMBDA_INTEGER_H
#define LAMBDA_INTEGER_H

#include "value.h"

// The integer that `text` spells in decimal, with an optional sign; false if it spells none.
bool lam_integer_parse(const char *text, LamValue *integer);

// An integer in decimal, in collected memory.
const char *lam_integer_text(LamValue integer);

// For any integers, and never inline. A divisor is not zero. A comparison gives a word that is
// negative, zero or positive.
LamValue lam_integer_add(LamValue left, LamValue right);
LamValue lam_integer_subtract(LamValue left, LamValue right);
LamValue lam_integer_multiply(LamValue left, LamValue right);
LamValue lam_integer_divide(LamValue left, LamValue right);
LamValue lam_integer_remainder(LamValue left, LamValue right);
LamValue lam_integer_compare(LamValue left, LamValue right);

#define lam_large_add(left, right) lam_seldom(lam_integer_add, left, right)
#define lam_large_subtract(left, right) lam_seldom(lam_integer_subtract, left, right)
#define lam_large_multiply(left, right) lam_seldom(lam_integer_multiply, left, right)
#define lam_large_divide(left, right) lam_seldom(lam_integer_divide, left, right)
#define lam_large_remainder(left, right) lam_seldom(lam_integer_remainder, left, right)
#define lam_large_compare(left, right) lam_seldom(lam_integer_compare, left, right)
#define lam_large_equal(left, right) (lam_large_compare(left, right) == 0)
#define lam_large_less(left, right) (lam_large_compare(left, right) < 0)

// For small integers. Each sets `result`, and is true if that is not the answer.
#define lam_add_overflows(left, right, result) __builtin_add_overflow(left, right, result)
#define lam_subtract_overflows(left, right, result) __builtin_sub_overflow(left, right, result)
#define lam_multiply_overflows(left, right, result)                                                \
  (__builtin_constant_p(left) ? __builtin_mul_overflow((left) >> 1, right, result)                 \
                              : __builtin_mul_overflow(left, (right) >> 1, result))
#define lam_divide_overflows(left, right, result)                                                  \
  __builtin_mul_overflow((left) / (right), 2, result)
#define lam_remainder_overflows(left, right, result) (*(result) = (left) % (right), false)

#define LAM_RETURN_IF_SMALL(operation, left, right)                                                \
  do {                                                                                             \
    LamValue result;                                                                               \
    if (LAM_LIKELY(lam_is_small((left) | (right)) &&                                               \
                   !lam_##operation##_overflows(left, right, &result)))                            \
      return result;                                                                               \
  } while (0)

// For any integers, with the small case inline.
#define LAM_ARITHMETIC(operation)                                                                  \
  LAM_BRANCHING LamValue lam_##operation(LamValue left, LamValue right) {                          \
    LAM_RETURN_IF_SMALL(operation, left, right);                                                   \
    return lam_large_##operation(left, right);                                                     \
  }

LAM_ARITHMETIC(add)
LAM_ARITHMETIC(subtract)
LAM_ARITHMETIC(multiply)
LAM_ARITHMETIC(divide)
LAM_ARITHMETIC(remainder)

LAM_BRANCHING bool lam_equal(LamValue left, LamValue right) {
  if (LAM_LIKELY(lam_is_small(left & right)))
    return left == right;
  return lam_large_equal(left, right);
}

LAM_BRANCHING bool lam_less(LamValue left, LamValue right) {
  if (LAM_LIKELY(lam_is_small(left | right)))
    return left < right;
  return lam_large_less(left, right);
}

#endif
