// Integers as GMP sees them.
#ifndef LAMBDA_NUMBER_H
#define LAMBDA_NUMBER_H

#include "internal.h"

#include <gmp.h>
#include <stdlib.h>

_Static_assert(sizeof(mp_limb_t) == sizeof(LamValue), "a limb is one word");

typedef struct {
  mp_size_t size; // negative for a negative integer
  mp_limb_t limbs[];
} LamLarge;

// Any integer as a sign and a magnitude with no leading zero limb. It lasts until a collection.
typedef struct {
  const mp_limb_t *limbs;
  mp_size_t size;
  bool negative;
} LamNumber;

// `storage` holds the limb of a small integer for as long as the number is in use.
LAM_INLINE LamNumber lam_number(LamValue integer, mp_limb_t *storage) {
  if (lam_is_small(integer)) {
    *storage = (mp_limb_t)labs(integer / 2);
    return (LamNumber){storage, integer != 0, integer < 0};
  }
  const LamLarge *large = (const LamLarge *)LAM_WORDS(integer, LAM_TAG_LARGE);
  return (LamNumber){large->limbs, labs(large->size), large->size < 0};
}

#define LAM_NUMBER(integer) lam_number(integer, &(mp_limb_t){0})

// The number for GMP's functions of whole integers to read, in `storage`.
LAM_INLINE mpz_srcptr lam_number_whole(LamNumber number, mpz_ptr storage) {
  return mpz_roinit_n(storage, number.limbs, number.negative ? -number.size : number.size);
}

#endif
