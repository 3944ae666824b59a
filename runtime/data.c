// The operations on tuples, lists and thunks that are too large or too rare to be inline.
#include "internal.h"

LamValue lam_reverse(LamValue list) {
  LamValue reversed = LAM_NIL;
  for (; list != LAM_NIL; list = lam_tail(list))
    reversed = lam_cons(lam_head(list), reversed);
  return reversed;
}

LamValue lam_outer(LamValue environment, size_t hops, size_t index) {
  for (; hops > 0; hops--)
    environment = lam_component(environment, 0);
  return lam_component(environment, index);
}

LamValue lam_reentered(LamValue thunk, LAM_PAD5) {
  lam_fault_needs_itself(lam_delayed(thunk)[0]);
}
