// Needs a routine; leaves it asking for room before the first allocation after its start, after
// each call, and in each turn of a loop. What it allocates between two such points is then bounded
// by its size, and the nursery has a reserve for that.
//
//   t = apply f(x)              t = apply f(x)
//   t.2 = cons(t, [])     =>    make_room()
//   t.3 = cons(1, t.2)          t.2 = cons(t, [])
//                               t.3 = cons(1, t.2)
#include "lower/lowerer.h"

static void add_request(Lowerer *lowerer, Steps *steps, const Step *allocation) {
  lower_add(lowerer, steps,
            (Step){.kind = STEP_OPERATE,
                   .span = allocation->span,
                   .operation = OPERATION(MAKE_ROOM),
                   .form = lowerer->routine->style == STYLE_COMPACT ? FORM_GENERAL : FORM_TRIED,
                   .is_fallback = allocation->is_fallback});
}

// Whether room is needed before anything from `first` on branches or calls. It is asked for at the
// start of such a run of steps, where the fewest values have been unpacked or fetched. Gives the
// index of the step that needs it, or the number of steps.
static size_t first_allocation(Steps steps, size_t first) {
  for (size_t i = first; i < steps.count; i++) {
    const Step *step = steps.items[i];
    if (lower_needs_room(step))
      return i;
    if (step->kind != STEP_MOVE && (step->kind != STEP_OPERATE || lower_collects(step)))
      break;
  }
  return steps.count;
}

// `unasked` has the blocks that some path comes to without having asked.
static Steps with_requests(Lowerer *lowerer, Steps steps, bool has_asked, Set unasked) {
  Steps result = {0};
  VECTOR_EACH (i, &steps) {
    Step *step = steps.items[i];
    const size_t allocation = has_asked ? steps.count : first_allocation(steps, i);
    if (allocation < steps.count) {
      add_request(lowerer, &result, steps.items[allocation]);
      has_asked = true;
    }
    if (step->kind == STEP_LABEL)
      has_asked = !step->block->is_loop && !set_has(unasked, step->block->index);
    else if (step->kind == STEP_GOTO && !has_asked)
      set_add(unasked, step->block->index);
    else if (step->kind == STEP_CALL)
      has_asked = false;
    else if (step->kind == STEP_IF)
      step->body = with_requests(lowerer, step->body, has_asked, unasked);
    VECTOR_PUSH(lowerer->arena, &result, step);
  }
  return result;
}

void lower_make_room(Lowerer *lowerer) {
  lowerer->routine->steps =
      with_requests(lowerer, lowerer->routine->steps, false, lower_block_set(lowerer));
}
