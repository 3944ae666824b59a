// How operators, predefined names and dialects are written, in ASCII.
#ifndef SYNTAX_SPELLING_H
#define SYNTAX_SPELLING_H

#include "syntax/ast.h"

enum { DIALECT_COUNT = DIALECT_IMP + 1, PREDEFINED_COUNT = PREDEFINED_TYPEERROR + 1 };
enum { ARROW_COUNT = ARROW_NORMAL_FORM + 1, FORM_COUNT = FORM_HEAD + 1 };

// For messages.
#define SPELLING_ALL_DIALECTS "eager, normal, pure and imp"

const char *spelling_of_operator(Operator operation);
const char *spelling_of_rule(Operator operation); // that evaluates it, such as `E-add`
const char *spelling_of_predefined(Predefined predefined);
const char *spelling_of_dialect(Dialect dialect);

// The two parts of what stands between `=` and `>` in a step.
const char *spelling_of_arrow(Arrow arrow);
const char *spelling_of_form(NormalForm form);

// False if no dialect has that name.
bool spelling_to_dialect(const char *name, Dialect *dialect);

#endif
