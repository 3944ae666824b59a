// The code of neutral terms.
#include "neutral.h"

static LamValue apply_neutral(LamValue self, LamValue argument, LAM_PAD4) {
  const LamValue applied = lam_closure(&lam_applied_code, 2);
  lam_captured(applied)[0] = self;
  lam_captured(applied)[1] = argument;
  return lam_polled(applied);
}

const LamCode lam_bound_code = LAM_FUNCTION(apply_neutral, 1, 1, 0, NULL);
const LamCode lam_free_code = LAM_FUNCTION(apply_neutral, 1, 1, 0, NULL);
const LamCode lam_applied_code = LAM_FUNCTION(apply_neutral, 1, 2, 0, NULL);

LamValue lam_free_name(const char *name) {
  return lam_cell(LAM_TAG_FUNCTION, (LamValue)&lam_free_code, (LamValue)name);
}

__attribute__((noinline)) void lam_apply_to_variable(LamValue *place, size_t number) {
  const LamValue variable = lam_polled(lam_variable(number));
  const LamValue function = lam_take(place);
  *place = lam_force(lam_call1(function, variable));
}
