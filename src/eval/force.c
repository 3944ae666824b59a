// Walks over the parts of a lazy value, in the order in which the runtime prints them.
#include "eval/force.h"

#include "eval/machine.h"

static void force_all(Arena *arena, Map *seen, LamValue value) {
  value = lam_force(value);
  if (lam_part_count(value) == 0 || map_find(seen, &value, sizeof value) != NULL)
    return;
  *map_place(arena, seen, &value, sizeof value) = seen;
  for (size_t i = 0; i < lam_part_count(value); i++)
    force_all(arena, seen, lam_parts(value)[i]);
}

void force_deeply(Arena *arena, LamValue value) {
  force_all(arena, &(Map){0}, value);
}

// An object of the same shape, whose parts are still to be set.
static LamValue make_like(LamValue value) {
  if (lam_constructor(value) > 0)
    return lam_data(lam_constructor(value), lam_part_count(value));
  return lam_is_cons(value) ? lam_cons(0, 0) : lam_tuple(lam_width(value));
}

LamValue force_copy(LamValue value) {
  value = lam_peek(lam_unalias(value));
  if (value_is_waiting(value))
    return value_delayed(AS_DELAYED(value)->machine, AS_DELAYED(value)->term,
                         AS_DELAYED(value)->environment);
  if (lam_part_count(value) == 0)
    return value;
  const LamValue copy = make_like(value);
  for (size_t i = 0; i < lam_part_count(value); i++)
    lam_parts(copy)[i] = force_copy(lam_parts(value)[i]);
  return copy;
}

// A thunk that gives a copy of a value, whose parts are such thunks in turn. So whoever walks the
// copy calls the monitor at each part. Under a limit of steps it also finds cycles, by Brent's
// method: `mark` is the value that was met at the last depth that was a power of two.
typedef struct {
  LamEntry *code;
  LamValue value, mark;
  size_t depth;
  const Monitor *monitor;
} Watch;

static LamValue watch(Watch contents) {
  Watch *thunk = COLLECTED_NEW(Watch);
  *thunk = contents;
  return LAM_TAGGED(thunk, LAM_TAG_THUNK);
}

static LamValue run_watch(LamValue thunk, LAM_PAD5) {
  Watch next = *(Watch *)LAM_WORDS(thunk, LAM_TAG_THUNK);
  monitor_poll(next.monitor);
  const LamValue value = lam_force(next.value);
  const size_t count = lam_part_count(value);
  if (count == 0)
    return value;
  if (value == next.mark)
    monitor_out_of_steps(next.monitor);
  next.depth++;
  if (next.monitor->has_step_limit && (next.depth & (next.depth - 1)) == 0)
    next.mark = value;
  const LamValue copy = make_like(value);
  for (size_t i = 0; i < count; i++) {
    next.value = lam_parts(value)[i];
    lam_parts(copy)[i] = watch(next);
  }
  return copy;
}

LamValue force_watched(Machine *machine, LamValue value) {
  if (machine->strategy != STRATEGY_BY_NEED || !machine->monitor.is_metered)
    return value;
  return watch((Watch){.code = run_watch, .value = value, .monitor = &machine->monitor});
}
