// Going on past the outermost constructor, where the machine stops.
#ifndef EVAL_NORMALIZE_H
#define EVAL_NORMALIZE_H

#include "eval/value.h"

// For `pure`, by name: reduces the term of a waiting thunk to its normal form, leftmost-outermost.
void normalize_term(Machine *machine, Arena *arena, LamValue thunk);

// For `normal`: forces all that printing the value would, in the same order.
void normalize_data(Arena *arena, LamValue value);

// The same value, for a printer that the monitor must be able to stop: a cyclic one takes no steps.
LamValue normalize_watched(Machine *machine, LamValue value);

#endif
