// Environments: persistent maps from variables to values, as lists with the highest level first.
#ifndef EVAL_ENVIRONMENT_H
#define EVAL_ENVIRONMENT_H

#include "eval/levels.h"
#include "lambda.h"

// Collected room for a struct, all of which the caller must set.
#define COLLECTED_NEW(Type) ((Type *)lam_allocate(sizeof(Type) / sizeof(LamValue)))

// `jump` skips a skew-binary number of bindings, which makes a search logarithmic.
typedef struct Environment {
  const struct Environment *next, *jump;
  LamValue value;
  Level level;
  uint32_t length;
} Environment;

extern const Environment environment_empty;

// `level` is above all that are bound already.
static inline const Environment *environment_extend(const Environment *next, Level level,
                                                    LamValue value) {
  const Environment *far = next->jump;
  const bool doubles = next->length - far->length == far->length - far->jump->length;
  Environment *binding = COLLECTED_NEW(Environment);
  *binding = (Environment){next, doubles ? far->jump : next, value, level, next->length + 1};
  return binding;
}

// The binding of a level that has one.
static inline const Environment *environment_find(const Environment *environment, Level level) {
  while (environment->level > level)
    environment = environment->jump->level >= level ? environment->jump : environment->next;
  return environment;
}

// Only the bindings of `wanted`. The environment must have them all, or be empty.
const Environment *environment_restrict(const Environment *environment, LevelSet wanted);

#endif
