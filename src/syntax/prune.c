// A term names only what it or an earlier one defines, so one pass from the end is enough.
#include "syntax/prune.h"

#include "support/table.h"
#include "syntax/tree.h"

static void mark(void *needed, const Binder *binder) {
  *(bool *)table_at(needed, binder->index) = true;
}

static bool is_needed(Table *needed, const Expression *let) {
  Binders binders = {0};
  tree_defined_binders(needed->arena, let, &binders);
  VECTOR_EACH (i, &binders)
    if (*(bool *)table_at(needed, binders.items[i]->index))
      return true;
  return false;
}

Expressions prune_terms(Arena *arena, const Program *program, bool *is_optional) {
  Table needed = TABLE_OF(bool, arena_create());
  for (size_t i = program->terms.count; i-- > 0;) {
    is_optional[i] = is_optional[i] && !is_needed(&needed, program->terms.items[i]);
    if (!is_optional[i])
      tree_each_use(program->terms.items[i], mark, &needed);
  }
  arena_destroy(needed.arena);
  Expressions kept = {0};
  VECTOR_EACH (i, &program->terms)
    if (!is_optional[i])
      VECTOR_PUSH(arena, &kept, program->terms.items[i]);
  return kept;
}

Expressions prune_before(Arena *arena, Expressions earlier, Expression *term) {
  Program program = {0};
  bool *is_optional = ARENA_ARRAY(arena, bool, earlier.count + 1);
  VECTOR_EACH (i, &earlier) {
    if (tree_is_open(earlier.items[i])) {
      is_optional[program.terms.count] = true;
      VECTOR_PUSH(arena, &program.terms, earlier.items[i]);
    }
  }
  VECTOR_PUSH(arena, &program.terms, term);
  return prune_terms(arena, &program, is_optional);
}
