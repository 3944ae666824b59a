// One C function: its prototype, its variables and its steps.
#include "codegen/emitter.h"

enum { DECLARATIONS_PER_LINE = 8 };

// `unread` is in the order of declaration, and loses its first as that is declared.
static void emit_declarator(Emitter *emitter, const Atom *variable, Atoms *unread) {
  emit_target(emitter, variable);
  if (unread->count > 0 && unread->items[0] == variable) {
    emit_text(emitter, " LAM_UNUSED");
    *unread = (Atoms){unread->items + 1, unread->count - 1, 0};
  }
}

void emit_prototype(Emitter *emitter, const Plan *plan) {
  listing_line(emitter->listing, 0, (Span){0});
  emit_text(emitter, "LAM_LOCAL LamValue ");
  emit_name(emitter, plan->function->variable, "(", false);
  for (size_t i = 0; i < plan->width; i++)
    emit_text(emitter, i > 0 ? ", LamValue" : "LamValue");
  emit_text(emitter, ");");
}

static void emit_heading(Emitter *emitter, const Routine *routine, Atoms *unread) {
  const Plan *plan = routine->plan;
  emit_line(emitter, plan->function->span);
  emit_text(emitter, "static LamValue ");
  emit_name(emitter, plan->function->variable, "(", true);
  VECTOR_EACH (i, &routine->parameters) {
    emit_text(emitter, i > 0 ? ", LamValue " : "LamValue ");
    emit_declarator(emitter, routine->parameters.items[i], unread);
  }
  if (routine->parameters.count < plan->width)
    emit_text(emitter, ", LAM_PAD%zu", plan->width - routine->parameters.count);
  emit_text(emitter, ") {");
  if (emitter->listing->wants_marks)
    listing_open_function(emitter->listing,
                          layout_describe(emitter->layout, plan, &emitter->namer));
}

static void emit_declarations(Emitter *emitter, Atoms locals, Atoms *unread) {
  VECTOR_EACH (i, &locals) {
    const size_t column = i % DECLARATIONS_PER_LINE;
    if (column == 0)
      listing_line(emitter->listing, emitter->depth, (Span){0});
    emit_text(emitter, column == 0 ? "LamValue " : ", ");
    emit_declarator(emitter, locals.items[i], unread);
    if (column + 1 == DECLARATIONS_PER_LINE || i + 1 == locals.count)
      emit_text(emitter, ";");
  }
}

void emit_function(Emitter *emitter, const Routine *routine) {
  const Span span = routine->plan->function->span;
  Atoms unread = routine->unread;
  emitter->quoted_line = 0;
  emit_text(emitter, "\n");
  emit_quotation(emitter, span);
  emit_heading(emitter, routine, &unread);
  emitter->depth = 1;
  emit_declarations(emitter, routine->locals, &unread);
  emit_steps(emitter, routine->steps);
  if (!routine->returns) {
    listing_line(emitter->listing, 1, (Span){0});
    emit_text(emitter, "return 0; /* not reached */");
  }
  emitter->depth = 0;
  emit_line(emitter, emitter->line_directives ? span : (Span){0});
  emit_text(emitter, "}");
}
