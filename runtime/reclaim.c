// Going on after memory has run out, for a host that outlives a fault.
#include "lambda.h"

#include <gc/gc.h>
#include <string.h>

enum { STALE_STACK_SIZE = 64 * 1024 };

// The collector's own frames would otherwise lie over words that the abandoned work left there.
static __attribute__((noinline)) void clear_stale_stack(void) {
  char stale[STALE_STACK_SIZE];
  explicit_bzero(stale, sizeof stale);
}

void lam_reclaim(void) {
  clear_stale_stack();
  GC_gcollect();
}
