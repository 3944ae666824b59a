// The rules for applying a function that is no closure.
#ifndef EVAL_APPLY_H
#define EVAL_APPLY_H

#include "eval/machine.h"

// The function is in `now.held`, and the argument in `value`.
void apply_function(Machine *machine);

// Whether the predefined function reads input or writes output.
bool apply_reads_or_writes(Predefined predefined);

#endif
