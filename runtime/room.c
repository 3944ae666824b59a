// The way into the collector, which knows nothing of pinned registers. Only for the nursery.
#ifndef LAM_NURSERY
#define LAM_NURSERY
#endif
#include "layered.h"

void lam_make_room(void) {
  if (!lam_is_full())
    return;
  lam_young.next = lam_next;
  lam_young.kept = lam_kept;
  lam_collect();
  lam_next = lam_young.next;
}

LamValue lam_with_room(LamValue value) {
  LAM_KEEP1(0, lam_make_room(), value);
  return value;
}
