// The runtime's integers against GMP's own, on seeded operands that crowd round the word's limits.
#include "tests/unit/harness.h"

#include <gmp.h>
#include <stdlib.h>

enum { TRIALS = 4000, SEED = 20240229 };

typedef struct {
  LamValue (*ours)(LamValue, LamValue);
  LamValue (*out_of_line)(LamValue, LamValue);
  void (*theirs)(mpz_ptr, mpz_srcptr, mpz_srcptr);
  bool divides;
} Operation;

static LamValue add(LamValue left, LamValue right) {
  return lam_add(left, right);
}

static LamValue subtract(LamValue left, LamValue right) {
  return lam_subtract(left, right);
}

static LamValue multiply(LamValue left, LamValue right) {
  return lam_multiply(left, right);
}

static LamValue divide(LamValue left, LamValue right) {
  return lam_divide(left, right);
}

static LamValue take_remainder(LamValue left, LamValue right) {
  return lam_remainder(left, right);
}

static const Operation operations[] = {
    {add, lam_integer_add, mpz_add, false},
    {subtract, lam_integer_subtract, mpz_sub, false},
    {multiply, lam_integer_multiply, mpz_mul, false},
    {divide, lam_integer_divide, mpz_tdiv_q, true},
    {take_remainder, lam_integer_remainder, mpz_tdiv_r, true},
};

static LamValue from_gmp(const mpz_t integer) {
  char *text = mpz_get_str(NULL, 10, integer);
  LamValue value;
  ck_assert(lam_integer_parse(text, &value));
  free(text);
  return value;
}

// Within 2 of a power of two, of either sign.
static LamValue draw(gmp_randstate_t state, mpz_t integer) {
  static const unsigned long powers[] = {0, 1, 31, 32, 61, 62, 63, 64, 65, 124, 127, 128, 640};
  mpz_ui_pow_ui(integer, 2, powers[gmp_urandomm_ui(state, COUNT_OF(powers))]);
  mpz_add_ui(integer, integer, gmp_urandomm_ui(state, 5));
  mpz_sub_ui(integer, integer, 2);
  if (gmp_urandomm_ui(state, 2) == 0)
    mpz_neg(integer, integer);
  return from_gmp(integer);
}

static void assert_is(LamValue value, const mpz_t expected) {
  char *text = mpz_get_str(NULL, 10, expected);
  ck_assert_str_eq(lam_integer_text(value), text);
  free(text);
  ck_assert(lam_is_small(value) ==
            (mpz_cmp_si(expected, LAM_SMALL_MIN) >= 0 && mpz_cmp_si(expected, LAM_SMALL_MAX) <= 0));
}

START_TEST(agrees_with_gmp) {
  const Operation *operation = &operations[_i];
  gmp_randstate_t state;
  gmp_randinit_default(state);
  gmp_randseed_ui(state, SEED);
  mpz_t left;
  mpz_t right;
  mpz_t expected;
  mpz_inits(left, right, expected, NULL);
  for (size_t trial = 0; trial < TRIALS; trial++) {
    const LamValue first = draw(state, left);
    const LamValue second = draw(state, right);
    ck_assert(lam_less(first, second) == (mpz_cmp(left, right) < 0));
    ck_assert(lam_equal(first, second) == (mpz_cmp(left, right) == 0));
    if (operation->divides && second == LAM_INT(0))
      continue;
    operation->theirs(expected, left, right);
    assert_is(operation->ours(first, second), expected);
    assert_is(operation->out_of_line(first, second), expected);
  }
  mpz_clears(left, right, expected, NULL);
  gmp_randclear(state);
}

START_TEST(reads_only_integers) {
  static const char *const others[] = {"", "-", "+", "1.5", "1e3", "0x10", "1 2", "--1", "ten"};
  LamValue value;
  for (size_t i = 0; i < COUNT_OF(others); i++)
    ck_assert_msg(!lam_integer_parse(others[i], &value), "read '%s'", others[i]);
  ck_assert(lam_integer_parse("+7", &value) && value == LAM_INT(7));
  ck_assert(lam_integer_parse("\u22127", &value) && value == LAM_INT(-7));
  ck_assert(lam_integer_parse("-0000000000000000000000000", &value) && value == LAM_INT(0));
}

void unit_register(TCase *tests) {
  tcase_add_checked_fixture(tests, lam_start_heap, NULL);
  tcase_add_loop_test(tests, agrees_with_gmp, 0, COUNT_OF(operations));
  tcase_add_test(tests, reads_only_integers);
}
