// From a term of `eager`, `normal` or `pure` to its printed result.
#ifndef EVAL_RESULT_H
#define EVAL_RESULT_H

#include "eval/machine.h"

// Evaluates, and prints the trace, the derivation and the result. `*line_is_open` holds while a
// fault would leave part of a line in the output.
void result_print(Machine *machine, const EvalOptions *options, const Term *term,
                  const Environment *environment, bool *line_is_open);

// The same in `eager`, once the machine has given the value.
void result_conclude(Machine *machine, LamValue value, bool *line_is_open);

// For `--io`. The term is an abstraction.
void result_stream(Machine *machine, const Program *program, const Term *term,
                   const Environment *environment);

#endif
