// The evaluator of `imp`.
#ifndef EVAL_IMP_H
#define EVAL_IMP_H

#include "eval/monitor.h"
#include "lambda.h"

// What is left to do around a command: a list on the C stack, innermost first.
typedef struct Surrounding {
  const struct Surrounding *outer;
  const Command *command; // a sequence, `while`, `newvar` or `catchin`, whose first part is running
} Surrounding;

// What the last step did that a trace marks.
typedef enum { STEP_SILENT, STEP_OUTPUT, STEP_INPUT, STEP_FAILURE } StepLabel;

// A zeroed one has a state in which every variable is 0. It must be where the collector sees it.
typedef struct {
  const Program *program;
  Monitor *monitor;
  Arena *arena;
  LamValue *state; // by the index of a binder
  size_t state_size;
  Binders locals; // those of `newvar` and quantifiers that are in scope, innermost last

  const Surrounding *surroundings;
  const Command *command; // the one whose step is being prepared, or NULL
  StepLabel label;
  LamValue labelled;      // the integer that the step wrote or read
  const Command *failure; // the `fail` that is looking for its handler
} Imp;

// Runs the program from the present state, with the words as its command line.
void imp_run(Imp *imp, size_t word_count, char *const *words);

// The rest is in imp_show.c. Each does nothing unless the monitor has a trace, or a derivation.

// Traces the configuration. With no command it is the last one.
void imp_trace(Imp *imp);
void imp_trace_expression(Imp *imp, const Expression *expression);
void imp_trace_value(Imp *imp, LamValue value);

void imp_open_command(Imp *imp, const Command *command);
void imp_close_command(Imp *imp);
void imp_open_expression(Imp *imp, const Expression *expression);
void imp_close_expression(Imp *imp, LamValue value);

#endif
