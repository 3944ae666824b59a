// Each expression has a list of binders, innermost first, which shares its tail with its parent's.
#include "syntax/scopes.h"

#include "syntax/binders.h"
#include "syntax/tree.h"

#include <stdlib.h>

struct InScope {
  Binder *binder;
  const InScope *outer;
  size_t depth; // the length of the list from here
};

typedef VECTOR(const InScope *) Entries;

static const InScope *extend(Arena *arena, const InScope *outer, Binders binders) {
  VECTOR_EACH (i, &binders) {
    InScope *inner = ARENA_NEW(arena, InScope);
    *inner = (InScope){binders.items[i], outer, outer == NULL ? 1 : outer->depth + 1};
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
  const InScope *before = scopes->defined;
  visit(scopes, term, before);
  if (is_kept && tree_is_open(term))
    scopes->defined = map_get(&scopes->by_expression, term->let.body);
  for (const InScope *entry = scopes->defined; entry != before; entry = entry->outer)
    map_set(scopes->arena, &scopes->by_definition, entry->binder, entry);
}

// Takes entries innermost first, and gives the binders that no earlier one hides, outermost first.
static Binders visible(Arena *arena, Entries entries) {
  Map seen = {0};
  Binders inside_out = {0};
  VECTOR_EACH (i, &entries) {
    Binder *binder = entries.items[i]->binder;
    void **is_seen = map_place(arena, &seen, binder->name->text, binder->name->length);
    if (*is_seen == NULL)
      VECTOR_PUSH(arena, &inside_out, binder);
    *is_seen = binder;
  }
  Binders binders = {0};
  while (inside_out.count > 0)
    VECTOR_PUSH(arena, &binders, VECTOR_POP(&inside_out));
  return binders;
}

Binders scopes_at(Arena *arena, const Scopes *scopes, const Expression *expression) {
  Entries entries = {0};
  for (const InScope *next = map_get(&scopes->by_expression, expression); next != NULL;
       next = next->outer)
    VECTOR_PUSH(arena, &entries, next);
  return visible(arena, entries);
}

static int innermost_first(const void *left, const void *right) {
  const size_t first = (*(const InScope *const *)left)->depth;
  const size_t second = (*(const InScope *const *)right)->depth;
  return (first < second) - (first > second);
}

// A list has the local binders first, and then what the terms up to its own define.
Binders scopes_at_among(Arena *arena, const Scopes *scopes, const Expression *expression,
                        Binders wanted) {
  Entries entries = {0};
  const InScope *next = map_get(&scopes->by_expression, expression);
  for (; next != NULL && map_get(&scopes->by_definition, next->binder) == NULL; next = next->outer)
    VECTOR_PUSH(arena, &entries, next);
  VECTOR_EACH (i, &wanted) {
    const InScope *entry = map_get(&scopes->by_definition, wanted.items[i]);
    if (entry != NULL && next != NULL && entry->depth <= next->depth)
      VECTOR_PUSH(arena, &entries, entry);
  }
  if (entries.count > 0)
    qsort((void *)entries.items, entries.count, sizeof *entries.items, innermost_first);
  return visible(arena, entries);
}
