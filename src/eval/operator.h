// What each operator needs and gives, in terms of the runtime's primitives, for every dialect.
#ifndef EVAL_OPERATOR_H
#define EVAL_OPERATOR_H

#include "lambda.h"
#include "syntax/ast.h"

// The name of the operator's rule in a derivation.
const char *operator_rule(Operator operation);

// Returns only if the operator can take this operand.
static inline void operator_check(Operator operation, LamValue operand, LamSite site) {
  if (operation <= OPERATOR_GREATER_EQUAL || operation == OPERATOR_NEGATE)
    lam_need_integer(operand, site);
  else if (operation == OPERATOR_SAME_REFERENCE)
    lam_need_reference(operand, site);
  else
    lam_need_boolean(operand, site);
}

// Each checks the last operand; a left one has been checked already.
LamValue operator_apply_unary(Operator operation, LamValue operand, LamSite site);
LamValue operator_apply(Operator operation, LamValue left, LamValue right, LamSite site);

// Whether the operator is a connective whose left operand settles it; if so, sets `result`.
bool operator_is_decided(Operator operation, LamValue left, LamValue *result);

#endif
