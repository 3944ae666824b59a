// One C function: its prototype, and its definition.
#include "codegen/emitter.h"

void emit_parameter_types(Emitter *emitter, const Plan *plan) {
  for (size_t i = 0; i < plan->width; i++)
    emit_text(emitter, i > 0 ? ", LamValue" : "LamValue");
}

void emit_prototype(Emitter *emitter, const Plan *plan) {
  emit_text_line(emitter, 0, emitter->is_split ? "LamValue " : "LAM_LOCAL LamValue ");
  emit_name(emitter, plan->function->variable, "(", false);
  emit_parameter_types(emitter, plan);
  emit_text(emitter, ");");
}

static void emit_parameters(Emitter *emitter, const Routine *routine) {
  emit_text(emitter, emitter->is_split ? "LamValue " : "static LamValue ");
  emit_name(emitter, routine->plan->function->variable, "(", true);
  VECTOR_EACH (i, &routine->parameters) {
    emit_text(emitter, i > 0 ? ", LamValue " : "LamValue ");
    emit_declarator(emitter, routine->declared.items[i]);
  }
}

static void emit_heading(Emitter *emitter, const Routine *routine) {
  const Plan *plan = routine->plan;
  emit_line(emitter, plan->function->span);
  (emitter->ir->is_debugged ? emit_shown_parameters : emit_parameters)(emitter, routine);
  if (routine->parameters.count < plan->width)
    emit_text(emitter, ", LAM_PAD%zu", plan->width - routine->parameters.count);
  emit_text(emitter, ") {");
  if (emitter->ir->is_debugged)
    emit_shown_locals(emitter, routine);
  if (emitter->listing->wants_marks)
    listing_open_function(emitter->listing,
                          layout_describe(emitter->layout, plan, &emitter->namer));
}

void emit_function(Emitter *emitter, const Routine *routine) {
  const Span span = routine->plan->function->span;
  namer_open_scope(&emitter->namer);
  emitter->quoted_line = 0;
  emitter->last_span = span;
  emit_text(emitter, "\n");
  emit_quotation(emitter, span);
  emit_heading(emitter, routine);
  emitter->depth = 1;
  emit_steps(emitter, routine->steps);
  if (!routine->returns) {
    emit_text_line(emitter, 1, "return 0; /* not reached */");
  }
  emitter->depth = 0;
  emit_line(emitter,
            emitter->ir->is_debugged ? (Span){span.source, span.end, span.end} : (Span){0});
  emit_text(emitter, "}");
}
