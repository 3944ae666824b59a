// For `normal`: going on past the outermost constructor, where the machine stops.
#ifndef EVAL_FORCE_H
#define EVAL_FORCE_H

#include "eval/value.h"

// Forces all that printing the value would, in the same order.
void force_deeply(Arena *arena, LamValue value);

// The same value, for a walk that the monitor must be able to stop: a cyclic one takes no steps.
LamValue force_watched(Machine *machine, LamValue value);

// A copy that can be forced without changing the original, which must have no cycle.
LamValue force_copy(LamValue value);

#endif
