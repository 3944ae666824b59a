// The one place that knows where each kind of expression keeps its children, and the walks on that.
#include "syntax/tree.h"

size_t tree_child_count(const Expression *expression) {
  switch (expression->kind) {
  case EXPRESSION_VARIABLE:
  case EXPRESSION_PREDEFINED:
  case EXPRESSION_INTEGER:
  case EXPRESSION_BOOLEAN:
  case EXPRESSION_STRING:
  case EXPRESSION_CONSTRUCTOR:
    break;
  case EXPRESSION_LAMBDA:
  case EXPRESSION_MU:
  case EXPRESSION_UNARY:
  case EXPRESSION_PROJECT:
    return 1;
  case EXPRESSION_APPLY:
  case EXPRESSION_NEWVAR:
  case EXPRESSION_WHILE:
  case EXPRESSION_BINARY:
    return 2;
  case EXPRESSION_IF:
    return 3;
  case EXPRESSION_QUANTIFIER:
    return expression->quantifier.low == NULL ? 1 : 3;
  case EXPRESSION_TUPLE:
  case EXPRESSION_LIST:
    return expression->elements.count;
  case EXPRESSION_LET:
  case EXPRESSION_LETREC:
    return expression->let.definitions.count + 1;
  case EXPRESSION_MATCH:
    return expression->match.arms.count + 1;
  }
  return 0;
}

#define PICK(index, ...) ((Expression **[]){__VA_ARGS__}[index])

static Expression **child_place(Expression *node, size_t index) {
  switch (node->kind) {
  case EXPRESSION_LAMBDA:
    return &node->lambda.body;
  case EXPRESSION_MU:
    return &node->mu.body;
  case EXPRESSION_UNARY:
    return &node->unary.operand;
  case EXPRESSION_PROJECT:
    return &node->project.tuple;
  case EXPRESSION_APPLY:
    return PICK(index, &node->apply.function, &node->apply.argument);
  case EXPRESSION_NEWVAR:
    return PICK(index, &node->newvar.initial, &node->newvar.body);
  case EXPRESSION_WHILE:
    return PICK(index, &node->loop.condition, &node->loop.body);
  case EXPRESSION_BINARY:
    return PICK(index, &node->binary.left, &node->binary.right);
  case EXPRESSION_IF:
    return PICK(index, &node->branch.condition, &node->branch.consequent,
                &node->branch.alternative);
  case EXPRESSION_QUANTIFIER:
    return PICK(node->quantifier.low == NULL ? 2 : index, &node->quantifier.low,
                &node->quantifier.high, &node->quantifier.body);
  case EXPRESSION_LET:
  case EXPRESSION_LETREC:
    return index < node->let.definitions.count ? &node->let.definitions.items[index].value
                                               : &node->let.body;
  case EXPRESSION_MATCH:
    return index == 0 ? &node->match.subject : &node->match.arms.items[index - 1].body;
  default:
    return &node->elements.items[index];
  }
}

Expression *tree_child(const Expression *expression, size_t index) {
  return *child_place((Expression *)expression, index);
}

void tree_set_child(Expression *expression, size_t index, Expression *child) {
  *child_place(expression, index) = child;
}

void tree_pattern_binders(Arena *arena, const Pattern *pattern, Binders *binders) {
  if (pattern->kind == PATTERN_NAME)
    VECTOR_PUSH(arena, binders, pattern->binder);
  else if (tree_has_parts(pattern))
    VECTOR_EACH (i, &pattern->parts)
      tree_pattern_binders(arena, pattern->parts.items[i], binders);
}

void tree_defined_binders(Arena *arena, const Expression *let, Binders *binders) {
  VECTOR_EACH (i, &let->let.definitions)
    tree_pattern_binders(arena, let->let.definitions.items[i].pattern, binders);
}

void tree_each_use(const Expression *expression, void (*visit)(void *context, const Binder *binder),
                   void *context) {
  if (expression->kind == EXPRESSION_VARIABLE && expression->variable.binder != NULL)
    visit(context, expression->variable.binder);
  for (size_t i = 0; i < tree_child_count(expression); i++)
    tree_each_use(tree_child(expression, i), visit, context);
}
