// Applications: what they call, and what a fault says of them. Needs resolved trees.
#include "syntax/tree.h"

#include "lambda.h"

size_t tree_arity(const Expression *expression) {
  if (expression->kind == EXPRESSION_CONSTRUCTOR)
    return expression->constructor->fields.count;
  if (expression->kind != EXPRESSION_PREDEFINED || expression->predefined >= PREDEFINED_ERROR)
    return 0;
  const Predefined which = expression->predefined;
  return which == PREDEFINED_EQUAL || which == PREDEFINED_COMPARE ? 2 : 1;
}

const Expression *tree_head(const Expression *expression, size_t most, size_t *count) {
  for (*count = 0; *count < most && expression->kind == EXPRESSION_APPLY; ++*count)
    expression = expression->apply.function;
  return expression;
}

bool tree_is_construction(const Expression *expression) {
  size_t count;
  const Expression *head = tree_head(expression, SIZE_MAX, &count);
  return head->kind == EXPRESSION_CONSTRUCTOR && count <= tree_arity(head);
}

CallNames tree_call_names(const Expression *call) {
  const Binder *within = call->kind == EXPRESSION_APPLY ? call->apply.within : NULL;
  const Expression *head = tree_head(call, SIZE_MAX, &(size_t){0});
  return (CallNames){within != NULL ? within->name->text : NULL,
                     head->kind == EXPRESSION_VARIABLE ? head->variable.name->text : NULL};
}

const char *tree_call_hint(const Expression *call) {
  if (call->kind != EXPRESSION_APPLY)
    return NULL;
  if (call->apply.subtraction != NULL)
    return call->apply.subtraction;
  return call->apply.joins_lines ? LAM_JOINED_LINES : NULL;
}

unsigned tree_library_number(const Expression *expression) {
  enum { LONGEST_CALL = 8 }; // no function of the library takes so many arguments
  const Expression *head = tree_head(expression, LONGEST_CALL, &(size_t){0});
  const bool is_named = head->kind == EXPRESSION_VARIABLE && head->variable.binder != NULL &&
                        head->span.source != NULL && !head->span.source->is_library;
  return is_named ? head->variable.binder->library_number : 0;
}

unsigned tree_known_number(const Binder *binder) {
  return binder->use_count == binder->call_count ? binder->library_number : 0;
}
