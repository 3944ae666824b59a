// Integers of any size. A large one is an immutable, pointer-free object, and GMP's low-level
// functions write each result straight into a new one: nothing is copied. Nothing here
// collects, so no limb moves while it is in use.
#include "layered.h"
#include "number.h"

#include <limits.h>

#define RETURN_IF_SMALL(operation, left, right)                                                    \
  do {                                                                                             \
    LamValue result;                                                                               \
    if (!LAM_IS_SLOW(operation, left, right, &result))                                             \
      return result;                                                                               \
  } while (0)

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

static LamLarge *allocate(mp_size_t size) {
  if (size >= INT_MAX) // GMP's own bound
    lam_fault_heap();
  return lam_new_bytes(sizeof(LamLarge) + (size_t)size * sizeof(mp_limb_t));
}

// The value of `size` limbs, of which the top ones may be zero.
static LamValue finish(LamLarge *large, mp_size_t size, bool negative) {
  while (size > 0 && large->limbs[size - 1] == 0)
    size--;
  if (size == 0)
    return LAM_INT(0);
  if (size == 1 && large->limbs[0] <= (mp_limb_t)LAM_SMALL_MAX + negative)
    return LAM_INT(negative ? -(intptr_t)large->limbs[0] : (intptr_t)large->limbs[0]);
  large->size = negative ? -size : size;
  return LAM_TAGGED(large, LAM_TAG_LARGE);
}

// Hashes and generators work on integers of one or two limbs, which the machine does far faster
// than GMP's calls can start.
__extension__ typedef unsigned __int128 Wide;

enum { LIMB_BITS = 64 };

LAM_INLINE Wide wide_of(LamNumber number) {
  const Wide low = number.limbs[0]; // zero has a limb too, though its size is 0
  return number.size < 2 ? low : low | (Wide)number.limbs[1] << LIMB_BITS;
}

LAM_INLINE bool are_wide(LamNumber left, LamNumber right) {
  return left.size <= 2 && right.size <= 2;
}

LAM_INLINE LamValue finish_wide(Wide magnitude, bool negative) {
  if (magnitude <= (Wide)LAM_SMALL_MAX + negative)
    return LAM_INT(negative ? -(intptr_t)magnitude : (intptr_t)magnitude);
  const mp_limb_t high = (mp_limb_t)(magnitude >> LIMB_BITS);
  const mp_size_t size = high != 0 ? 2 : 1;
  LamLarge *large = lam_new_bytes(sizeof(LamLarge) + 2 * sizeof(mp_limb_t));
  large->size = negative ? -size : size;
  large->limbs[0] = (mp_limb_t)magnitude;
  large->limbs[1] = high;
  return LAM_TAGGED(large, LAM_TAG_LARGE);
}

static int compare_magnitudes(LamNumber left, LamNumber right) {
  if (left.size != right.size)
    return left.size < right.size ? -1 : 1;
  return mpn_cmp(left.limbs, right.limbs, left.size);
}

LamValue lam_integer_compare(LamValue left, LamValue right) {
  const LamValue order =
      lam_is_small(left | right) ? left / 2 - right / 2 : lam_compare_large(left, right);
  return (order > 0) - (order < 0);
}

static LamValue add_limbs(LamNumber left, LamNumber right) {
  if (compare_magnitudes(left, right) < 0)
    return add_limbs(right, left);
  LamLarge *sum = allocate(left.size + 1);
  sum->limbs[left.size] = left.negative == right.negative
                              ? mpn_add(sum->limbs, left.limbs, left.size, right.limbs, right.size)
                              : mpn_sub(sum->limbs, left.limbs, left.size, right.limbs, right.size);
  return finish(sum, left.size + 1, left.negative);
}

LAM_INLINE LamValue add(LamNumber left, LamNumber right) {
  if (!are_wide(left, right))
    return add_limbs(left, right);
  const Wide first = wide_of(left);
  const Wide second = wide_of(right);
  if (left.negative != right.negative)
    return first >= second ? finish_wide(first - second, left.negative)
                           : finish_wide(second - first, right.negative);
  return first + second >= first ? finish_wide(first + second, left.negative)
                                 : add_limbs(left, right);
}

LamValue lam_integer_add(LamValue left, LamValue right) {
  RETURN_IF_SMALL(add, left, right);
  return add(LAM_NUMBER(left), LAM_NUMBER(right));
}

LamValue lam_integer_subtract(LamValue left, LamValue right) {
  RETURN_IF_SMALL(subtract, left, right);
  LamNumber negated = LAM_NUMBER(right);
  negated.negative = !negated.negative;
  return add(LAM_NUMBER(left), negated);
}

static LamValue multiply_limbs(LamNumber left, LamNumber right) {
  if (left.size < right.size)
    return multiply_limbs(right, left);
  if (right.size == 0)
    return LAM_INT(0);
  LamLarge *product = allocate(left.size + right.size);
  if (right.size == 1)
    product->limbs[left.size] = mpn_mul_1(product->limbs, left.limbs, left.size, right.limbs[0]);
  else if (left.limbs == right.limbs)
    mpn_sqr(product->limbs, left.limbs, left.size);
  else
    mpn_mul(product->limbs, left.limbs, left.size, right.limbs, right.size);
  return finish(product, left.size + right.size, left.negative != right.negative);
}

LAM_INLINE LamValue multiply(LamNumber left, LamNumber right) {
  Wide product;
  if (are_wide(left, right) && !__builtin_mul_overflow(wide_of(left), wide_of(right), &product))
    return finish_wide(product, left.negative != right.negative);
  return multiply_limbs(left, right);
}

LamValue lam_integer_multiply(LamValue left, LamValue right) {
  RETURN_IF_SMALL(multiply, left, right);
  return multiply(LAM_NUMBER(left), LAM_NUMBER(right));
}

// The quotient or the remainder, where the dividend has at least the divisor's limbs.
static LamValue divide(LamNumber dividend, LamNumber divisor, bool wants_quotient) {
  const mp_size_t quotient_size = dividend.size - divisor.size + 1;
  LamLarge *quotient = allocate(quotient_size);
  LamLarge *remainder = allocate(divisor.size);
  mpn_tdiv_qr(quotient->limbs, remainder->limbs, 0, dividend.limbs, dividend.size, divisor.limbs,
              divisor.size);
  return wants_quotient ? finish(quotient, quotient_size, dividend.negative != divisor.negative)
                        : finish(remainder, divisor.size, dividend.negative);
}

// A modulus is often a power of two, and dividing two limbs is slow.
LAM_INLINE Wide wide_remainder(Wide dividend, Wide divisor) {
  return (divisor & (divisor - 1)) == 0 ? dividend & (divisor - 1) : dividend % divisor;
}

LamValue lam_integer_divide(LamValue left, LamValue right) {
  RETURN_IF_SMALL(divide, left, right);
  const LamNumber dividend = LAM_NUMBER(left);
  const LamNumber divisor = LAM_NUMBER(right);
  if (are_wide(dividend, divisor))
    return finish_wide(wide_of(dividend) / wide_of(divisor), dividend.negative != divisor.negative);
  return dividend.size < divisor.size ? LAM_INT(0) : divide(dividend, divisor, true);
}

LamValue lam_integer_remainder(LamValue left, LamValue right) {
  RETURN_IF_SMALL(remainder, left, right);
  const LamNumber dividend = LAM_NUMBER(left);
  const LamNumber divisor = LAM_NUMBER(right);
  if (dividend.size < divisor.size)
    return left;
  if (are_wide(dividend, divisor))
    return finish_wide(wide_remainder(wide_of(dividend), wide_of(divisor)), dividend.negative);
  if (!lam_is_small(right))
    return divide(dividend, divisor, false);
  const intptr_t magnitude = (intptr_t)mpn_mod_1(dividend.limbs, dividend.size, divisor.limbs[0]);
  return LAM_INT(dividend.negative ? -magnitude : magnitude);
}

enum { DIGITS_IN_SMALL = 18, DIGITS_IN_LIMB = 19 };

static LamValue parse_large(const char *digits, size_t count, bool negative) {
  unsigned char *values = lam_new_bytes(count);
  for (size_t i = 0; i < count; i++)
    values[i] = (unsigned char)(digits[i] - '0');
  LamLarge *large = allocate((mp_size_t)(count / DIGITS_IN_LIMB + 2));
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
  mpz_t storage;
  mpz_srcptr whole = lam_number_whole(LAM_NUMBER(integer), storage);
  return mpz_get_str(lam_new_bytes(mpz_sizeinbase(whole, 10) + 2), 10, whole);
}
