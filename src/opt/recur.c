// Lets each recursive function turn its call of itself into a push and a jump. Whether it can shows
// only when it is lowered: see lower/recursion.c.
#include "opt/passes.h"

static void allow(void *context, Function *function) {
  function->may_jump = function->is_recursive;
  *(bool *)context |= function->may_jump;
}

bool recur_run(Ir *ir, Arena *scratch) {
  (void)scratch;
  bool changed = false;
  ir_each_function(ir, allow, &changed);
  return changed;
}
