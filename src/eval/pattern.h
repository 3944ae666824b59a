// Fitting values to patterns, and binding the names in them.
#ifndef EVAL_PATTERN_H
#define EVAL_PATTERN_H

#include "eval/value.h"

// The environment that a form is extending, and the level of the next name that it binds.
typedef struct {
  const Term *form;
  const Environment *environment;
  Level level;
} Bindings;

static inline Bindings bindings_of(const Term *form, const Environment *environment) {
  return (Bindings){form, environment, form->level};
}

static inline void bindings_add(Bindings *bindings, LamValue value) {
  bindings->environment = environment_extend(bindings->environment, bindings->level++, value);
}

// For `match`. Forces only what the pattern inspects, left to right.
bool pattern_match(Bindings *bindings, const Pattern *pattern, LamValue value);

// For `\` and `let`: returns only if the value has the tuples that the pattern has.
void pattern_check(const Pattern *pattern, LamValue value);

// Checks and binds; but by need, leaves the check until one of the names is used.
void pattern_bind(Machine *machine, Bindings *bindings, const Pattern *pattern, LamValue value);

// The environment in which a closure's body runs.
static inline const Environment *pattern_bind_parameter(const Closure *closure, LamValue argument) {
  const Pattern *parameter = closure->term->source->lambda.parameter;
  if (LAM_LIKELY(parameter->kind == PATTERN_NAME))
    return environment_extend(closure->environment, closure->term->level, argument);
  Bindings bindings = bindings_of(closure->term, closure->environment);
  pattern_bind(closure->machine, &bindings, parameter, argument);
  return bindings.environment;
}

#endif
