// A binder comes before its uses, so one walk that remembers the binders it has passed is enough.
#include "syntax/free.h"

#include "support/text.h"
#include "syntax/tree.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  Arena *arena;
  Map passed;
  Binders binders; // scratch
  FreeVariables found;
} Search;

static bool is_free(const Search *search, const Expression *expression) {
  if (expression == NULL || expression->kind != EXPRESSION_VARIABLE)
    return false;
  const Binder *binder = expression->variable.binder;
  return binder == NULL || (binder->definition == NULL && map_get(&search->passed, binder) == NULL);
}

static void visit(Search *search, Node node) {
  if (is_free(search, node.expression))
    VECTOR_PUSH(search->arena, &search->found.all, node.expression);
  if (is_free(search, node_assigned(node)))
    VECTOR_PUSH(search->arena, &search->found.assigned, node_assigned(node));
  search->binders.count = 0;
  node_binders(search->arena, node, &search->binders);
  VECTOR_EACH (i, &search->binders)
    map_set(search->arena, &search->passed, search->binders.items[i], search);
  for (size_t i = 0; i < node_child_count(node); i++)
    visit(search, node_child(node, i));
}

FreeVariables free_variables(Arena *arena, Node tree) {
  Search search = {.arena = arena};
  visit(&search, tree);
  return search.found;
}

static int compare_spellings(const void *first, const void *second) {
  return strcmp(*(const char *const *)first, *(const char *const *)second);
}

const char *free_list_names(Arena *arena, Expressions variables) {
  const char **names = ARENA_ARRAY(arena, const char *, variables.count + 1);
  VECTOR_EACH (i, &variables)
    names[i] = variables.items[i]->variable.name->text;
  qsort((void *)names, variables.count, sizeof *names, compare_spellings);
  Text list = {.arena = arena};
  VECTOR_EACH (i, &variables)
    if (i == 0 || strcmp(names[i - 1], names[i]) != 0)
      text_format(&list, " %s", names[i]);
  return text_string(&list);
}

size_t free_count_uses(const Expression *expression, const Binder *binder) {
  size_t count = expression->kind == EXPRESSION_VARIABLE && expression->variable.binder == binder;
  for (size_t i = 0; i < tree_child_count(expression); i++)
    count += free_count_uses(tree_child(expression, i), binder);
  return count;
}
