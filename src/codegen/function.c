// One C function: its prototype, its variables, the prologue that unpacks its free variables, and
// one or two versions of its body.
#include "codegen/emitter.h"

enum { DECLARATIONS_PER_LINE = 8 };

static void emit_declarator(Emitter *emitter, Atom *variable) {
  emit_target(emitter, variable);
  if (((VariableNote *)table_at(&emitter->variables, variable->id))->read_in != emitter->plan)
    emit_text(emitter, " LAM_UNUSED");
}

static Atoms incoming(Emitter *emitter, const Plan *plan) {
  return layout_arguments(emitter->layout, plan, plan->function->parameters);
}

static void emit_parameter(Emitter *emitter, const Plan *plan, Atom *parameter) {
  emit_text(emitter, "LamValue ");
  const bool is_self = parameter == plan->function->variable;
  if (is_self && plan->storage == STORAGE_NONE)
    emit_text(emitter, "self LAM_UNUSED");
  else if (is_self && plan->storage == STORAGE_FRAME)
    emit_text(emitter, "frame");
  else
    emit_declarator(emitter, parameter);
}

void emit_prototype(Emitter *emitter, const Plan *plan, bool opens_body) {
  const Atoms parameters = incoming(emitter, plan);
  const size_t named = parameters.count < plan->width ? parameters.count : plan->width;
  if (opens_body)
    emit_line(emitter, plan->function->span);
  else
    listing_line(emitter->listing, 0, (Span){0});
  emit_text(emitter, opens_body ? "static LamValue " : "LAM_LOCAL LamValue ");
  emit_name(emitter, plan->function->variable, "(", opens_body);
  for (size_t i = 0; i < (opens_body ? named : plan->width); i++) {
    emit_text(emitter, i > 0 ? ", " : "");
    if (opens_body)
      emit_parameter(emitter, plan, parameters.items[i]);
    else
      emit_text(emitter, "LamValue");
  }
  if (opens_body && named < plan->width)
    emit_text(emitter, ", LAM_PAD%zu", plan->width - named);
  emit_text(emitter, opens_body ? ") {" : ");");
}

static void emit_declarations(Emitter *emitter, size_t first) {
  for (size_t i = first; i < emitter->locals.count; i++) {
    const size_t column = (i - first) % DECLARATIONS_PER_LINE;
    if (column == 0)
      listing_line(emitter->listing, emitter->depth, (Span){0});
    emit_text(emitter, column == 0 ? "LamValue " : ", ");
    emit_declarator(emitter, emitter->locals.items[i]);
    if (column + 1 == DECLARATIONS_PER_LINE || i + 1 == emitter->locals.count)
      emit_text(emitter, ";");
  }
  for (size_t i = 0; i < emitter->hold_count; i++) {
    listing_line(emitter->listing, emitter->depth, (Span){0});
    emit_text(emitter, "LAM_HOLDER(%zu);", i);
  }
}

static void emit_unpacking(Emitter *emitter, const Plan *plan, size_t index) {
  emit_line(emitter, plan->function->span);
  emit_target(emitter, plan->free.items[index]);
  if (plan->storage == STORAGE_FRAME) {
    emit_text(emitter, " = lam_saved(frame)[%zu];", index);
    return;
  }
  const bool is_thunk = plan->storage == STORAGE_THUNK;
  emit_text(emitter, is_thunk ? " = lam_take(&lam_delayed(" : " = lam_captured(");
  emit_atom(emitter, plan->function->variable);
  emit_text(emitter, is_thunk ? ")[%zu]);" : ")[%zu];", index);
}

// Lets go of the object that held the free variables, now that they are in registers.
static void emit_release(Emitter *emitter, const Plan *plan) {
  const Function *function = plan->function;
  if (plan->storage == STORAGE_FRAME) {
    emit_line(emitter, function->span);
    emit_text(emitter, "lam_pop(frame, %zu);", plan->free.count);
  } else if (plan->storage == STORAGE_THUNK) {
    emit_line(emitter, function->span);
    emit_text(emitter, "lam_enter(");
    emit_atom(emitter, function->variable);
    emit_text(emitter, ", ");
    emit_site(emitter, function->span);
    emit_text(emitter, ");");
  } else if (plan->storage == STORAGE_CLOSURE && function->runs_once && !plan->is_known) {
    emit_line(emitter, function->span);
    emit_text(emitter, "lam_release_closure(");
    emit_atom(emitter, function->variable);
    emit_text(emitter, ", %zu);", plan->free.count);
  }
}

static void emit_prologue(Emitter *emitter, const Plan *plan) {
  const Atoms parameters = incoming(emitter, plan);
  for (size_t i = REGISTER_COUNT; i < parameters.count; i++) {
    emit_line(emitter, plan->function->span);
    emit_target(emitter, parameters.items[i]);
    emit_text(emitter, " = lam_take(&lam_roots.slots[%zu]);", i - REGISTER_COUNT);
  }
  for (size_t i = 0; plan->storage != STORAGE_ARGUMENTS && i < plan->free.count; i++)
    emit_unpacking(emitter, plan, i);
  emit_release(emitter, plan);
}

static void emit_body(Emitter *emitter, const Plan *plan) {
  const Function *function = plan->function;
  emitter->depth = 1;
  emitter->quotes_source = true;
  emit_prologue(emitter, plan);
  emitter->version = function->has_small_version ? VERSION_SMALL : VERSION_GENERAL;
  emit_term(emitter, function->body, NULL, true);
  if (emitter->bailouts.count > 0) {
    emitter->version = VERSION_GENERAL;
    emitter->quotes_source = false;
    emit_text(emitter, "\n");
    listing_line(emitter->listing, 1, (Span){0});
    emit_text(emitter, "/* The same again, for when an integer is not small. */");
    emit_term(emitter, function->body, NULL, false);
  }
  if (function->exit->uses == 0) {
    listing_line(emitter->listing, 1, (Span){0});
    emit_text(emitter, "return 0; /* not reached */");
  }
}

// Writes the function nowhere, until its variables and labels are all known. Returns how many of
// the variables are parameters.
static size_t rehearse(Emitter *emitter, const Plan *plan) {
  Listing *listing = emitter->listing;
  emitter->listing = &emitter->rehearsal;
  emitter->locals.count = emitter->bailouts.count = emitter->hold_count = 0;
  emit_prototype(emitter, plan, true);
  const size_t parameter_count = emitter->locals.count;
  do {
    emitter->rehearsal.text.length = 0;
    emitter->has_learned = false;
    emit_body(emitter, plan);
  } while (emitter->has_learned);
  emitter->listing = listing;
  return parameter_count;
}

void emit_function(Emitter *emitter, const Plan *plan) {
  emitter->plan = plan;
  const size_t parameter_count = rehearse(emitter, plan);
  emitter->depth = 0;
  emitter->quoted_line = 0;
  emit_text(emitter, "\n");
  emit_quotation(emitter, plan->function->span);
  emit_prototype(emitter, plan, true);
  if (emitter->listing->wants_marks)
    listing_open_function(emitter->listing,
                          layout_describe(emitter->layout, plan, &emitter->namer));
  emitter->depth = 1;
  emit_declarations(emitter, parameter_count);
  emit_body(emitter, plan);
  emitter->depth = 0;
  emit_line(emitter, emitter->line_directives ? plan->function->span : (Span){0});
  emit_text(emitter, "}");
}
