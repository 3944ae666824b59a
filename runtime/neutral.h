// Neutral terms: the values of `pure` that are no abstraction. Applying one only records that.
#ifndef LAMBDA_NEUTRAL_H
#define LAMBDA_NEUTRAL_H

#include "layered.h"

// The three differ only in address, which is what tells their closures apart.
extern const LamCode lam_bound_code;   // a number for the variable
extern const LamCode lam_free_code;    // its name
extern const LamCode lam_applied_code; // function, argument

LAM_INLINE bool lam_is_neutral(LamValue value) {
  return lam_code(value)->entries[0] == lam_bound_code.entries[0];
}

LAM_INLINE bool lam_is_applied(LamValue value) {
  return lam_code(value) == &lam_applied_code;
}

// It does not ask for room.
LAM_INLINE LamValue lam_variable(size_t number) {
  return lam_cell(LAM_TAG_FUNCTION, (LamValue)&lam_bound_code, LAM_INT(number));
}

LAM_INLINE bool lam_is_variable(LamValue value, size_t number) {
  return lam_code(value) == &lam_bound_code && lam_captured(value)[0] == LAM_INT(number);
}

// Applies the value in `place` to a new variable, and forces the result. Values are passed in
// places so that no frame holds a part that has been read.
void lam_apply_to_variable(LamValue *place, size_t number);

#endif
