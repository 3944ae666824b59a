// Items and terms: what they define, and programs that are made of another's terms.
#include "syntax/tree.h"

#include <string.h>

Program *tree_with_term(Arena *arena, const Program *program, Expression *term) {
  Program *copy = ARENA_NEW(arena, Program);
  *copy = *program;
  copy->terms = (Expressions){0};
  copy->items = (Items){0};
  VECTOR_PUSH(arena, &copy->terms, term);
  return copy;
}

Program *tree_with_open_lets(Arena *arena, const Program *program) {
  Program *opened = tree_with_term(arena, program, program->terms.items[0]);
  while (tree_has_definitions(VECTOR_LAST(&opened->terms))) {
    const Expression *let = VECTOR_POP(&opened->terms);
    Item item = {ITEM_LET, .term = tree_open_let(arena, let->kind, let->span, let->let.definitions),
                 .term_count = opened->terms.count + 1};
    tree_defined_binders(arena, let, &item.defined);
    tree_mark_definitions(arena, let);
    VECTOR_PUSH(arena, &opened->items, item);
    VECTOR_PUSH(arena, &opened->terms, item.term);
    VECTOR_PUSH(arena, &opened->terms, let->let.body);
  }
  return opened;
}

const Expression *tree_last_expression(const Program *program) {
  for (size_t i = program->terms.count; i-- > 0;)
    if (!tree_is_open(program->terms.items[i]))
      return program->terms.items[i];
  return NULL;
}

bool tree_has_term(const Item *item) {
  return item->kind == ITEM_EXPRESSION || item->kind == ITEM_DEFINITION || item->kind == ITEM_LET;
}

bool tree_item_fixes(const Item *item, const char *name) {
  for (size_t i = 0; !tree_has_term(item) && i < item->defined.count; i++)
    if (strcmp(item->defined.items[i]->name->text, name) == 0)
      return true;
  return false;
}

bool tree_joins_run(Dialect dialect, const Item *item) {
  if (item->kind != ITEM_DEFINITION || dialect == DIALECT_PURE)
    return false;
  return dialect == DIALECT_NORMAL || tree_is_function(&item->term->let.definitions.items[0]);
}

void tree_item_binders(Arena *arena, const Item *item, Binders *binders) {
  if (item->kind == ITEM_DEFINITION || item->kind == ITEM_LET)
    tree_defined_binders(arena, item->term, binders);
  for (size_t i = 0; item->kind == ITEM_DATA && i < item->type->constructors.count; i++)
    VECTOR_PUSH(arena, binders, item->type->constructors.items[i]->binder);
}

void tree_mark_definitions(Arena *arena, const Expression *let) {
  VECTOR_EACH (i, &let->let.definitions) {
    Binders binders = {0};
    tree_pattern_binders(arena, let->let.definitions.items[i].pattern, &binders);
    VECTOR_EACH (j, &binders)
      binders.items[j]->definition = let->let.definitions.items[i].value;
  }
}
