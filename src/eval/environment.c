// The empty environment, and the trimming by which a closure keeps only what its body names.
#include "eval/environment.h"

const Environment environment_empty = {.next = &environment_empty, .jump = &environment_empty};

// The longest tail that has nothing to drop is shared.
static const Environment *keep(const Environment *environment, const Level *levels,
                               uint32_t count) {
  if (count == 0)
    return &environment_empty;
  const Environment *binding = environment_find(environment, levels[count - 1]);
  if (binding->length == count)
    return binding;
  return environment_extend(keep(binding->next, levels, count - 1), binding->level, binding->value);
}

const Environment *environment_restrict(const Environment *environment, LevelSet wanted) {
  if (!wanted.is_known || environment->length == 0)
    return environment;
  return keep(environment, wanted.levels, wanted.count);
}
