// The statements that build an object of several words: closures, thunks, frames and tuples.
#include "codegen/emitter.h"

// `accessor(object)[i] = value;` for each value.
static void emit_stores(Emitter *emitter, const char *accessor, const Atom *object,
                        const char *more, Atoms values, Span span) {
  VECTOR_EACH (i, &values) {
    emit_line(emitter, span);
    emit_text(emitter, "%s(", accessor);
    if (object != NULL)
      emit_atom(emitter, object);
    emit_text(emitter, "%s)[%zu] = ", more, i);
    emit_atom(emitter, values.items[i]);
    emit_text(emitter, ";");
  }
}

static void emit_empty_closure(Emitter *emitter, const Plan *plan) {
  Atom *variable = plan->function->variable;
  emit_line(emitter, plan->function->span);
  emit_target(emitter, variable);
  if (plan->storage == STORAGE_THUNK) {
    emit_text(emitter, " = lam_thunk(");
    emit_name(emitter, variable, "", false);
  } else if (plan->is_known) {
    emit_text(emitter, " = lam_closure(NULL");
  } else {
    emit_text(emitter, " = lam_closure(&");
    emit_name(emitter, variable, "_code", false);
  }
  emit_text(emitter, ", %zu);", plan->free.count);
}

// They may hold each other, so all are made before any is filled.
void emit_closures(Emitter *emitter, const Term *fix) {
  VECTOR_EACH (i, &fix->functions) {
    const Plan *plan = layout_plan(emitter->layout, fix->functions.items[i]);
    if (layout_is_allocated(plan))
      emit_empty_closure(emitter, plan);
  }
  VECTOR_EACH (i, &fix->functions) {
    const Plan *plan = layout_plan(emitter->layout, fix->functions.items[i]);
    if (layout_is_allocated(plan))
      emit_stores(emitter, plan->storage == STORAGE_THUNK ? "lam_delayed" : "lam_captured",
                  plan->function->variable, "", plan->free, plan->function->span);
  }
}

void emit_tuple(Emitter *emitter, const Term *let) {
  emit_line(emitter, let->span);
  if (let->operands.count == 2) {
    emit_template(emitter, "$r = lam_pair($0, $1);", let);
    return;
  }
  emit_template(emitter, "$r = lam_tuple($w);", let);
  emit_stores(emitter, "lam_fields", let->result,
              arena_format(emitter->arena, ", %zu", let->operands.count), let->operands, let->span);
}

void emit_push(Emitter *emitter, const Term *let) {
  const Plan *plan = layout_plan(emitter->layout, let->operands.items[0]->function);
  emit_line(emitter, let->span);
  emit_text(emitter, "lam_push(&");
  emit_name(emitter, plan->function->variable, "_code", false);
  emit_text(emitter, ", %zu);", plan->free.count);
  emit_stores(emitter, "lam_saved", NULL, "lam_roots.frame", plan->free, let->span);
}
