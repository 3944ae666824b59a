// The binding structure of expressions, for the passes that treat all forms alike.
#include "syntax/binders.h"

#include "syntax/tree.h"

void binders_opened_at(Arena *arena, const Expression *expression, size_t child, Binders *binders) {
  const ExpressionKind kind = expression->kind;
  if (kind == EXPRESSION_LAMBDA)
    tree_pattern_binders(arena, expression->lambda.parameter, binders);
  else if (kind == EXPRESSION_MU)
    VECTOR_PUSH(arena, binders, expression->mu.binder);
  else if (kind == EXPRESSION_NEWVAR && child == 1)
    VECTOR_PUSH(arena, binders, expression->newvar.binder);
  else if (kind == EXPRESSION_QUANTIFIER && child + 1 == tree_child_count(expression))
    VECTOR_PUSH(arena, binders, expression->quantifier.binder);
  else if (kind == EXPRESSION_MATCH && child > 0)
    tree_pattern_binders(arena, expression->match.arms.items[child - 1].pattern, binders);
  else if ((kind == EXPRESSION_LETREC && child == 0) ||
           (kind == EXPRESSION_LET && child == expression->let.definitions.count))
    tree_defined_binders(arena, expression, binders);
}

bool binders_close_before(const Expression *expression, size_t child) {
  return expression->kind == EXPRESSION_MATCH && child > 0;
}

static Binder *renew(Arena *arena, const Binder *binder) {
  Binder *copy = tree_binder(arena, binder->span, binder->name);
  copy->annotation = binder->annotation;
  return copy;
}

static Pattern *renew_pattern(Arena *arena, const Pattern *pattern) {
  Pattern *copy = tree_pattern(arena, *pattern);
  if (pattern->kind == PATTERN_NAME) {
    copy->binder = renew(arena, pattern->binder);
  } else if (tree_has_parts(pattern)) {
    copy->parts = (Patterns){0};
    VECTOR_EACH (i, &pattern->parts)
      VECTOR_PUSH(arena, &copy->parts, renew_pattern(arena, pattern->parts.items[i]));
  }
  return copy;
}

Expression *binders_renew(Arena *arena, const Expression *expression) {
  Expression *node = tree_copy_node(arena, expression);
  if (node->kind == EXPRESSION_LAMBDA) {
    node->lambda.parameter = renew_pattern(arena, node->lambda.parameter);
  } else if (node->kind == EXPRESSION_MU) {
    node->mu.binder = renew(arena, node->mu.binder);
  } else if (node->kind == EXPRESSION_NEWVAR) {
    node->newvar.binder = renew(arena, node->newvar.binder);
  } else if (node->kind == EXPRESSION_QUANTIFIER) {
    node->quantifier.binder = renew(arena, node->quantifier.binder);
  } else if (tree_has_definitions(node)) {
    Definition *definitions = node->let.definitions.items;
    VECTOR_EACH (i, &node->let.definitions)
      definitions[i].pattern = renew_pattern(arena, definitions[i].pattern);
  } else if (node->kind == EXPRESSION_MATCH) {
    Arm *arms = node->match.arms.items;
    VECTOR_EACH (i, &node->match.arms)
      arms[i].pattern = renew_pattern(arena, arms[i].pattern);
  }
  return node;
}
