// Lists of steps as C: labels, `if`, `switch`, loops and declarations, and the source lines that
// they quote.
#include "codegen/emitter.h"

enum { DECLARATIONS_PER_LINE = 12 };

static void emit_block(Emitter *emitter, Steps steps) {
  const Span outer = emitter->last_span;
  emit_text(emitter, "{");
  emitter->depth++;
  emit_steps(emitter, steps);
  emitter->last_span = outer;
  emitter->depth--;
  emit_text_line(emitter, emitter->depth, "}");
}

// The line of a function is quoted where the function is, and not where its object is made.
static bool quotes_source(const Step *step) {
  return !step->is_fallback && step->kind != STEP_LABEL && step->kind != STEP_FILL &&
         !lower_is_request(step) && !(step->kind == STEP_OPERATE && step->plan != NULL);
}

// Whether a step can share the line that has been begun, having no source line of its own to show.
static bool may_share_line(const Emitter *emitter, const Step *step) {
  return !emitter->ir->is_debugged &&
         (!quotes_source(step) || emit_has_quoted(emitter, step->span));
}

static bool is_lone_transfer(const Emitter *emitter, Steps steps) {
  if (steps.count != 1)
    return false;
  const Step *step = steps.items[0];
  return step->kind == STEP_GOTO || step->kind == STEP_BREAK || step->kind == STEP_CONTINUE ||
         ((step->kind == STEP_RETURN || step->kind == STEP_OPERATE) && lower_ends_path(step) &&
          may_share_line(emitter, step));
}

static void emit_case(Emitter *emitter, Steps body) {
  const Step *last = body.count > 0 ? VECTOR_LAST(&body) : NULL;
  emit_block(emitter, body);
  if (last == NULL || !(lower_ends_path(last) || last->kind == STEP_CONTINUE))
    emit_text(emitter, " break;");
}

static void emit_switch(Emitter *emitter, const Step *test) {
  const bool has_fields = test->operation.primitive == PRIMITIVE_IS_MADE_BY;
  emit_template(emitter, has_fields ? "switch (lam_maker($0)) {" : "switch (lam_constructor($0)) {",
                test);
  for (;; test = test->otherwise.items[0]) {
    listing_line(emitter->listing, emitter->depth, test->span);
    emit_template(emitter, "case $k: ", test);
    emit_case(emitter, test->body);
    if (!test->has_next_case)
      break;
  }
  if (test->otherwise.count > 0) {
    emit_text_line(emitter, emitter->depth, "default: ");
    emit_block(emitter, test->otherwise);
  }
  emit_text_line(emitter, emitter->depth, "}");
}

static void emit_if(Emitter *emitter, const Step *test) {
  emit_text(emitter, "if (");
  emit_condition(emitter, test);
  emit_text(emitter, ") ");
  if (test->otherwise.count == 0 && is_lone_transfer(emitter, test->body)) {
    emit_statement(emitter, test->body.items[0]);
    return;
  }
  emit_block(emitter, test->body);
  if (test->otherwise.count == 0)
    return;
  emit_text(emitter, " else ");
  const Step *first = test->otherwise.items[0];
  if (test->otherwise.count == 1 && first->kind == STEP_IF && !first->has_next_case &&
      may_share_line(emitter, first))
    emit_if(emitter, first);
  else
    emit_block(emitter, test->otherwise);
}

static void emit_declaration(Emitter *emitter, Declarations declared) {
  VECTOR_EACH (i, &declared) {
    const size_t column = i % DECLARATIONS_PER_LINE;
    if (column == 0)
      listing_line(emitter->listing, emitter->depth, (Span){0});
    emit_text(emitter, column == 0 ? "LamValue " : ", ");
    emit_declarator(emitter, declared.items[i]);
    if (column + 1 == DECLARATIONS_PER_LINE || i + 1 == declared.count)
      emit_text(emitter, ";");
  }
}

// C wants a statement after a label, and a declaration is none.
static void emit_label(Emitter *emitter, const Step *label, const Step *next) {
  emitter->last_span = (Span){0};
  listing_line(emitter->listing, emitter->depth - 1, label->span);
  namer_write_label(&emitter->namer, emitter->listing, label->block->label, true);
  emit_text(emitter, next == NULL || next->declared.count > 0 ? ":;" : ":");
}

// Whether it has the place of what will need it, which a debugger is not to visit yet.
static bool is_early(const Step *step) {
  return lower_is_request(step) || step->kind == STEP_SAVE || step->kind == STEP_FETCH ||
         (step->kind == STEP_OPERATE && step->operation.primitive == PRIMITIVE_INITIAL);
}

static void emit_step(Emitter *emitter, const Step *step) {
  if (step->kind == STEP_DECLARE) {
    emit_declaration(emitter, step->declared);
    return;
  }
  if (step->kind == STEP_FILL) {
    emit_fill(emitter, step);
    return;
  }
  if (!emitter->ir->is_debugged || !is_early(step) || emitter->last_span.source == NULL)
    emitter->last_span = step->span;
  emit_line(emitter, emitter->last_span);
  if (step->has_next_case) {
    emit_switch(emitter, step);
  } else if (step->kind == STEP_IF) {
    emit_if(emitter, step);
  } else if (step->kind == STEP_LOOP) {
    emit_text(emitter, "for (;;) ");
    emit_block(emitter, step->body);
  } else {
    emit_statement(emitter, step);
    emit_shown_updates(emitter, step);
  }
}

// The step that this one only prepares for, or else this one.
static const Step *served_by(Steps steps, size_t index) {
  for (; index + 1 < steps.count; index++) {
    const StepKind kind = steps.items[index]->kind;
    if (kind != STEP_SAVE && kind != STEP_FETCH && kind != STEP_DECLARE)
      break;
  }
  return steps.items[index];
}

static void emit_general_heading(Emitter *emitter) {
  emit_text(emitter, "\n");
  emit_text_line(emitter, 1,
                 "/* The general version: the same steps, for integers that are not small. */");
}

void emit_steps(Emitter *emitter, Steps steps) {
  VECTOR_EACH (i, &steps) {
    const Step *step = steps.items[i];
    if (emitter->depth == 1 && i > 0 && step->is_fallback && !steps.items[i - 1]->is_fallback)
      emit_general_heading(emitter);
    if (quotes_source(served_by(steps, i)))
      emit_quotation(emitter, served_by(steps, i)->span);
    if (step->kind == STEP_LABEL)
      emit_label(emitter, step, i + 1 < steps.count ? steps.items[i + 1] : NULL);
    else
      emit_step(emitter, step);
  }
}
