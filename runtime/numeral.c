// Church numerals of any size. One unfolds a single application at a time, on demand.
#define LAM_MAKES_TAIL_CALLS
#include "layered.h"

static LamEntry unfold_later;

#ifdef LAM_NURSERY
static const LamThunkCode later_code = LAM_THUNK(unfold_later, 3);
#define LATER_CODE (&later_code)
#define AS_RESULT(value) (value)
#else
#define LATER_CODE unfold_later
#define AS_RESULT(value) (lam_callers_force ? (value) : lam_force(value))
bool lam_callers_force;
#endif

// The thunk for `count` more applications.
LAM_INLINE LamValue delay(LamValue count, LamValue function, LamValue start) {
  const LamValue rest = lam_thunk(LATER_CODE, 3);
  lam_delayed(rest)[0] = count;
  lam_delayed(rest)[1] = function;
  lam_delayed(rest)[2] = start;
  return rest;
}

// `count` is positive, and `function` is no thunk. The last application takes `start` itself.
static LamValue unfold(LamValue count, LamValue function, LamValue start, LAM_PAD3) {
  count = lam_subtract(count, LAM_INT(1));
  LamValue rest = count == LAM_INT(0) ? start : delay(count, function, start);
  if (lam_is_full())
    LAM_KEEP2(0, lam_make_room(), function, rest);
  LAM_TAIL lam_call1(function, rest);
}

static LamValue unfold_later(LamValue self, LAM_PAD5) {
  LamValue *held = lam_delayed(self);
  const LamValue count = lam_take(&held[0]);
  const LamValue function = lam_take(&held[1]);
  const LamValue start = lam_take(&held[2]);
  lam_enter(self, LAM_NOWHERE);
  LAM_TAIL unfold(count, function, start, 0, 0, 0);
}

static LamValue apply_numeral(LamValue self, LamValue delayed, LamValue start, LAM_PAD3) {
  LamValue count = lam_captured(self)[0];
  if (count == LAM_INT(0))
    return AS_RESULT(start);
  LamValue function;
  if (lam_is_pending(delayed, &function))
    LAM_KEEP2(0, function = lam_run_thunk(delayed), count, start);
  LAM_TAIL unfold(count, function, start, 0, 0, 0);
}

LamValue lam_numeral(LamValue natural) {
  static const char *const names[] = {"f", "x"};
  static const LamCode code = LAM_FUNCTION(apply_numeral, 2, 1, 0, names);
  return lam_cell(LAM_TAG_FUNCTION, (LamValue)&code, natural);
}
