// A call of the library notes its place, for the message of a fault in there. Once nothing in the
// library can fault, the notes go.
//
//   note_call[3]()     =>    length(xs) -> k
//   length(xs) -> k
#include "opt/passes.h"

static void find_fault(void *found, Term **place) {
  const Term *term = *place;
  // The runtime checks that what a curried call gives on the way is a function.
  const bool checks_midway =
      term->kind == TERM_CALL && ir_callee(term) == NULL && term->operands.count > 2;
  *(bool *)found |= (ir_may_fault(term) || checks_midway) && term->span.source != NULL &&
                    term->span.source->is_library;
}

static void drop_note(void *changed, Term **place) {
  if (ir_is(*place, PRIMITIVE_NOTE_CALL)) {
    *place = (*place)->next;
    *(bool *)changed = true;
  }
}

bool callers_run(Ir *ir, Arena *scratch) {
  (void)scratch;
  if (ir->program->library_count == 0)
    return false;
  bool may_fault = false;
  bool changed = false;
  ir_rewrite(&ir->main->body, find_fault, &may_fault);
  if (!may_fault)
    ir_rewrite(&ir->main->body, drop_note, &changed);
  return changed;
}
