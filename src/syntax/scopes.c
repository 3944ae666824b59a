// Each expression has a list of binders, innermost first, which shares its tail with its parent's.
#include "syntax/scopes.h"

#include "syntax/binders.h"
#include "syntax/tree.h"

struct InScope {
  Binder *binder;
  const InScope *outer;
};

static const InScope *extend(Arena *arena, const InScope *outer, Binders binders) {
  VECTOR_EACH (i, &binders) {
    InScope *inner = ARENA_NEW(arena, InScope);
    *inner = (InScope){binders.items[i], outer};
    outer = inner;
  }
  return outer;
}

static void visit(Scopes *scopes, const Expression *expression, const InScope *outer) {
  map_set(scopes->arena, &scopes->by_expression, expression, outer);
  const InScope *inner = outer;
  for (size_t i = 0; i < tree_child_count(expression); i++) {
    Binders opened = {0};
    binders_opened_at(scopes->arena, expression, i, &opened);
    inner = extend(scopes->arena, binders_close_before(expression, i) ? outer : inner, opened);
    visit(scopes, tree_child(expression, i), inner);
  }
}

void scopes_add(Scopes *scopes, const Expression *term, bool is_kept) {
  visit(scopes, term, scopes->defined);
  if (is_kept && tree_is_open(term))
    scopes->defined = map_get(&scopes->by_expression, term->let.body);
}

Binders scopes_at(Arena *arena, const Scopes *scopes, const Expression *expression) {
  Map seen = {0};
  Binders inside_out = {0};
  for (const InScope *next = map_get(&scopes->by_expression, expression); next != NULL;
       next = next->outer) {
    void **is_seen = map_place(arena, &seen, next->binder->name->text, next->binder->name->length);
    if (*is_seen == NULL)
      VECTOR_PUSH(arena, &inside_out, next->binder);
    *is_seen = next->binder;
  }
  Binders binders = {0};
  while (inside_out.count > 0)
    VECTOR_PUSH(arena, &binders, VECTOR_POP(&inside_out));
  return binders;
}
