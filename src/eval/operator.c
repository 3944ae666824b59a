// The operators that only compute. Those that build, assign or sequence are rules of the machine.
#include "eval/operator.h"

const char *operator_rule(Operator operation) {
  static const char *const rules[] = {
      [OPERATOR_ADD] = "E-add",          [OPERATOR_SUBTRACT] = "E-sub",
      [OPERATOR_MULTIPLY] = "E-mul",     [OPERATOR_DIVIDE] = "E-div",
      [OPERATOR_REMAINDER] = "E-rem",    [OPERATOR_EQUAL] = "E-eq",
      [OPERATOR_NOT_EQUAL] = "E-ne",     [OPERATOR_LESS] = "E-lt",
      [OPERATOR_LESS_EQUAL] = "E-le",    [OPERATOR_GREATER] = "E-gt",
      [OPERATOR_GREATER_EQUAL] = "E-ge", [OPERATOR_SAME_REFERENCE] = "E-same",
      [OPERATOR_AND] = "E-and",          [OPERATOR_OR] = "E-or",
      [OPERATOR_IMPLIES] = "E-implies",  [OPERATOR_IFF] = "E-iff",
      [OPERATOR_AND_THEN] = "E-and",     [OPERATOR_OR_ELSE] = "E-or",
      [OPERATOR_CONS] = "E-cons",        [OPERATOR_ASSIGN] = "E-assign",
      [OPERATOR_SEQUENCE] = "E-seq",     [OPERATOR_NEGATE] = "E-neg",
      [OPERATOR_NOT] = "E-not",          [OPERATOR_JOIN] = "E-join",
  };
  return rules[operation];
}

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
