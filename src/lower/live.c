// Needs numbered variables; leaves those that are live at each label, and after each step that may
// collect. The walk goes backwards, and again until no loop's set grows.
#include "lower/lowerer.h"

static bool record(Lowerer *lowerer, Set *known, Set live) {
  if (known->words == NULL)
    *known = lower_variable_set(lowerer);
  return set_unite(*known, live);
}

// What is live before the steps. A loop's set may have been read before it grew: then `is_settled`
// becomes false.
static Set live_before(Lowerer *lowerer, Steps steps, bool *is_settled) {
  const Set live = lower_variable_set(lowerer);
  for (size_t i = steps.count; i-- > 0;) {
    Step *step = steps.items[i];
    if (lower_ends_path(step))
      set_clear(live);
    if (step->kind == STEP_GOTO)
      set_unite(live, step->block->live);
    else if (step->kind == STEP_IF)
      set_unite(live, live_before(lowerer, step->body, is_settled));
    else if (step->kind == STEP_LABEL && record(lowerer, &step->block->live, live))
      *is_settled &= !step->block->is_loop;
    if (step->result != NULL)
      lower_set_remove(lowerer, live, step->result);
    if (lower_collects(step))
      record(lowerer, &step->live, live);
    lower_add_operands(lowerer, live, step);
  }
  return live;
}

void lower_find_live(Lowerer *lowerer) {
  for (bool is_settled = false; !is_settled;) {
    is_settled = true;
    live_before(lowerer, lowerer->routine->steps, &is_settled);
  }
}
