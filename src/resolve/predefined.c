// Predefined functions stay names in the tree; `skip`, `True` and `False` become literals.
#include "resolve/predefined.h"

#include "syntax/spelling.h"

#include <string.h>

static const struct {
  const char *name;
  Expression meaning;
} constants[] = {
    {"true", {.kind = EXPRESSION_BOOLEAN, .boolean = true}},
    {"false", {.kind = EXPRESSION_BOOLEAN, .boolean = false}},
    {"True", {.kind = EXPRESSION_BOOLEAN, .boolean = true}},
    {"False", {.kind = EXPRESSION_BOOLEAN, .boolean = false}},
    {"skip", {.kind = EXPRESSION_TUPLE, .elements = {0}}},
};
enum { CONSTANT_COUNT = sizeof constants / sizeof *constants };

bool predefined_is_effect(Predefined predefined) {
  return predefined == PREDEFINED_CALLCC || predefined == PREDEFINED_REF ||
         predefined == PREDEFINED_VAL || predefined == PREDEFINED_PRINT ||
         predefined == PREDEFINED_READ || predefined == PREDEFINED_WRITE ||
         predefined == PREDEFINED_READLINE;
}

bool predefined_replace(Dialect dialect, Expression *variable) {
  const char *name = variable->variable.name->text;
  const Span span = variable->span;
  for (size_t i = 0; i < CONSTANT_COUNT; i++)
    if (strcmp(name, constants[i].name) == 0) {
      *variable = constants[i].meaning;
      variable->span = span;
      return true;
    }
  for (unsigned i = 0; i < PREDEFINED_COUNT; i++)
    if (strcmp(name, spelling_of_predefined((Predefined)i)) == 0 &&
        (i != PREDEFINED_REC || dialect == DIALECT_NORMAL)) {
      *variable = (Expression){EXPRESSION_PREDEFINED, span, .predefined = (Predefined)i};
      return true;
    }
  return false;
}

void predefined_each(Dialect dialect, void (*visit)(void *context, const char *word),
                     void *context) {
  for (size_t i = 0; i < CONSTANT_COUNT; i++)
    visit(context, constants[i].name);
  for (unsigned i = 0; i < PREDEFINED_COUNT; i++)
    if (dialect == DIALECT_NORMAL ? !predefined_is_effect((Predefined)i) : i != PREDEFINED_REC)
      visit(context, spelling_of_predefined((Predefined)i));
}
