// Needs a value; leaves an expression for it, in which what may be shared is the use of a cell.
#include "eval/quoter.h"

#include "syntax/tree.h"

static Expression *make_lambda(Quoter *quoter, Binder *parameter, Expression *body) {
  return tree_lambda(quoter->arena, (Span){0}, tree_name_pattern(quoter->arena, parameter), body);
}

static Expression *make_apply(Quoter *quoter, Expression *function, Expression *argument) {
  return quoter_node(quoter, (Expression){EXPRESSION_APPLY,
                                          .apply = {.function = function, .argument = argument}});
}

bool quoter_shows_pairs(const Quoter *quoter) {
  return quoter->is_brief && quoter->machine->pairs.are_shown;
}

Expression *quoter_closure(Quoter *quoter, const Closure *closure) {
  if (quoter_shows_pairs(quoter))
    return quoter_name(quoter, pairs_closure(quoter->arena, quoter->machine, closure));
  return quoter_term(quoter, closure->term, closure->environment);
}

// The context E is written `\v. abort E[v]`: a function that does not return.
static Expression *quote_continuation(Quoter *quoter, const Frame *frames) {
  Binder *parameter = quoter_binder(quoter, "v");
  Expression *context = quoter_context(quoter, frames, quoter_variable(quoter, parameter));
  return make_lambda(quoter, parameter, make_apply(quoter, quoter_name(quoter, "abort"), context));
}

static Expression *quote_opened(Quoter *quoter, const Function *function) {
  Variable *variable = AS_VARIABLE(function->opened.variable);
  Binder *parameter = variable->binder = quoter_binder(quoter, function->opened.parameter);
  Expression *body = quoter_value(quoter, function->opened.body, NULL);
  variable->binder = NULL;
  return make_lambda(quoter, parameter, body);
}

static Expression *quote_function(Quoter *quoter, LamValue value) {
  const Function *function = AS_FUNCTION(value);
  switch (value_function_kind(value)) {
  case FUNCTION_CLOSURE:
    return quoter_closure(quoter, AS_CLOSURE(value));
  case FUNCTION_PREDEFINED:
    return quoter_node(quoter, *function->occurrence);
  case FUNCTION_CONTINUATION:
    return quote_continuation(quoter, function->frames);
  case FUNCTION_PARTIAL:
  case FUNCTION_NEUTRAL:
    return make_apply(quoter, quoter_value(quoter, function->applied.function, NULL),
                      quoter_value(quoter, function->applied.argument, NULL));
  case FUNCTION_DEFINED:
    return quoter->folds ? quoter_name(quoter, function->defined.binder->name->text)
                         : quoter_value(quoter, function->defined.function, NULL);
  case FUNCTION_OPENED:
    return quote_opened(quoter, function);
  default: // a variable: the runtime's functions arise only where it prints the result itself
    return AS_VARIABLE(value)->binder != NULL ? quoter_variable(quoter, AS_VARIABLE(value)->binder)
                                              : quoter_name(quoter, AS_VARIABLE(value)->name);
  }
}

static Expression *quote_list(Quoter *quoter, LamValue list) {
  Expressions heads = {0};
  for (; lam_is_cons(list); list = lam_tail(list))
    VECTOR_PUSH(quoter->arena, &heads, quoter_value(quoter, lam_head(list), NULL));
  if (lam_peek(lam_unalias(list)) == LAM_NIL)
    return quoter_node(quoter, (Expression){EXPRESSION_LIST, .elements = heads});
  Expression *rest = quoter_value(quoter, list, NULL);
  while (heads.count > 0)
    rest = tree_binary(quoter->arena, (Span){0}, OPERATOR_CONS, VECTOR_POP(&heads), rest);
  return rest;
}

static Expression *quote_tuple(Quoter *quoter, LamValue tuple) {
  Expressions components = {0};
  for (size_t i = 0; i < lam_width(tuple); i++)
    VECTOR_PUSH(quoter->arena, &components, quoter_value(quoter, lam_component(tuple, i), NULL));
  return quoter_node(quoter, (Expression){EXPRESSION_TUPLE, .elements = components});
}

static Expression *quote_data(Quoter *quoter, LamValue data) {
  const Constructor *constructor =
      quoter->machine->translator.constructors.items[lam_constructor(data)];
  Expression *applied =
      quoter_node(quoter, (Expression){EXPRESSION_CONSTRUCTOR, .constructor = constructor});
  for (size_t i = 0; i < lam_part_count(data); i++)
    applied = make_apply(quoter, applied, quoter_value(quoter, lam_parts(data)[i], NULL));
  return applied;
}

static Expression *quote_string(Quoter *quoter, String text) {
  quoter->node_count += text.length / sizeof(Expression);
  text.bytes = arena_copy_text(quoter->arena, text.bytes, text.length);
  return quoter_node(quoter, (Expression){EXPRESSION_STRING, .string = text});
}

static Expression *quote_by_kind(Quoter *quoter, LamValue value, const Name *hint) {
  value = lam_unalias(value);
  if (lam_is_integer(value) || lam_is_boolean(value))
    return quoter_node(quoter, value_literal(quoter->arena, (Span){0}, value));
  if (lam_is_cons(value) || value == LAM_NIL)
    return quote_list(quoter, value);
  if (lam_is_string(value))
    return quote_string(quoter, value_string(value));
  if (lam_constructor(value) > 0)
    return quote_data(quoter, value);
  if (value_defined_name(lam_peek(value)) != NULL)
    return quoter_recursive(quoter, lam_peek(value));
  if (lam_has_tag(value, LAM_TAG_FUNCTION))
    return quote_function(quoter, value);
  if (lam_has_tag(value, LAM_TAG_REFERENCE))
    return quoter_name(quoter, quoter->store != NULL ? store_name(quoter->store, value) : "<ref>");
  if (machine_suspends(quoter->machine, value))
    return quoter_closure(quoter, AS_DELAYED(value));
  return lam_has_tag(value, LAM_TAG_THUNK) ? quoter_thunk(quoter, value, hint)
                                           : quote_tuple(quoter, value);
}

Expression *quoter_value(Quoter *quoter, LamValue value, const Name *hint) {
  NamedValues *open_variables = quoter->open_variables;
  quoter->open_variables = NULL;
  Expression *expression = quote_by_kind(quoter, value, hint);
  quoter->open_variables = open_variables;
  return expression;
}
