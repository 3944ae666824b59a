// Needs a resolved term; leaves one that can be compared with another, whatever each abbreviates.
//
//   with  I x = x,     I 2     becomes     (\x. x) (\f x. f (f x))
#include "exercise/expand.h"

#include "reduce/redex.h"
#include "syntax/free.h"
#include "syntax/rename.h"
#include "syntax/substitute.h"
#include "syntax/tree.h"

// A recursive definition has no end, and stays a name.
static bool is_abbreviation(const Expression *term) {
  if (term->kind != EXPRESSION_VARIABLE || redex_kind(term) != REDEX_DELTA)
    return term->kind == EXPRESSION_INTEGER;
  return free_count_uses(term->variable.binder->definition, term->variable.binder) == 0;
}

static bool expand_within(Arena *arena, Expression *term, size_t *size) {
  while (is_abbreviation(term)) {
    if (!redex_contract(arena, term, *size))
      return false;
    *size += node_size(NODE(term));
  }
  for (size_t i = 0; i < tree_child_count(term); i++)
    if (!expand_within(arena, tree_child(term, i), size))
      return false;
  return true;
}

Expansion expand_term(Arena *arena, const Expression *term) {
  Expression *copy = substitute_copy(arena, term);
  if (!expand_within(arena, copy, &(size_t){0}))
    return (Expansion){0};
  return (Expansion){copy, rename_apart(arena, NODE(copy), DIALECT_PURE)};
}
