// Forcing. A thunk that ends by needing another returns that one unforced. It is then run here in
// a loop, and made an alias of the first, so that only the first waits for the value.
#include "layered.h"

// A value, or a thunk that can be run.
LAM_INLINE LamValue unwrap(LamValue value) {
  while (lam_is_pending(value, &value)) {
    const LamValue *words = lam_thunk_words(value);
    if (LAM_LIKELY(words[0] > LAM_THUNK_RUNNING))
      break;
    if (words[0] == LAM_THUNK_RUNNING)
      lam_fault_needs_itself(words[1]);
    value = words[1];
  }
  return value;
}

LAM_INLINE void update(LamValue thunk, LamThunkState state, LamValue value) {
  lam_thunk_words(thunk)[0] = state;
  lam_store(&lam_thunk_words(thunk)[1], value);
}

// The first takes over the site of each link that ends. So the place of a value that needs itself
// does not depend on how many thunks led to it.
static __attribute__((noinline)) LamValue follow_chain(LamValue first, LamValue value) {
  for (LamValue link; lam_has_tag(link = unwrap(value), LAM_TAG_THUNK);) {
    LAM_KEEP2(0, value = lam_thunk_entry(link)(link, 0, 0, 0, 0, 0), first, link);
    lam_thunk_words(first)[1] = lam_thunk_words(link)[1];
    update(link, LAM_THUNK_ALIAS, first);
  }
  value = unwrap(value);
  update(first, LAM_THUNK_DONE, value);
  return lam_polled(value);
}

// It makes room last, so that code which has just done so need not again after each force.
LamValue lam_run_thunk(LamValue value) {
  LamValue thunk = unwrap(value);
  if (LAM_UNLIKELY(!lam_has_tag(thunk, LAM_TAG_THUNK)))
    return thunk;
  LAM_KEEP1(0, value = lam_thunk_entry(thunk)(thunk, 0, 0, 0, 0, 0), thunk);
  if (lam_has_tag(value, LAM_TAG_THUNK))
    return follow_chain(thunk, value);
  update(thunk, LAM_THUNK_DONE, value);
  return lam_polled(value);
}

#ifndef LAM_NURSERY
LamValue lam_reentered(LamValue thunk, LAM_PAD5) {
  lam_fault_needs_itself(lam_delayed(thunk)[0]);
}
#endif
