// Steps as C statements.
#include "codegen/emitter.h"

static void emit_operation(Emitter *emitter, const Step *step) {
  const PrimitiveInfo *info = primitive_info(step->operation.primitive);
  const bool is_truth = step->kind == STEP_OPERATE && info->role == ROLE_TEST;
  const bool makes_room = step->form == FORM_TRIED && info->memory == MEMORY_ALLOCATES;
  emit_text(emitter, is_truth ? "lam_boolean(" : makes_room ? "lam_with_room(" : "");
  emit_template(emitter, step->form == FORM_SMALL ? info->small_code : info->code, step);
  emit_text(emitter, is_truth || makes_room ? ")" : "");
}

// A direct call is padded to the callee's width.
static void emit_call(Emitter *emitter, const Step *call) {
  const size_t count = call->operands.count;
  if (call->plan != NULL)
    emit_name(emitter, call->plan->function->variable, "(", false);
  else
    emit_text(emitter, "lam_call%zu(", count - 1);
  VECTOR_EACH (i, &call->operands) {
    emit_text(emitter, i > 0 ? ", " : "");
    emit_atom(emitter, call->operands.items[i]);
  }
  for (size_t i = count; call->plan != NULL && i < call->plan->width; i++)
    emit_text(emitter, ", 0");
  emit_template(emitter, call->plan == NULL && count > 2 ? ", $s)" : ")", call);
}

static void emit_action(Emitter *emitter, const Step *step) {
  if (step->result != NULL)
    emit_template(emitter, "$r = ", step);
  else if (step->kind == STEP_CALL)
    emit_text(emitter, step->plan == NULL || step->plan->may_loop ? "LAM_TAIL " : "return ");
  if (step->kind == STEP_CALL)
    emit_call(emitter, step);
  else
    emit_operation(emitter, step);
}

// `if (slow) LAM_KEEP2(height, action, x, y);`, with whichever parts the step has.
static void emit_work(Emitter *emitter, const Step *step) {
  const bool keeps = step->height > 0 || step->listed.count > 0;
  if (step->form == FORM_TRIED) {
    emit_text(emitter, "if (");
    emit_template(emitter, primitive_info(step->operation.primitive)->slow_test, step);
    emit_text(emitter, ") ");
  }
  if (keeps)
    emit_text(emitter, "LAM_KEEP%.0zu(%zu, ", step->listed.count, step->height);
  emit_action(emitter, step);
  VECTOR_EACH (i, &step->listed) {
    emit_text(emitter, ", ");
    emit_atom(emitter, step->listed.items[i]);
  }
  emit_text(emitter, keeps ? ");" : ";");
}

static void emit_fill(Emitter *emitter, const Step *fill) {
  Step word = *fill;
  for (size_t i = 1; i < fill->operands.count; i++) {
    word.operation.index = i - 1;
    emit_line(emitter, fill->span);
    emit_operation(emitter, &word);
    emit_text(emitter, " = ");
    emit_atom(emitter, fill->operands.items[i]);
    emit_text(emitter, ";");
  }
}

// A step that takes one line, which has been begun.
static void emit_simple(Emitter *emitter, const Step *step) {
  switch (step->kind) {
  case STEP_MOVE:
    emit_template(emitter, "$r = $0;", step);
    break;
  case STEP_SAVE:
    emit_text(emitter, "lam_kept[%zu]", step->slot);
    emit_template(emitter, " = $0;", step);
    break;
  case STEP_FETCH:
    emit_target(emitter, step->result);
    emit_text(emitter, " = lam_kept[%zu];", step->slot);
    break;
  case STEP_GOTO:
    emit_text(emitter, "goto ");
    namer_write_label(&emitter->namer, emitter->listing, step->block->label, false);
    emit_text(emitter, ";");
    break;
  case STEP_RETURN:
    emit_template(emitter, "return $0;", step);
    break;
  default:
    emit_work(emitter, step);
  }
}

static void emit_if(Emitter *emitter, const Step *test) {
  static const char *const hints[] = {"", "LAM_UNLIKELY(", "LAM_EVEN_ODDS("};
  emit_line(emitter, test->span);
  emit_text(emitter, "if (%s%s", hints[test->odds], test->is_negated ? "!(" : "");
  emit_operation(emitter, test);
  emit_text(emitter, "%s%s) ", test->is_negated ? ")" : "", test->odds != ODDS_UNKNOWN ? ")" : "");
  if (test->body.count == 1 && test->body.items[0]->kind == STEP_GOTO) {
    emit_simple(emitter, test->body.items[0]);
    return;
  }
  emit_text(emitter, "{");
  emitter->depth++;
  emit_steps(emitter, test->body);
  emitter->depth--;
  listing_line(emitter->listing, emitter->depth, (Span){0});
  emit_text(emitter, "}");
}

// The line of a function is quoted where the function is, and not where its object is made.
static bool quotes_source(const Step *step) {
  return !step->is_fallback && step->kind != STEP_LABEL && step->kind != STEP_FILL &&
         !(step->kind == STEP_OPERATE &&
           (step->plan != NULL || step->operation.primitive == PRIMITIVE_MAKE_ROOM));
}

static void emit_step(Emitter *emitter, const Step *step) {
  if (step->kind == STEP_LABEL) {
    listing_line(emitter->listing, emitter->depth - 1, step->span);
    namer_write_label(&emitter->namer, emitter->listing, step->block->label, true);
    emit_text(emitter, ":");
  } else if (step->kind == STEP_IF) {
    emit_if(emitter, step);
  } else if (step->kind == STEP_FILL) {
    emit_fill(emitter, step);
  } else {
    emit_line(emitter, step->span);
    emit_simple(emitter, step);
  }
}

void emit_steps(Emitter *emitter, Steps steps) {
  size_t served = 0; // the step that the saves and fetches here are for
  VECTOR_EACH (i, &steps) {
    if (emitter->depth == 1 && steps.items[i]->is_fallback && !steps.items[i - 1]->is_fallback) {
      emit_text(emitter, "\n");
      listing_line(emitter->listing, 1, (Span){0});
      emit_text(emitter, "/* The same again, for when an integer is not small. */");
    }
    if (served <= i)
      for (served = i;
           steps.items[served]->kind == STEP_SAVE || steps.items[served]->kind == STEP_FETCH;)
        served++;
    if (quotes_source(steps.items[served]))
      emit_quotation(emitter, steps.items[served]->span);
    emit_step(emitter, steps.items[i]);
  }
}
