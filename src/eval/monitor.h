// What watches an evaluation in any dialect: the count of steps, the trace and the derivation.
#ifndef EVAL_MONITOR_H
#define EVAL_MONITOR_H

#include "eval/eval.h"
#include "reduce/reducer.h"
#include "show/trace.h"
#include "syntax/print.h"

#include <signal.h>

// The two ways in which an evaluation ends early with nothing wrong.
typedef enum { HALT_NONE, HALT_AT_BOTTOM, HALT_ON_REQUEST } Halt;

// A zeroed monitor watches nothing.
typedef struct {
  bool is_active;  // any of the next three holds
  bool is_metered; // the evaluation may be stopped: by a limit, or by an interrupt
  bool traces;
  Derivation *derivation; // or NULL

  bool has_step_limit, has_unfolding_limit;
  uint64_t step_limit, steps, unfolding_limit;
  const volatile sig_atomic_t *interrupted; // or NULL
  Halt halt;

  PrintOptions printing;
  Trace trace;
  Pause pause;
  Sheet *sheet;
  Arena *scratch;
  Reducer reducer; // of a term of `pure`; it is here so that a fault does not lose its memory
} Monitor;

Monitor monitor_create(const Program *program, const EvalOptions *options, Sheet *sheet,
                       const volatile sig_atomic_t *interrupted);
void monitor_destroy(Monitor *monitor);

// Each is a fault if the evaluation must stop here.
void monitor_poll(const Monitor *monitor);
void monitor_step(Monitor *monitor, const char *rule);
_Noreturn void monitor_out_of_steps(const Monitor *monitor);
_Noreturn void monitor_halt(Monitor *monitor, Halt halt);

// Ends the evaluation at ⊥ if a fixed point that has been unfolded so often may not be again.
void monitor_unfold(Monitor *monitor, uint64_t unfoldings);

// An empty text, in an arena that lasts until the next call.
Text monitor_new_line(Monitor *monitor);

// Appends an expression, in which `redex`, unless it is NULL, is marked if there is colour.
void monitor_print(const Monitor *monitor, Text *line, const Expression *expression,
                   const Expression *redex);

// Appends `name ↦ ` as entry number `index` of a map in braces.
void monitor_print_key(Text *line, size_t index, const char *name);

// Prints a state. `label` is as in `trace_format`, and `next` as in `trace_find_repeat`, or 0 if no
// step follows. With no limit on steps, a state that has come before is a fault.
void monitor_trace(Monitor *monitor, const char *label, Text *state, uintptr_t next);

// `next`, mixed with what the state's folded names stand for: two definitions may have one name.
uintptr_t monitor_mix_names(const Expression *state, uintptr_t next);

// Opens a judgement, or closes the innermost. A derivation that grows too large is a fault.
void monitor_open(Monitor *monitor, Judgement judgement);
void monitor_close(Monitor *monitor, const char *outcome, const char *store);

// Prints the derivation, if there is one. The next trace starts afresh.
void monitor_finish(Monitor *monitor);

#endif
