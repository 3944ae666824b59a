// Needs the steps from a loop's label on; leaves what a turn of that loop touches. A step is part
// of a turn if some path from it goes back to the label, so one walk backwards finds them.
#include "lower/lowerer.h"

typedef struct {
  Lowerer *lowerer;
  Set returning; // the blocks that lead back
  Turn turn;
} Tracer;

// Returns whether the start of the steps leads back.
static bool trace(Tracer *tracer, Steps steps) {
  bool leads_back = false;
  for (size_t i = steps.count; i-- > 0;) {
    const Step *step = steps.items[i];
    if (lower_ends_path(step))
      leads_back = step->kind == STEP_GOTO && set_has(tracer->returning, step->block->index);
    leads_back |= trace(tracer, step->body);
    if (!leads_back)
      continue;
    if (step->kind == STEP_LABEL)
      set_add(tracer->returning, step->block->index);
    lower_add_operands(tracer->lowerer, tracer->turn.read, step);
    tracer->turn.has_call |= step->kind == STEP_CALL;
  }
  return leads_back;
}

Turn lower_trace_turn(Lowerer *lowerer, Steps steps) {
  Tracer tracer = {lowerer, lower_block_set(lowerer), .turn.read = lower_variable_set(lowerer)};
  set_add(tracer.returning, steps.items[0]->block->index);
  for (size_t found = 0; found < set_count(tracer.returning);) { // again, for the loops inside
    found = set_count(tracer.returning);
    trace(&tracer, steps);
  }
  return tracer.turn;
}
