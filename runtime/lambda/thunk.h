// Thunks: values that are computed when first needed, and only once.
#ifndef LAMBDA_THUNK_H
#define LAMBDA_THUNK_H

#include "function.h"

#define lam_delayed(thunk) (LAM_WORDS(thunk, LAM_TAG_THUNK) + 1)

// A thunk whose `count` captured values are still to be set. Its code takes the thunk, empties it
// with `lam_take`, calls `lam_enter`, and returns a value that is no thunk.
LAM_BRANCHING LamValue lam_thunk(LamEntry *code, size_t count) {
  LamValue *thunk = lam_allocate(count + 1);
  thunk[0] = (LamValue)code;
  return LAM_TAGGED(thunk, LAM_TAG_THUNK);
}

LamEntry lam_reentered;

// From now until it has a value, forcing the thunk is a fault at `site`.
LAM_INLINE void lam_enter(LamValue thunk, LamSite site) {
  LAM_WORDS(thunk, LAM_TAG_THUNK)[0] = (LamValue)lam_reentered;
  LAM_WORDS(thunk, LAM_TAG_THUNK)[1] = site;
}

// The value of a thunk that has been forced; anything else as it is.
LAM_BRANCHING LamValue lam_peek(LamValue value) {
  if (lam_has_tag(value, LAM_TAG_THUNK) && LAM_WORDS(value, LAM_TAG_THUNK)[0] == 0)
    return LAM_WORDS(value, LAM_TAG_THUNK)[1];
  return value;
}

LAM_BRANCHING LamValue lam_force(LamValue value) {
  if (!lam_has_tag(value, LAM_TAG_THUNK))
    return value;
  LamValue *thunk = LAM_WORDS(value, LAM_TAG_THUNK);
  if (thunk[0] != 0) {
    thunk[1] = ((LamEntry *)thunk[0])(value, 0, 0, 0, 0, 0);
    thunk[0] = 0;
  }
  return thunk[1];
}

#endif
