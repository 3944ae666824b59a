// Church numerals of any size. One unfolds a single application at a time, on demand.
#define LAM_MAKES_TAIL_CALLS
#include "internal.h"

static LamEntry unfold_later;

static LamValue unfold(LamValue count, LamValue function, LamValue start, LAM_PAD3) {
  if (count == LAM_INT(0))
    return lam_force(start);
  function = lam_force(function);
  LamValue rest = start;
  if (count != LAM_INT(1)) {
    count = lam_subtract(count, LAM_INT(1));
    rest = lam_thunk(unfold_later, 3);
    lam_delayed(rest)[0] = count;
    lam_delayed(rest)[1] = function;
    lam_delayed(rest)[2] = start;
  }
  LAM_TAIL lam_call1(function, rest);
}

static LamValue unfold_later(LamValue self, LAM_PAD5) {
  LamValue *held = lam_delayed(self);
  const LamValue count = held[0];
  const LamValue function = lam_take(&held[1]);
  const LamValue start = lam_take(&held[2]);
  lam_enter(self, LAM_NOWHERE);
  LAM_TAIL unfold(count, function, start, 0, 0, 0);
}

static LamValue apply_numeral(LamValue self, LamValue function, LamValue start, LAM_PAD3) {
  LAM_TAIL unfold(lam_captured(self)[0], function, start, 0, 0, 0);
}

LamValue lam_numeral(LamValue natural) {
  static const char *const names[] = {"f", "x"};
  static const LamCode code = LAM_CODE(apply_numeral, 2, 0, names);
  return lam_cell(LAM_TAG_FUNCTION, (LamValue)&code, natural);
}
