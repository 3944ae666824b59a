// Needs a survey from before a pass; leaves what the pass made a region keep alive. A region is the
// body of a function, or of a label that a call returns to. It holds the variables from outside
// that it uses. This change is refused, since `f` would hold `x`, which may be large:
//
//   let b = less(x, 1)          fun f(y) =
//   fun f(y) =            =>      let b = less(x, 1)
//     return(b)                   return(b)
#include "cps/retention.h"

#include "support/map.h"

typedef struct {
  uint32_t id, order; // variables of a lower order are from outside
} Region;

// A region holds `result`, which was worked out from `operand`.
typedef struct {
  Region region;
  Primitive primitive;
  const Atom *result, *operand;
  uint32_t place; // in the source
} Narrowed;

struct Retention {
  Arena *arena;
  Map held;     // by region and variable
  Map narrowed; // the terms that narrow a held variable: by region, variable and primitive
  Map places;   // by the place in the source, and the primitive, of each term that narrows
  VECTOR(Narrowed) results;
};

typedef struct {
  uint32_t region, variable, primitive;
} Key;

static void add(Retention *retention, Map *map, Key key, Term *term) {
  *map_place(retention->arena, map, &key, sizeof key) = term;
}

static const Term *find(const Map *map, Key key) {
  return map_find(map, &key, sizeof key);
}

static Key place_of(const Term *term) {
  return (Key){term->span.start, term->span.end, term->operation.primitive};
}

static bool narrows(const Term *term) {
  if (term == NULL || (term->kind != TERM_LET && term->kind != TERM_IF))
    return false;
  return primitive_is_test(term->operation.primitive) || ir_is_projection(term);
}

static void note_held(Retention *retention, Region region, Term *user, const Atom *variable) {
  const Term *source = variable->definition;
  add(retention, &retention->held, (Key){region.id, variable->id, 0}, user);
  if (narrows(user))
    add(retention, &retention->narrowed, (Key){region.id, variable->id, user->operation.primitive},
        user);
  for (size_t i = 0; narrows(source) && i < source->operands.count; i++)
    VECTOR_PUSH(retention->arena, &retention->results,
                (Narrowed){region, source->operation.primitive, variable, source->operands.items[i],
                           source->span.start});
}

static void survey(Retention *retention, Term *term, Region region) {
  if (narrows(term))
    add(retention, &retention->places, place_of(term), term);
  VECTOR_EACH (i, &term->operands)
    if (term->operands.items[i]->sort == ATOM_VARIABLE &&
        term->operands.items[i]->order < region.order)
      note_held(retention, region, term, term->operands.items[i]);
  for (size_t i = 0; term->kind == TERM_FIX && i < term->functions.count; i++) {
    const Function *function = term->functions.items[i];
    survey(retention, function->body, (Region){function->variable->id, function->exit->order});
  }
  IR_EACH_OWN_CHILD (child, term) {
    const bool follows_call =
        term->kind == TERM_LABEL && child != &term->next && term->label->calls > 0;
    survey(retention, *child,
           follows_call ? (Region){term->label->id, term->label->order} : region);
  }
}

Retention *retention_survey(const Ir *ir, Arena *arena) {
  Retention *retention = ARENA_NEW(arena, Retention);
  retention->arena = arena;
  survey(retention, ir->main->body, (Region){ir->main->variable->id, 0});
  return retention;
}

const char *retention_check(const Retention *before, const Ir *ir, Arena *arena) {
  const Retention *after = retention_survey(ir, arena);
  VECTOR_EACH (i, &before->results) {
    const Narrowed *was = &before->results.items[i];
    const uint32_t region = was->region.id;
    const Term *again = find(&after->narrowed, (Key){region, was->operand->id, was->primitive});
    // The region may have taken in code that it only jumped to, and that does the like by chance.
    if (again != NULL &&
        (again->span.start == was->place || !find(&before->places, place_of(again))) &&
        !find(&before->held, (Key){region, was->operand->id, 0}) &&
        !find(&after->held, (Key){region, was->result->id, 0}))
      return arena_format(arena, "%s is kept alive in the place of its %s",
                          was->operand->name != NULL ? was->operand->name : "a temporary",
                          primitive_info(was->primitive)->name);
  }
  return NULL;
}
