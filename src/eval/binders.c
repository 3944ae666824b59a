// The binding structure of expressions, for the passes that treat all forms alike.
#include "eval/binders.h"

#include "syntax/tree.h"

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
    tree_defined_binders(arena, expression, binders);
}

bool binders_close_before(const Expression *expression, size_t child) {
  return expression->kind == EXPRESSION_MATCH && child > 0;
}
