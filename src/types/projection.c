// `e.k`. No type says "a tuple of at least k components", so a projection whose tuple is still a
// variable waits until the enclosing definition ends.
//
//   (\p. p.1) (1, true)     int: the argument tells the width, after `p.1` has been met
//   \p. p.1                 is refused
#include "types/infer.h"

#include "types/record.h"
#include "types/show.h"
#include "types/unify.h"

static size_t written_index(const Typing *typing, const Expression *expression) {
  return expression->project.index + typing->program->tuple_base;
}

static _Noreturn void refuse_tuple(Typing *typing, const Expression *expression, Type *tuple) {
  TypeStore *store = &typing->store;
  TypeNamer namer = show_begin(store);
  const char *found = show_type(&namer, tuple, SHOW_LINE);
  diagnostic_report(store->diagnostics, SEVERITY_ERROR, expression->project.tuple->span,
                    "this has type %s, but a tuple with a component %zu is needed", found,
                    written_index(typing, expression));
  show_origin(store, &namer, tuple);
  type_refuse(store);
}

static _Noreturn void refuse_unknown_width(Typing *typing, const Expression *expression) {
  diagnostic_report(typing->store.diagnostics, SEVERITY_ERROR, expression->span,
                    "'.%zu' needs the width of this tuple, and its definition does not tell; "
                    "take the tuple apart with a pattern such as '(x, _)'",
                    written_index(typing, expression));
  type_refuse(&typing->store);
}

// NULL while nothing is known of the tuple.
static Type *component_of(Typing *typing, const Expression *expression, Type *tuple) {
  tuple = type_find(tuple);
  if (tuple->kind == TYPE_VARIABLE)
    return NULL;
  if (tuple->kind != TYPE_TUPLE || expression->project.index >= tuple->part_count)
    refuse_tuple(typing, expression, tuple);
  return tuple->parts[expression->project.index];
}

Type *infer_projection(Typing *typing, const Expression *expression, Type *tuple) {
  Type *component = component_of(typing, expression, tuple);
  if (component == NULL) {
    component = type_variable(&typing->store);
    VECTOR_PUSH(typing->store.arena, &typing->projections,
                (Projection){expression, tuple, component});
    record_waiting(typing, expression, true);
  }
  return component;
}

static bool decide(Typing *typing, Projection projection) {
  TypeStore *store = &typing->store;
  type_spend(store, 1);
  Type *component = component_of(typing, projection.expression, projection.tuple);
  if (component == NULL)
    return false;
  unify(store, projection.expression->span, component, projection.component);
  record_waiting(typing, projection.expression, false);
  return true;
}

// Deciding one may tell the width of another, so this goes round while it learns something.
void infer_waiting_projections(Typing *typing, size_t first) {
  Projection *waiting = typing->projections.items;
  while (typing->projections.count > first) {
    size_t kept = first;
    for (size_t i = first; i < typing->projections.count; i++)
      if (!decide(typing, waiting[i]))
        waiting[kept++] = waiting[i];
    if (kept == typing->projections.count)
      refuse_unknown_width(typing, waiting[first].expression);
    typing->projections.count = kept;
  }
}
