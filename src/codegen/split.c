// Needs the lower IR; leaves a large program as several C files, which can be compiled side by
// side. Each has a run of neighbouring routines, so that most calls stay within one.
#include "codegen/emitter.h"

enum {
  LIGHTEST_FILE = 3000, // in steps that are inline: about a second of a C compiler's time
  COMPACT_STEPS_PER_INLINE = 3,
  MOST_FILES = 32,
};

static void count_step(void *count, Step *step) {
  *(size_t *)count += 1 + step->operands.count / 2;
}

static size_t weight_of(const Routine *routine) {
  size_t count = 0;
  lower_each(routine->steps, count_step, &count);
  return 1 + (routine->style == STYLE_COMPACT ? count / COMPACT_STEPS_PER_INLINE : count);
}

RoutineRuns emit_split(const Unit *unit) {
  size_t total = 0;
  VECTOR_EACH (i, &unit->routines)
    total += weight_of(&unit->routines.items[i]);
  const size_t count = total / LIGHTEST_FILE < MOST_FILES ? total / LIGHTEST_FILE : MOST_FILES;
  RoutineRuns runs = {0};
  size_t passed = 0;
  VECTOR_EACH (i, &unit->routines) {
    if (runs.count == 0 || (runs.count < count && passed >= runs.count * total / count))
      VECTOR_PUSH(unit->layout->arena, &runs, (Routines){unit->routines.items + i, 0, 0});
    VECTOR_LAST(&runs).count++;
    passed += weight_of(&unit->routines.items[i]);
  }
  return runs;
}
