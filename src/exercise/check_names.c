// A program may define a name twice, but an exercise may not. A reduction may have the name of a
// definition.
#include "exercise/check.h"

#include "syntax/tree.h"

static bool claim_name(Arena *arena, Map *seen, const Name *name, const Span *span,
                       Diagnostics *diagnostics) {
  const Span *earlier = map_get(seen, name);
  map_set(arena, seen, name, span);
  if (earlier == NULL)
    return true;
  diagnostic_report(diagnostics, SEVERITY_ERROR, *span, "%s is defined twice",
                    diagnostic_quote(arena, name->text));
  diagnostic_report(diagnostics, SEVERITY_NOTE, *earlier, "it is also defined here");
  return false;
}

bool check_names(Arena *arena, const Program *program, Diagnostics *diagnostics) {
  Map definitions = {0};
  Map reductions = {0};
  bool are_distinct = true;
  VECTOR_EACH (i, &program->items) {
    const Item *item = &program->items.items[i];
    if (item->kind == ITEM_REDUCTION)
      are_distinct &= claim_name(arena, &reductions, item->reduction->name, &item->reduction->span,
                                 diagnostics);
    for (size_t j = 0; tree_has_term(item) && j < item->defined.count; j++)
      are_distinct &= claim_name(arena, &definitions, item->defined.items[j]->name,
                                 &item->defined.items[j]->span, diagnostics);
  }
  return are_distinct;
}
