// `:step`.
#ifndef REPL_STEPPER_H
#define REPL_STEPPER_H

#include "repl/state.h"

// Converses until the program has its result, or the user leaves.
void stepper_run(Repl *repl, const Program *program);

#endif
