// Each place gets a copy of its own, so that renaming a binder in one leaves the others alone.
#include "syntax/substitute.h"

#include "syntax/binders.h"
#include "syntax/node.h"
#include "syntax/tree.h"

typedef struct {
  Arena *arena;
  Map renewed;     // from each binder so far to its copy
  Binders binders; // scratch
} Copier;

static void pair_binders(Copier *copier, const Expression *original, Expression *copy) {
  Binders *binders = &copier->binders;
  binders->count = 0;
  node_binders(copier->arena, NODE((Expression *)original), binders);
  const size_t count = binders->count;
  node_binders(copier->arena, NODE(copy), binders);
  for (size_t i = 0; i < count; i++)
    map_set(copier->arena, &copier->renewed, binders->items[i], binders->items[count + i]);
}

static Expression *copy_tree(Copier *copier, const Expression *expression) {
  Expression *copy = binders_renew(copier->arena, expression);
  if (copy->kind == EXPRESSION_VARIABLE) {
    Binder *renewed = map_get(&copier->renewed, copy->variable.binder);
    if (renewed != NULL)
      copy->variable.binder = renewed;
  }
  pair_binders(copier, expression, copy);
  for (size_t i = 0; i < tree_child_count(copy); i++)
    tree_set_child(copy, i, copy_tree(copier, tree_child(expression, i)));
  return copy;
}

Expression *substitute_copy(Arena *arena, const Expression *expression) {
  return copy_tree(&(Copier){.arena = arena}, expression);
}

void substitute_at(Arena *arena, Expression *node, const Expression *term) {
  *node = *substitute_copy(arena, term);
}

void substitute_uses(Arena *arena, Expression *body, const Binder *binder, const Expression *term) {
  if (body->kind == EXPRESSION_VARIABLE && body->variable.binder == binder)
    substitute_at(arena, body, term);
  else
    for (size_t i = 0; i < tree_child_count(body); i++)
      substitute_uses(arena, tree_child(body, i), binder, term);
}
