// The rules of the machine.
#ifndef EVAL_RULES_H
#define EVAL_RULES_H

#include "eval/machine.h"

// Applies rules until `now` has no term.
void rules_run(Machine *machine);

#endif
