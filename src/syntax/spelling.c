// The tables of spellings.
#include "syntax/spelling.h"

#include <string.h>

const char *spelling_of_operator(Operator operation) {
  static const char *const spellings[] = {
      [OPERATOR_ADD] = "+",
      [OPERATOR_SUBTRACT] = "-",
      [OPERATOR_MULTIPLY] = "*",
      [OPERATOR_DIVIDE] = "/",
      [OPERATOR_REMAINDER] = "%",
      [OPERATOR_EQUAL] = "=",
      [OPERATOR_NOT_EQUAL] = "!=",
      [OPERATOR_LESS] = "<",
      [OPERATOR_LESS_EQUAL] = "<=",
      [OPERATOR_GREATER] = ">",
      [OPERATOR_GREATER_EQUAL] = ">=",
      [OPERATOR_SAME_REFERENCE] = "=_ref",
      [OPERATOR_AND] = "/\\",
      [OPERATOR_OR] = "\\/",
      [OPERATOR_IMPLIES] = "=>",
      [OPERATOR_IFF] = "<=>",
      [OPERATOR_AND_THEN] = "&&",
      [OPERATOR_OR_ELSE] = "||",
      [OPERATOR_CONS] = "::",
      [OPERATOR_JOIN] = "++",
      [OPERATOR_ASSIGN] = ":=",
      [OPERATOR_SEQUENCE] = ";",
      [OPERATOR_NEGATE] = "-",
      [OPERATOR_NOT] = "~",
  };
  return spellings[operation];
}

const char *spelling_of_rule(Operator operation) {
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

const char *spelling_of_predefined(Predefined predefined) {
  static const char *const spellings[PREDEFINED_COUNT] = {
      [PREDEFINED_CALLCC] = "callcc",
      [PREDEFINED_REF] = "ref",
      [PREDEFINED_VAL] = "val",
      [PREDEFINED_NOT] = "not",
      [PREDEFINED_PRINT] = "print",
      [PREDEFINED_READ] = "read",
      [PREDEFINED_REC] = "rec",
      [PREDEFINED_EXPLODE] = "explode",
      [PREDEFINED_IMPLODE] = "implode",
      [PREDEFINED_SHOW] = "show",
      [PREDEFINED_EQUAL] = "equal",
      [PREDEFINED_COMPARE] = "compare",
      [PREDEFINED_STOP] = "stop",
      [PREDEFINED_WRITE] = "write",
      [PREDEFINED_READLINE] = "readline",
      [PREDEFINED_ERROR] = "error",
      [PREDEFINED_TYPEERROR] = "typeerror",
  };
  return spellings[predefined];
}

const char *spelling_of_dialect(Dialect dialect) {
  static const char *const spellings[DIALECT_COUNT] = {
      [DIALECT_EAGER] = "eager",
      [DIALECT_NORMAL] = "normal",
      [DIALECT_PURE] = "pure",
      [DIALECT_IMP] = "imp",
  };
  return spellings[dialect];
}

const char *spelling_of_arrow(Arrow arrow) {
  static const char *const spellings[ARROW_COUNT] = {
      [ARROW_ALPHA] = "a",      [ARROW_BETA] = "b",         [ARROW_DEFINITIONS] = "d",
      [ARROW_ETA] = "e",        [ARROW_NORMAL] = "n",       [ARROW_APPLICATIVE] = "p",
      [ARROW_MANY] = "*",       [ARROW_MANY_NORMAL] = "n*", [ARROW_MANY_APPLICATIVE] = "p*",
      [ARROW_NORMAL_FORM] = "~"};
  return spellings[arrow];
}

const char *spelling_of_form(NormalForm form) {
  static const char *const spellings[FORM_COUNT] = {
      [FORM_ANY] = "", [FORM_STRONG] = ":s", [FORM_WEAK] = ":w", [FORM_HEAD] = ":h"};
  return spellings[form];
}

bool spelling_to_dialect(const char *name, Dialect *dialect) {
  for (unsigned candidate = 0; candidate < DIALECT_COUNT; candidate++)
    if (strcmp(name, spelling_of_dialect((Dialect)candidate)) == 0) {
      *dialect = (Dialect)candidate;
      return true;
    }
  return false;
}
