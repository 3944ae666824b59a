// Needs a routine; leaves only the steps that control can reach, and the number of edges to each
// block. What goes is mostly code of the general version to which the small one has no exit.
#include "lower/lowerer.h"

// Adds the blocks that the steps can go to. Returns whether a loop was among the new ones.
static bool find_reached(Steps steps, bool is_reached, Set reached) {
  bool found_loop = false;
  VECTOR_EACH (i, &steps) {
    const Step *step = steps.items[i];
    if (step->kind == STEP_LABEL)
      is_reached = set_has(reached, step->block->index);
    if (step->kind == STEP_GOTO && is_reached && !set_has(reached, step->block->index)) {
      set_add(reached, step->block->index);
      found_loop |= step->block->is_loop;
    }
    found_loop |= find_reached(step->body, is_reached, reached);
    is_reached &= !lower_ends_path(step);
  }
  return found_loop;
}

// A label in the body of an `if` may be reached though the `if` is not. It then takes its place.
static void keep_reached(Lowerer *lowerer, Steps *kept, Steps steps, bool is_reached, Set reached) {
  VECTOR_EACH (i, &steps) {
    Step *step = steps.items[i];
    const Steps body = step->body;
    step->body = (Steps){0};
    if (step->kind == STEP_LABEL)
      is_reached = set_has(reached, step->block->index);
    if (is_reached)
      VECTOR_PUSH(lowerer->arena, kept, step);
    if (is_reached && step->kind == STEP_GOTO)
      step->block->edge_count++;
    keep_reached(lowerer, is_reached ? &step->body : kept, body, is_reached, reached);
    is_reached &= !lower_ends_path(step);
  }
}

void lower_prune(Lowerer *lowerer) {
  const Steps steps = lowerer->routine->steps;
  const Set reached = lower_block_set(lowerer);
  while (find_reached(steps, true, reached))
    continue;
  lowerer->routine->steps = (Steps){0};
  keep_reached(lowerer, &lowerer->routine->steps, steps, true, reached);
}
