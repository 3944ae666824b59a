// The binding structure of expressions, for the passes that treat all forms alike.
#include "eval/binders.h"

#include "syntax/tree.h"

static void add_definitions(Arena *arena, const Definitions *definitions, Binders *binders) {
  VECTOR_EACH (i, definitions)
    tree_pattern_binders(arena, definitions->items[i].pattern, binders);
}

void binders_opened_at(Arena *arena, const Expression *expression, size_t child, Binders *binders) {
  const ExpressionKind kind = expression->kind;
  if (kind == EXPRESSION_LAMBDA)
    tree_pattern_binders(arena, expression->lambda.parameter, binders);
  else if (kind == EXPRESSION_MU)
    VECTOR_PUSH(arena, binders, expression->mu.binder);
  else if (kind == EXPRESSION_NEWVAR && child == 1)
    VECTOR_PUSH(arena, binders, expression->newvar.binder);
  else if (kind == EXPRESSION_MATCH && child > 0)
    tree_pattern_binders(arena, expression->match.arms.items[child - 1].pattern, binders);
  else if ((kind == EXPRESSION_LETREC && child == 0) ||
           (kind == EXPRESSION_LET && child == expression->let.definitions.count))
    add_definitions(arena, &expression->let.definitions, binders);
}

bool binders_close_before(const Expression *expression, size_t child) {
  return expression->kind == EXPRESSION_MATCH && child > 0;
}

Expression *binders_enclose(Arena *arena, const Expression *definition, Expression *body,
                            size_t *forms) {
  if (!tree_has_definitions(definition))
    return body;
  if (forms != NULL)
    ++*forms;
  Expression *copy = tree_copy_node(arena, definition);
  copy->let.body = binders_enclose(arena, definition->let.body, body, forms);
  return copy;
}
