// Under `-g`, the variables that a debugger shows. A function has one for each name of the source,
// which is set whenever a variable of that name is; those have no names of their own.
#include "codegen/emitter.h"
#include "cps/c_name.h"

#include <string.h>

typedef struct {
  Emitter *emitter;
  Map globals; // the spellings of those that the function mentions
} Survey;

static void note_global(Survey *survey, const Atom *atom) {
  const char *spelling = namer_global(&survey->emitter->namer, atom);
  if (spelling != NULL)
    *map_place(survey->emitter->arena, &survey->globals, spelling, strlen(spelling)) = survey;
}

static void note_globals(void *context, Step *step) {
  if (step->plan != NULL)
    note_global(context, step->plan->function->variable);
  if (step->operation.variant != NULL)
    note_global(context, step->operation.variant->name);
  VECTOR_EACH (i, &step->operands) {
    const Atom *operand = step->operands.items[i];
    note_global(context, operand->sort == ATOM_CONSTANT ? operand->variant->name : operand);
  }
}

static const char *spelling_of(const Emitter *emitter, const Atom *variable) {
  if (!emitter->is_debugged || variable == NULL || variable->name == NULL)
    return NULL;
  return map_find(&emitter->shown.by_name, variable->name, strlen(variable->name));
}

static void add_name(Survey *survey, const Atom *variable) {
  Emitter *emitter = survey->emitter;
  Shown *shown = &emitter->shown;
  if (variable == NULL || variable->name == NULL || spelling_of(emitter, variable) != NULL)
    return;
  Text text = {.arena = emitter->arena};
  c_name_append(&text, variable->name);
  if (strncmp(text_string(&text), "lam_", strlen("lam_")) == 0)
    return;
  if (c_name_is_reserved(text_string(&text)))
    text_append(&text, "_");
  while (map_find(&survey->globals, text.bytes, text.length) != NULL)
    text_append(&text, "_");
  char *spelling = arena_format(emitter->arena, "%s", text_string(&text));
  *map_place(emitter->arena, &survey->globals, spelling, text.length) = survey;
  *map_place(emitter->arena, &shown->by_name, variable->name, strlen(variable->name)) = spelling;
  VECTOR_PUSH(emitter->arena, &shown->spellings, spelling);
}

static void add_result(void *context, Step *step) {
  add_name(context, step->result);
}

void emit_shown_parameters(Emitter *emitter, const Routine *routine) {
  Survey survey = {.emitter = emitter};
  Shown *shown = &emitter->shown;
  *shown = (Shown){0};
  lower_each(routine->steps, note_globals, &survey);
  VECTOR_EACH (i, &routine->parameters) {
    const size_t count = shown->spellings.count;
    if (i > 0 || !layout_takes_self(routine->plan))
      add_name(&survey, routine->parameters.items[i]);
    if (shown->spellings.count == count)
      VECTOR_PUSH(emitter->arena, &shown->spellings,
                  arena_format(emitter->arena, "lam_argument%zu", i));
    emit_text(emitter, "%sLamVariable %s", i > 0 ? ", " : "", shown->spellings.items[i]);
  }
  lower_each(routine->steps, add_result, &survey);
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
    emit_text(emitter, " = %s;", shown->spellings.items[i]);
  }
  emit_text(emitter, " lam_arrive();");
}

static void emit_update(Emitter *emitter, const Atom *variable) {
  const char *spelling = spelling_of(emitter, variable);
  if (spelling == NULL)
    return;
  emit_text(emitter, " %s = ", spelling);
  emit_atom(emitter, variable);
  emit_text(emitter, ";");
}

void emit_shown_updates(Emitter *emitter, const Step *step) {
  emit_update(emitter, step->result);
  VECTOR_EACH (i, &step->listed)
    emit_update(emitter, step->listed.items[i]);
}
