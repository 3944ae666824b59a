// A call of the library notes its place, for the message of a fault in there. Once nothing in the
// library can fault, the notes go.
#include "opt/passes.h"

static void find_fault(void *found, Term **place) {
  const Term *term = *place;
  const bool is_unknown_call =
      term->kind == TERM_CALL && ir_callee(term) == NULL && term->operands.count > 2;
  const bool may_fault =
      term->kind == TERM_FAULT || ir_is_check(term) || is_unknown_call ||
      (term->kind == TERM_LET && primitive_info(term->operation.primitive)->may_fault);
  *(bool *)found |= may_fault && term->span.source != NULL && term->span.source->is_library;
}

static void drop_note(void *changed, Term **place) {
  if (ir_is(*place, PRIMITIVE_NOTE_CALL)) {
    *place = (*place)->next;
    *(bool *)changed = true;
  }
}

bool callers_run(Ir *ir, Arena *scratch) {
  (void)scratch;
  bool may_fault = false;
  bool changed = false;
  if (ir->program->library_count > 0)
    ir_rewrite(&ir->main->body, find_fault, &may_fault);
  if (ir->program->library_count > 0 && !may_fault)
    ir_rewrite(&ir->main->body, drop_note, &changed);
  return changed;
}
