// The operators that only compute. Those that build, assign or sequence are rules of the machine.
#include "eval/operator.h"

LamValue operator_apply_unary(Operator operation, LamValue operand, LamSite site) {
  operator_check(operation, operand, site);
  return operation == OPERATOR_NEGATE ? lam_subtract(LAM_INT(0), operand)
                                      : lam_boolean(operand == LAM_FALSE);
}

bool operator_is_decided(Operator operation, LamValue left, LamValue *result) {
  const bool conjoins = operation == OPERATOR_AND || operation == OPERATOR_AND_THEN;
  const bool disjoins = operation == OPERATOR_OR || operation == OPERATOR_OR_ELSE;
  *result = lam_boolean(!conjoins);
  return disjoins ? left == LAM_TRUE
                  : (conjoins || operation == OPERATOR_IMPLIES) && left == LAM_FALSE;
}
