// Calls and jumps. A label is a C label whose parameters are variables, the exit is `return`, and
// a call to the exit is a C tail call.
#include "codegen/emitter.h"

void emit_label_name(Emitter *emitter, const Label *label, Version version, bool binds) {
  namer_write_label(&emitter->namer, emitter->listing, label, binds);
  if (version == VERSION_GENERAL && emitter->plan->function->has_small_version)
    emit_text(emitter, "_general");
}

static void emit_goto(Emitter *emitter, const Term *term, const Label *follows) {
  LabelNote *note = table_at(&emitter->labels, term->label->id);
  emitter->has_learned |= term->label->is_loop && !note->is_reached[emitter->version];
  note->is_reached[emitter->version] = true;
  if (term->label == follows)
    return;
  note->is_named[emitter->version] = true;
  emit_line(emitter, term->span);
  emit_text(emitter, "goto ");
  emit_label_name(emitter, term->label, emitter->version, false);
  emit_text(emitter, ";");
}

static void emit_arguments(Emitter *emitter, Atoms arguments, size_t width) {
  for (size_t i = 0; i < width; i++) {
    emit_text(emitter, i > 0 ? ", " : "");
    if (i < arguments.count)
      emit_atom(emitter, arguments.items[i]);
    else
      emit_text(emitter, "0");
  }
}

static void emit_receiver(Emitter *emitter, const Term *call, bool may_loop) {
  emit_line(emitter, call->span);
  if (ir_is_exit(call->label)) {
    emit_text(emitter, may_loop ? "LAM_TAIL " : "return ");
  } else {
    emit_target(emitter, call->label->parameters.items[0]);
    emit_text(emitter, " = ");
  }
}

static void emit_direct_call(Emitter *emitter, const Term *call, const Plan *callee) {
  const Atoms arguments = layout_arguments(emitter->layout, callee, ir_arguments(call));
  for (size_t i = REGISTER_COUNT; i < arguments.count; i++) {
    emit_line(emitter, call->span);
    emit_text(emitter, "lam_roots.slots[%zu] = ", i - REGISTER_COUNT);
    emit_atom(emitter, arguments.items[i]);
    emit_text(emitter, ";");
  }
  emit_receiver(emitter, call, callee->may_loop);
  emit_name(emitter, callee->function->variable, "(", false);
  emit_arguments(emitter, arguments, callee->width);
  emit_text(emitter, ");");
}

static void emit_closure_call(Emitter *emitter, const Term *call) {
  emit_receiver(emitter, call, true);
  emit_text(emitter, "lam_call%zu(", call->operands.count - 1);
  emit_arguments(emitter, call->operands, call->operands.count);
  emit_template(emitter, call->operands.count > 2 ? ", $s);" : ");", call);
}

static void emit_for_held(Emitter *emitter, const Term *term, const char *macro) {
  const Atoms held = layout_held(emitter->layout, term);
  VECTOR_EACH (i, &held) {
    emit_line(emitter, term->span);
    emit_text(emitter, "%s(%zu, ", macro, i);
    emit_atom(emitter, held.items[i]);
    emit_text(emitter, ");");
  }
  if (held.count > emitter->hold_count)
    emitter->hold_count = held.count;
}

void emit_hold(Emitter *emitter, const Term *term) {
  emit_for_held(emitter, term, "LAM_HOLD");
}

void emit_unhold(Emitter *emitter, const Term *term) {
  emit_for_held(emitter, term, "LAM_UNHOLD");
}

void emit_call(Emitter *emitter, const Term *call, const Label *follows) {
  emit_hold(emitter, call);
  if (ir_callee(call) != NULL)
    emit_direct_call(emitter, call, layout_plan(emitter->layout, ir_callee(call)));
  else
    emit_closure_call(emitter, call);
  emit_unhold(emitter, call);
  if (!ir_is_exit(call->label))
    emit_goto(emitter, call, follows);
}

// Whether argument `index` is a parameter that an earlier assignment of the jump overwrites.
static bool is_overwritten(const Term *jump, size_t index) {
  for (size_t i = 0; jump->label->is_loop && i < index; i++)
    if (jump->label->parameters.items[i] == jump->operands.items[index])
      return jump->operands.items[i] != jump->operands.items[index];
  return false;
}

static bool emit_saves(Emitter *emitter, const Term *jump) {
  bool any = false;
  VECTOR_EACH (i, &jump->operands) {
    if (!is_overwritten(jump, i))
      continue;
    if (!any) {
      emit_line(emitter, jump->span);
      emit_text(emitter, "{");
      emitter->depth++;
    }
    any = true;
    emit_line(emitter, jump->span);
    emit_text(emitter, "const LamValue old%zu = ", i);
    emit_atom(emitter, jump->operands.items[i]);
    emit_text(emitter, ";");
  }
  return any;
}

static void emit_assignments(Emitter *emitter, const Term *jump) {
  const bool has_block = emit_saves(emitter, jump);
  VECTOR_EACH (i, &jump->operands) {
    if (jump->operands.items[i] == jump->label->parameters.items[i])
      continue;
    emit_line(emitter, jump->span);
    emit_target(emitter, jump->label->parameters.items[i]);
    emit_text(emitter, " = ");
    if (is_overwritten(jump, i))
      emit_text(emitter, "old%zu", i);
    else
      emit_atom(emitter, jump->operands.items[i]);
    emit_text(emitter, ";");
  }
  if (has_block) {
    emitter->depth--;
    emit_line(emitter, jump->span);
    emit_text(emitter, "}");
  }
}

void emit_jump(Emitter *emitter, const Term *jump, const Label *follows) {
  if (ir_is_exit(jump->label)) {
    emit_line(emitter, jump->span);
    emit_template(emitter, "return $0;", jump);
    return;
  }
  emit_assignments(emitter, jump);
  if (!emit_return_to_small(emitter, jump))
    emit_goto(emitter, jump, follows);
}
