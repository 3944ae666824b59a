// Needs a resolved term of `eager`; leaves it with `let`, `letrec`, `&&` and `||` defined away.
//
//   let y = 1 in b && y < 2     becomes     (\y. if b then y < 2 else false) 1
#include "eval/k.h"

#include "eval/site.h"
#include "syntax/core.h"
#include "syntax/substitute.h"
#include "syntax/tree.h"

size_t k_first_operand(const Expression *form) {
  if (form->kind != EXPRESSION_APPLY)
    return 0;
  const Expression *function = form->apply.function;
  return function->kind == EXPRESSION_PREDEFINED && function->predefined == PREDEFINED_CALLCC ? 1
                                                                                              : 0;
}

static bool is_simple(const Pattern *pattern) {
  return pattern->kind == PATTERN_NAME || pattern->kind == PATTERN_WILDCARD;
}

static bool has_simple_definitions(const Expression *let) {
  VECTOR_EACH (i, &let->let.definitions)
    if (!is_simple(let->let.definitions.items[i].pattern))
      return false;
  return let->kind == EXPRESSION_LET || let->let.definitions.count == 1;
}

static bool is_taken(const Expression *term) {
  switch (term->kind) {
  case EXPRESSION_VARIABLE:
  case EXPRESSION_INTEGER:
  case EXPRESSION_BOOLEAN:
  case EXPRESSION_APPLY:
  case EXPRESSION_MU:
  case EXPRESSION_IF:
  case EXPRESSION_UNARY:
    return true;
  case EXPRESSION_LAMBDA:
    return is_simple(term->lambda.parameter);
  case EXPRESSION_LET:
  case EXPRESSION_LETREC:
    return has_simple_definitions(term);
  case EXPRESSION_BINARY:
    return term->binary.operation <= OPERATOR_OR_ELSE &&
           term->binary.operation != OPERATOR_SAME_REFERENCE;
  default:
    return false;
  }
}

void k_check(const Expression *term) {
  if (!is_taken(term))
    lam_fault(LAM_STATUS_REFUSED, site_of(&term->span),
              "the machine of LAMBDA++ has no rule for this; it takes integers, booleans and their "
              "operators, functions of a name, if, let, letrec of one function, mu and 'callcc e'");
  // A definition has no body.
  const size_t end = tree_child_count(term) - (tree_is_open(term) ? 1 : 0);
  for (size_t i = k_first_operand(term); i < end; i++)
    k_check(tree_child(term, i));
}

Expression *k_load(Arena *arena, Expressions earlier, Expression *term) {
  Program whole = {0};
  VECTOR_EACH (i, &earlier)
    if (tree_is_open(earlier.items[i]))
      VECTOR_PUSH(arena, &whole.terms, earlier.items[i]);
  VECTOR_PUSH(arena, &whole.terms, term);
  Expression *core = substitute_copy(arena, node_of_program(arena, &whole).expression);
  core_expand(arena, core, DIALECT_EAGER);
  return core;
}
