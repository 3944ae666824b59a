// Under `-g`, what a debugger shows. A function's steps are in a C function that has the name which
// the source gives it, and a variable for each name that it binds or uses. That is set whenever a
// variable of that name is. All else is spelt as no name of the source is.
//
//   y = copy(x)    =>    LamValue lam_t_3 = lam_t_2; y = LAM_SHOW(lam_t_3);
#include "codegen/emitter.h"
#include "cps/c_name.h"

#include <string.h>

static const char *spelling_of(const Emitter *emitter, const Atom *variable) {
  if (!emitter->ir->is_debugged || variable == NULL || variable->name == NULL)
    return NULL;
  return map_find(&emitter->shown.by_name, variable->name, strlen(variable->name));
}

static void add_name(Emitter *emitter, const Atom *variable) {
  Shown *shown = &emitter->shown;
  if (variable == NULL || variable->name == NULL || spelling_of(emitter, variable) != NULL)
    return;
  Text text = {.arena = emitter->arena};
  c_name_append(&text, variable->name);
  if (c_name_is_runtimes(text_string(&text)))
    return;
  if (c_name_is_reserved(text_string(&text)))
    text_append(&text, "_");
  while (map_find(&shown->taken, text.bytes, text.length) != NULL)
    text_append(&text, "_");
  char *spelling = arena_format(emitter->arena, "%s", text_string(&text));
  *map_place(emitter->arena, &shown->taken, spelling, text.length) = spelling;
  *map_place(emitter->arena, &shown->by_name, variable->name, strlen(variable->name)) = spelling;
  VECTOR_PUSH(emitter->arena, &shown->spellings, spelling);
}

static void add_result(void *emitter, Step *step) {
  add_name(emitter, step->result);
}

static void emit_head(Emitter *emitter, const Plan *plan) {
  emit_text(emitter, "LAM_SHOWN_FUNCTION %s(",
            namer_variable(&emitter->source_namer, plan->function->variable));
}

void emit_shown_wrapper(Emitter *emitter, const Plan *plan) {
  listing_line(emitter->listing, 0, (Span){0});
  emit_head(emitter, plan);
  emit_parameter_types(emitter, plan);
  emit_text(emitter, ");\nstatic LamValue ");
  emit_name(emitter, plan->function->variable, "(", false);
  for (size_t i = 0; i < plan->width; i++)
    emit_text(emitter, "%sLamValue _%zu", i > 0 ? ", " : "", i);
  emit_text(emitter, ") { LAM_TAIL %s(",
            namer_variable(&emitter->source_namer, plan->function->variable));
  for (size_t i = 0; i < plan->width; i++)
    emit_text(emitter, "%sLAM_SHOW(_%zu)", i > 0 ? ", " : "", i);
  emit_text(emitter, "); }");
}

void emit_shown_parameters(Emitter *emitter, const Routine *routine) {
  Shown *shown = &emitter->shown;
  *shown = (Shown){0};
  emit_head(emitter, routine->plan);
  VECTOR_EACH (i, &routine->parameters) {
    if (i > 0 || !layout_takes_self(routine->plan))
      add_name(emitter, routine->parameters.items[i]);
    if (shown->spellings.count == i)
      VECTOR_PUSH(emitter->arena, &shown->spellings, arena_format(emitter->arena, "_%zu", i));
    emit_text(emitter, "%sLamVariable %s", i > 0 ? ", " : "", shown->spellings.items[i]);
  }
  lower_each(routine->steps, add_result, emitter);
}

void emit_shown_locals(Emitter *emitter, const Routine *routine) {
  const Shown *shown = &emitter->shown;
  VECTOR_EACH (i, &shown->spellings) {
    if (i >= routine->parameters.count) {
      emit_text(emitter, " LamVariable %s LAM_UNUSED = LAM_UNBOUND;", shown->spellings.items[i]);
      continue;
    }
    emit_text(emitter, " LamValue ");
    emit_declarator(emitter, routine->declared.items[i]);
    emit_text(emitter, " = LAM_UNSHOW(%s);", shown->spellings.items[i]);
  }
  emit_text(emitter, " lam_arrive();");
}

static void emit_update(Emitter *emitter, const Atom *variable) {
  const char *spelling = spelling_of(emitter, variable);
  if (spelling == NULL)
    return;
  emit_text(emitter, " %s = LAM_SHOW(", spelling);
  emit_atom(emitter, variable);
  emit_text(emitter, ");");
}

void emit_shown_updates(Emitter *emitter, const Step *step) {
  emit_update(emitter, step->result);
  VECTOR_EACH (i, &step->listed)
    emit_update(emitter, step->listed.items[i]);
}
