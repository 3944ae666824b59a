// The typing rule of each form of expression. Parts are typed from left to right, so a clash is
// reported at the first expression that disagrees with what came before it.
#include "types/infer.h"

#include "types/record.h"
#include "types/signature.h"
#include "types/unify.h"

static void check(Typing *typing, const Expression *expression, Type *needed) {
  unify(&typing->store, expression->span, infer_expression(typing, expression), needed);
}

static Type *infer_tuple(Typing *typing, const Expressions *elements) {
  Type *tuple = type_open(&typing->store, TYPE_TUPLE, elements->count);
  VECTOR_EACH (i, elements)
    tuple->parts[i] = infer_expression(typing, elements->items[i]);
  return type_settle(tuple);
}

static Type *infer_list(Typing *typing, const Expressions *elements) {
  Type *element = type_variable(&typing->store);
  VECTOR_EACH (i, elements)
    check(typing, elements->items[i], element);
  return type_list(&typing->store, element);
}

static Type *infer_lambda(Typing *typing, const Expression *lambda) {
  TypeStore *store = &typing->store;
  Type *parameter = infer_pattern(typing, lambda->lambda.parameter);
  Type *function = type_function(store, parameter, infer_expression(typing, lambda->lambda.body));
  *map_place(store->arena, &typing->functions, &lambda->span, sizeof(Span)) = function;
  return function;
}

// The argument is blamed if the function is known to be one, and otherwise the function.
static Type *infer_apply(Typing *typing, const Expression *apply) {
  TypeStore *store = &typing->store;
  Type *function = type_find(infer_expression(typing, apply->apply.function));
  if (function->kind == TYPE_FUNCTION) {
    check(typing, apply->apply.argument, function->parts[0]);
    return function->parts[1];
  }
  if (apply->apply.subtraction != NULL && function->kind == TYPE_INT) {
    diagnostic_report(store->diagnostics, SEVERITY_ERROR, apply->span,
                      "this applies an int to a negative number; to subtract, write %s",
                      diagnostic_quote(store->arena, apply->apply.subtraction));
    type_refuse(store);
  }
  Type *argument = infer_expression(typing, apply->apply.argument);
  Type *result = type_variable(store);
  unify(store, apply->apply.function->span, function, type_function(store, argument, result));
  return result;
}

static Type *infer_mu(Typing *typing, const Expression *mu) {
  Type *type = infer_binder(typing, mu->mu.binder);
  check(typing, mu->mu.body, type);
  return type;
}

static Type *infer_let(Typing *typing, const Expression *let) {
  infer_definitions(typing, let, typing->options.let_by_substitution);
  return infer_expression(typing, let->let.body);
}

static Type *infer_newvar(Typing *typing, const Expression *newvar) {
  TypeStore *store = &typing->store;
  const Binder *binder = newvar->newvar.binder;
  Type *reference = type_reference(store, infer_expression(typing, newvar->newvar.initial));
  unify(store, binder->span, reference, infer_binder(typing, binder));
  return infer_expression(typing, newvar->newvar.body);
}

static Type *infer_match(Typing *typing, const Expression *match) {
  Type *subject = infer_expression(typing, match->match.subject);
  Type *result = type_variable(&typing->store);
  VECTOR_EACH (i, &match->match.arms) {
    const Arm *arm = &match->match.arms.items[i];
    unify(&typing->store, arm->pattern->span, infer_pattern(typing, arm->pattern), subject);
    check(typing, arm->body, result);
  }
  return result;
}

static Type *infer_if(Typing *typing, const Expression *branch) {
  check(typing, branch->branch.condition, type_bool(&typing->store));
  Type *result = infer_expression(typing, branch->branch.consequent);
  check(typing, branch->branch.alternative, result);
  return result;
}

static Type *infer_while(Typing *typing, const Expression *loop) {
  check(typing, loop->loop.condition, type_bool(&typing->store));
  infer_expression(typing, loop->loop.body);
  return type_unit(&typing->store);
}

static Type *infer_operation(Typing *typing, Operator operation, const Expression *left,
                             const Expression *right) {
  const OperatorSignature signature = signature_of_operator(&typing->store, operation);
  check(typing, left, signature.left);
  if (right != NULL)
    check(typing, right, signature.right);
  return signature.result;
}

static Type *apply_rule(Typing *typing, const Expression *expression) {
  switch (expression->kind) {
  case EXPRESSION_VARIABLE:
    return expression->variable.binder == NULL ? type_variable(&typing->store)
                                               : infer_name(typing, expression->variable.binder);
  case EXPRESSION_PREDEFINED:
    return signature_of_predefined(&typing->store, expression->predefined);
  case EXPRESSION_INTEGER:
    return type_int(&typing->store);
  case EXPRESSION_STRING:
    return type_string(&typing->store);
  case EXPRESSION_CONSTRUCTOR:
    return signature_of_constructor(&typing->store, expression->constructor);
  case EXPRESSION_TUPLE:
    return infer_tuple(typing, &expression->elements);
  case EXPRESSION_LIST:
    return infer_list(typing, &expression->elements);
  case EXPRESSION_LAMBDA:
    return infer_lambda(typing, expression);
  case EXPRESSION_APPLY:
    return infer_apply(typing, expression);
  case EXPRESSION_MU:
    return infer_mu(typing, expression);
  case EXPRESSION_LET:
  case EXPRESSION_LETREC:
    return infer_let(typing, expression);
  case EXPRESSION_NEWVAR:
    return infer_newvar(typing, expression);
  case EXPRESSION_MATCH:
    return infer_match(typing, expression);
  case EXPRESSION_IF:
    return infer_if(typing, expression);
  case EXPRESSION_WHILE:
    return infer_while(typing, expression);
  case EXPRESSION_UNARY:
    return infer_operation(typing, expression->unary.operation, expression->unary.operand, NULL);
  case EXPRESSION_BINARY:
    return infer_operation(typing, expression->binary.operation, expression->binary.left,
                           expression->binary.right);
  case EXPRESSION_PROJECT:
    return infer_projection(typing, expression,
                            infer_expression(typing, expression->project.tuple));
  case EXPRESSION_BOOLEAN:
  case EXPRESSION_QUANTIFIER:
    break;
  }
  return type_bool(&typing->store);
}

void infer_note_pointed(Typing *typing, Span span, Type *type) {
  const Pointed *best = &typing->pointed;
  if (source_encloses(span, typing->options.pointer) &&
      (best->type == NULL || !source_encloses(span, best->span)))
    typing->pointed = (Pointed){span, type};
}

Type *infer_expression(Typing *typing, const Expression *expression) {
  TypeStore *store = &typing->store;
  const Span *outer = store->place;
  store->place = &expression->span;
  record_open(typing, expression);
  Type *type = apply_rule(typing, expression);
  record_close(typing, type);
  infer_note_pointed(typing, expression->span, type);
  store->place = outer;
  return type;
}
