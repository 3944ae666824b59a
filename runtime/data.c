// The operations on tuples and lists that are too large or too rare to be inline.
#include "layered.h"

LamValue lam_reverse(LamValue list) {
  LamValue reversed = LAM_NIL;
  for (; list != LAM_NIL; list = lam_tail(list))
    reversed = lam_cons(lam_head(list), reversed);
  return lam_polled(reversed);
}

LamValue lam_outer(LamValue environment, size_t hops, size_t index) {
  for (; hops > 0; hops--)
    environment = lam_component(environment, 0);
  return lam_component(environment, index);
}
