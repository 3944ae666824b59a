// What each operator needs and gives, in terms of the runtime's primitives, for every dialect.
#ifndef EVAL_OPERATOR_H
#define EVAL_OPERATOR_H

#include "lambda.h"
#include "syntax/ast.h"

// Returns only if the operator can take this operand.
LAM_INLINE void operator_check(Operator operation, LamValue operand, LamSite site) {
  if (operation <= OPERATOR_REMAINDER || operation == OPERATOR_NEGATE)
    lam_need_integer(operand, site);
  else if (operation <= OPERATOR_GREATER_EQUAL)
    lam_need_compared(operand, site);
  else if (operation == OPERATOR_JOIN)
    lam_need_string(operand, site);
  else if (operation == OPERATOR_SAME_REFERENCE)
    lam_need_reference(operand, site);
  else
    lam_need_boolean(operand, site);
}

// Whether the operator is a connective whose left operand settles it; if so, sets `result`.
bool operator_is_decided(Operator operation, LamValue left, LamValue *result);

// Each checks the last operand; the first of two has been checked already.
LamValue operator_apply_unary(Operator operation, LamValue operand, LamSite site);

LAM_INLINE LamValue operator_apply(Operator operation, LamValue first, LamValue second,
                                   LamSite site) {
  operator_check(operation, second, site);
  switch (operation) {
  case OPERATOR_ADD:
    return lam_add(first, second);
  case OPERATOR_SUBTRACT:
    return lam_subtract(first, second);
  case OPERATOR_MULTIPLY:
    return lam_multiply(first, second);
  case OPERATOR_DIVIDE:
    lam_need_divisor(second, site);
    return lam_divide(first, second);
  case OPERATOR_REMAINDER:
    lam_need_divisor(second, site);
    return lam_remainder(first, second);
  case OPERATOR_EQUAL:
    return lam_boolean(lam_equal(first, second));
  case OPERATOR_NOT_EQUAL:
    return lam_boolean(!lam_equal(first, second));
  case OPERATOR_LESS:
    return lam_boolean(lam_less(first, second));
  case OPERATOR_LESS_EQUAL:
    return lam_boolean(!lam_less(second, first));
  case OPERATOR_GREATER:
    return lam_boolean(lam_less(second, first));
  case OPERATOR_GREATER_EQUAL:
    return lam_boolean(!lam_less(first, second));
  case OPERATOR_JOIN:
    return lam_join(first, second);
  case OPERATOR_SAME_REFERENCE:
  case OPERATOR_IFF:
    return lam_boolean(first == second);
  default: {
    LamValue decided;
    return operator_is_decided(operation, first, &decided) ? decided : second;
  }
  }
}

#endif
