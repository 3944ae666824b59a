// What watches an evaluation in any dialect: the count of steps, the trace and the derivation.
#ifndef EVAL_MONITOR_H
#define EVAL_MONITOR_H

#include "eval/derivation.h"
#include "eval/eval.h"
#include "syntax/print.h"

#include <signal.h>

// A zeroed monitor watches nothing.
typedef struct {
  bool is_active;  // any of the next three holds
  bool is_metered; // the evaluation may be stopped: by a limit, or by an interrupt
  bool traces;
  Derivation *derivation; // or NULL

  bool has_step_limit;
  uint64_t step_limit, steps;
  const volatile sig_atomic_t *interrupted; // or NULL

  PrintOptions printing;
  bool trace_has_begun;
  Arena *scratch;
} Monitor;

Monitor monitor_create(const Program *program, const EvalOptions *options,
                       const volatile sig_atomic_t *interrupted);
void monitor_destroy(Monitor *monitor);

// Each is a fault if the evaluation must stop here.
void monitor_poll(const Monitor *monitor);
void monitor_step(Monitor *monitor, const char *rule);
_Noreturn void monitor_out_of_steps(const Monitor *monitor);

// An empty text, in an arena that lasts until the next call.
Text monitor_new_line(Monitor *monitor);

// Appends an expression, in which `redex`, unless it is NULL, is marked if there is colour.
void monitor_print(const Monitor *monitor, Text *line, const Expression *expression,
                   const Expression *redex);

// Appends `name ↦ ` as entry number `index` of a map in braces.
void monitor_print_key(Text *line, size_t index, const char *name);

void monitor_trace(Monitor *monitor, Text *line);

// Prints the derivation, if there is one. The next trace starts afresh.
void monitor_finish(Monitor *monitor);

#endif
