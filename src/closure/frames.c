// Chooses the calling convention of each call. Where the callee may reach `callcc`, the call's
// continuation must be a heap frame. Everywhere else it is the native C frame.
#include "closure/steps.h"
#include "cps/builder.h"
#include "opt/effects.h"

typedef struct {
  Ir *ir;
  Effects *effects;
  Table *outlines;
  bool changed;
} Chooser;

// The runtime passes extra arguments on from a native frame, which `callcc` could not capture.
static void split_call(void *context, Term **place) {
  Chooser *chooser = context;
  const Term *call = *place;
  if (call->kind != TERM_CALL)
    return;
  for (size_t count = call->operands.count - 2; count > 0; count--) {
    if (effects_of_step(chooser->effects, call, count - 1, EFFECT_CAPTURE)) {
      *place = builder_split_call(chooser->ir, *place, count);
      place = &(*place)->next;
      chooser->changed = true;
    }
  }
}

bool frames_split_calls(Ir *ir, Arena *scratch) {
  if (!ir->has_capture)
    return false;
  Chooser chooser = {ir, effects_analyze(ir, scratch), NULL, false};
  ir_rewrite(&ir->main->body, split_call, &chooser);
  return chooser.changed;
}

// A frame's label must belong to one call, and be bound right at it.
static void choose(Chooser *chooser, Term **place, const Label *bound_above) {
  Term *term = *place;
  IR_EACH_CHILD (child, term)
    choose(chooser, child, term->kind == TERM_LABEL ? term->label : NULL);
  if (term->kind != TERM_CALL || ir_is_exit(term->label) ||
      !effects_of_term(chooser->effects, term, EFFECT_CAPTURE))
    return;
  if (term->label->uses > 1 || term->label != bound_above)
    builder_detour_call(chooser->ir, place);
  *(Outline *)table_at(chooser->outlines, (*place)->label->id) = OUTLINE_FRAME;
}

void frames_choose(Ir *ir, Table *outlines) {
  if (ir->has_capture)
    choose(&(Chooser){ir, effects_analyze(ir, outlines->arena), outlines, false}, &ir->main->body,
           NULL);
}
