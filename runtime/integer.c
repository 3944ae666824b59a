// Integers of any size. A large one is an immutable, pointer-free object, and GMP's low-level
// functions write each result straight into a new one: nothing is copied.
#include "internal.h"

#include <gmp.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

_Static_assert(sizeof(mp_limb_t) == sizeof(LamValue), "a limb is one word");

typedef struct {
  mp_size_t size; // negative for a negative integer
  mp_limb_t limbs[];
} Large;

// Any integer as a sign and a magnitude with no leading zero limb.
typedef struct {
  const mp_limb_t *limbs;
  mp_size_t size;
  bool negative;
} Number;

// `storage` holds the limb of a small integer for as long as the Number is in use.
static Number view(LamValue integer, mp_limb_t *storage) {
  if (lam_is_small(integer)) {
    *storage = (mp_limb_t)labs(integer / 2);
    return (Number){storage, integer != 0, integer < 0};
  }
  const Large *large = (const Large *)LAM_WORDS(integer, LAM_TAG_LARGE);
  return (Number){large->limbs, labs(large->size), large->size < 0};
}

#define VIEW(integer) view(integer, &(mp_limb_t){0})

// GMP takes its scratch space from `malloc`, and by itself would abort when that fails.
static void *allocate_scratch(size_t size) {
  void *memory = malloc(size);
  if (memory == NULL)
    lam_fault_heap();
  return memory;
}

__attribute__((constructor)) static void guard_scratch(void) {
  mp_set_memory_functions(allocate_scratch, NULL, NULL);
}

static Large *allocate(mp_size_t size) {
  if (size >= INT_MAX) // GMP's own bound
    lam_fault_heap();
  return lam_allocate_bytes(sizeof(Large) + (size_t)size * sizeof(mp_limb_t));
}

// The value of `size` limbs, of which the top ones may be zero.
static LamValue finish(Large *large, mp_size_t size, bool negative) {
  while (size > 0 && large->limbs[size - 1] == 0)
    size--;
  if (size == 0)
    return LAM_INT(0);
  if (size == 1 && large->limbs[0] <= (mp_limb_t)LAM_SMALL_MAX + negative)
    return LAM_INT(negative ? -(intptr_t)large->limbs[0] : (intptr_t)large->limbs[0]);
  large->size = negative ? -size : size;
  return LAM_TAGGED(large, LAM_TAG_LARGE);
}

static int compare_magnitudes(Number left, Number right) {
  if (left.size != right.size)
    return left.size < right.size ? -1 : 1;
  return mpn_cmp(left.limbs, right.limbs, left.size);
}

LamValue lam_integer_compare(LamValue left, LamValue right) {
  if (lam_is_small(left | right))
    return (left > right) - (left < right);
  const Number first = VIEW(left);
  const Number second = VIEW(right);
  if (first.negative != second.negative)
    return first.negative ? -1 : 1;
  const int order = compare_magnitudes(first, second);
  return first.negative ? -order : order;
}

static LamValue add(Number left, Number right) {
  if (compare_magnitudes(left, right) < 0)
    return add(right, left);
  Large *sum = allocate(left.size + 1);
  sum->limbs[left.size] = left.negative == right.negative
                              ? mpn_add(sum->limbs, left.limbs, left.size, right.limbs, right.size)
                              : mpn_sub(sum->limbs, left.limbs, left.size, right.limbs, right.size);
  return finish(sum, left.size + 1, left.negative);
}

LamValue lam_integer_add(LamValue left, LamValue right) {
  LAM_RETURN_IF_SMALL(add, left, right);
  return add(VIEW(left), VIEW(right));
}

LamValue lam_integer_subtract(LamValue left, LamValue right) {
  LAM_RETURN_IF_SMALL(subtract, left, right);
  Number negated = VIEW(right);
  negated.negative = !negated.negative;
  return add(VIEW(left), negated);
}

static LamValue multiply(Number left, Number right) {
  if (left.size < right.size)
    return multiply(right, left);
  if (right.size == 0)
    return LAM_INT(0);
  Large *product = allocate(left.size + right.size);
  if (right.size == 1)
    product->limbs[left.size] = mpn_mul_1(product->limbs, left.limbs, left.size, right.limbs[0]);
  else if (left.limbs == right.limbs)
    mpn_sqr(product->limbs, left.limbs, left.size);
  else
    mpn_mul(product->limbs, left.limbs, left.size, right.limbs, right.size);
  return finish(product, left.size + right.size, left.negative != right.negative);
}

LamValue lam_integer_multiply(LamValue left, LamValue right) {
  LAM_RETURN_IF_SMALL(multiply, left, right);
  return multiply(VIEW(left), VIEW(right));
}

// The quotient or the remainder, where the dividend has at least the divisor's limbs.
static LamValue divide(Number dividend, Number divisor, bool wants_quotient) {
  const mp_size_t quotient_size = dividend.size - divisor.size + 1;
  Large *quotient = allocate(quotient_size);
  Large *remainder = allocate(divisor.size);
  mpn_tdiv_qr(quotient->limbs, remainder->limbs, 0, dividend.limbs, dividend.size, divisor.limbs,
              divisor.size);
  return wants_quotient ? finish(quotient, quotient_size, dividend.negative != divisor.negative)
                        : finish(remainder, divisor.size, dividend.negative);
}

LamValue lam_integer_divide(LamValue left, LamValue right) {
  LAM_RETURN_IF_SMALL(divide, left, right);
  const Number dividend = VIEW(left);
  const Number divisor = VIEW(right);
  return dividend.size < divisor.size ? LAM_INT(0) : divide(dividend, divisor, true);
}

LamValue lam_integer_remainder(LamValue left, LamValue right) {
  LAM_RETURN_IF_SMALL(remainder, left, right);
  const Number dividend = VIEW(left);
  const Number divisor = VIEW(right);
  if (dividend.size < divisor.size)
    return left;
  if (!lam_is_small(right))
    return divide(dividend, divisor, false);
  const intptr_t magnitude = (intptr_t)mpn_mod_1(dividend.limbs, dividend.size, divisor.limbs[0]);
  return LAM_INT(dividend.negative ? -magnitude : magnitude);
}

enum { DIGITS_IN_SMALL = 18, DIGITS_IN_LIMB = 19 };

static LamValue parse_large(const char *digits, size_t count, bool negative) {
  unsigned char *values = lam_allocate_bytes(count);
  for (size_t i = 0; i < count; i++)
    values[i] = (unsigned char)(digits[i] - '0');
  Large *large = allocate((mp_size_t)(count / DIGITS_IN_LIMB + 2));
  return finish(large, mpn_set_str(large->limbs, values, count, 10), negative);
}

bool lam_integer_parse(const char *text, LamValue *integer) {
  static const char minus_sign[] = "\xe2\x88\x92"; // U+2212, as pasted from a document
  const size_t minus_length = *text == '-' ? 1
                              : strncmp(text, minus_sign, strlen(minus_sign)) == 0
                                  ? strlen(minus_sign)
                                  : 0;
  const bool negative = minus_length > 0;
  const char *digits = text + (*text == '+' ? 1 : minus_length);
  const size_t count = strspn(digits, "0123456789");
  if (count == 0 || digits[count] != '\0')
    return false;
  *integer = count <= DIGITS_IN_SMALL ? LAM_INT(strtol(digits, NULL, 10) * (negative ? -1 : 1))
                                      : parse_large(digits, count, negative);
  return true;
}

const char *lam_integer_text(LamValue integer) {
  const Number number = VIEW(integer);
  mpz_t whole;
  mpz_roinit_n(whole, number.limbs, number.negative ? -number.size : number.size);
  return mpz_get_str(lam_allocate_bytes(mpz_sizeinbase(whole, 10) + 2), 10, whole);
}
