// Single steps as C: statements, and the conditions of `if`s.
//
//   root[0] = x                      =>    lam_kept[0] = x;
//   t = apply f(x) keeping 1 root          LamValue t = LAM_KEEPING(1, lam_call1(f, x));
#include "codegen/emitter.h"

#include <string.h>

static const char *template_of(const Step *step) {
  const PrimitiveInfo *info = primitive_info(step->operation.primitive);
  if (step->form == FORM_GENERAL)
    return info->code;
  return step->form == FORM_SMALL ? info->small_code : info->slow_code;
}

bool emit_has_site(const Step *step) {
  if (step->kind == STEP_CALL)
    return step->plan == NULL && step->operands.count > 2;
  return step->kind == STEP_OPERATE && step->operation.primitive != PRIMITIVE_NOTE_CALL &&
         strstr(primitive_info(step->operation.primitive)->code, "$s") != NULL;
}

static void emit_operation(Emitter *emitter, const Step *step) {
  const bool is_truth = primitive_is_test(step->operation.primitive);
  emit_text(emitter, is_truth ? "lam_boolean(" : "");
  emit_template(emitter, template_of(step), step);
  emit_text(emitter, is_truth ? ")" : "");
}

void emit_condition(Emitter *emitter, const Step *test) {
  static const char *const hints[] = {"", "LAM_UNLIKELY(", "LAM_EVEN_ODDS("};
  const char *pattern = template_of(test);
  const bool brackets = test->is_negated && strncmp(pattern, "lam_", strlen("lam_")) != 0;
  emit_text(emitter, "%s%s%s", hints[test->odds], test->is_negated ? "!" : "", brackets ? "(" : "");
  emit_template(emitter, pattern, test);
  emit_text(emitter, "%s%s", brackets ? ")" : "", test->odds != ODDS_UNKNOWN ? ")" : "");
}

void emit_declarator(Emitter *emitter, Declared declared) {
  emit_target(emitter, declared.variable);
  emit_text(emitter, declared.is_unread ? " LAM_UNUSED" : "");
}

// `x = `, or `LamValue x = `, if the step has a result.
static void emit_assignment(Emitter *emitter, const Step *step) {
  if (step->declared.count > 0) {
    emit_text(emitter, "LamValue ");
    emit_declarator(emitter, step->declared.items[0]);
    emit_text(emitter, " = ");
  } else if (step->result != NULL) {
    emit_template(emitter, "$r = ", step);
  }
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
  emit_template(emitter, emit_has_site(call) ? ", $s)" : ")", call);
}

static void emit_action(Emitter *emitter, const Step *step) {
  if (step->kind == STEP_CALL && step->result == NULL)
    emit_text(emitter, step->plan == NULL || step->plan->may_loop ? "LAM_TAIL " : "return ");
  if (step->kind == STEP_CALL)
    emit_call(emitter, step);
  else
    emit_operation(emitter, step);
}

// `x = LAM_KEEPING(height, action);`
static void emit_value(Emitter *emitter, const Step *step) {
  emit_assignment(emitter, step);
  if (step->height > 0)
    emit_text(emitter, "LAM_KEEPING(%zu, ", step->height);
  emit_action(emitter, step);
  emit_text(emitter, step->height > 0 ? ");" : ";");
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
  emit_assignment(emitter, step);
  emit_action(emitter, step);
  VECTOR_EACH (i, &step->listed) {
    emit_text(emitter, ", ");
    emit_atom(emitter, step->listed.items[i]);
  }
  emit_text(emitter, keeps ? ");" : ";");
}

void emit_fill(Emitter *emitter, const Step *fill) {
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

void emit_statement(Emitter *emitter, const Step *step) {
  switch (step->kind) {
  case STEP_MOVE:
    emit_assignment(emitter, step);
    emit_template(emitter, "$0;", step);
    break;
  case STEP_SAVE:
    emit_text(emitter, "lam_kept[%zu]", step->slot);
    emit_template(emitter, " = $0;", step);
    break;
  case STEP_FETCH:
    emit_assignment(emitter, step);
    emit_text(emitter, "lam_kept[%zu];", step->slot);
    break;
  case STEP_GOTO:
    emit_text(emitter, "goto ");
    namer_write_label(&emitter->namer, emitter->listing, step->block->label, false);
    emit_text(emitter, ";");
    break;
  case STEP_BREAK:
  case STEP_CONTINUE:
    emit_text(emitter, step->kind == STEP_BREAK ? "break;" : "continue;");
    break;
  case STEP_RETURN:
    emit_template(emitter, emitter->ir->is_debugged ? "return LAM_RESULT($0);" : "return $0;",
                  step);
    break;
  default:
    (lower_is_assignment(step) ? emit_value : emit_work)(emitter, step);
  }
}
