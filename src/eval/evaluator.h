// An evaluator that outlives one program, for a prompt: it keeps definitions and the state of `imp`
// from one input to the next, whatever faults come between.
#ifndef EVAL_EVALUATOR_H
#define EVAL_EVALUATOR_H

#include "eval/globals.h"
#include "eval/imp.h"
#include "eval/machine.h"

#include <setjmp.h>

typedef struct {
  LamStatus status;
  const Span *place; // or NULL
  const char *severity;
  char message[LAM_MESSAGE_SIZE];
  Halt halt; // unless this is none, nothing is wrong, and there is no message
} Fault;

// A zeroed one has none. No word could say so by itself: 0 is an integer.
typedef struct {
  LamValue value;
  bool is_there;
} KeptValue;

// It must be on the stack, where the collector sees it, and must not move.
typedef struct {
  Machine machine;
  Imp imp;
  Globals globals;
  KeptValue result;          // at a prompt of `eager`: the last value
  LamKnownForm *known_forms; // kept here so that the collector sees them

  const volatile sig_atomic_t *interrupted;
  bool has_timer;        // which says after a while that the program is still running
  bool line_is_open;     // part of a result has been written
  bool output_is_closed; // no one reads it any more
  Sheet sheet;
  Fault fault;
  sigjmp_buf landing;
} Evaluator;

// The arena, and each program that is run, must outlive the evaluator. A prompt gives
// `interrupted`, a flag that stops an evaluation soon after it is set; for a single program it is
// NULL.
void evaluator_start(Evaluator *evaluator, Arena *arena, Dialect dialect,
                     const volatile sig_atomic_t *interrupted);

// As `eval_run`, once the translator has been given the constructors. At a prompt, a definition
// that ends with status 0 binds its names for all later programs.
int evaluator_run(Evaluator *evaluator, const Program *program, const EvalOptions *options,
                  size_t word_count, char *const *words, Diagnostics *diagnostics);

// In `eager`, binds one more name for all later programs.
void evaluator_define(Evaluator *evaluator, Binder *binder, LamValue value);

static inline bool evaluator_is_at_prompt(const Evaluator *evaluator) {
  return evaluator->interrupted != NULL;
}

static inline void evaluator_stop_timer(const Evaluator *evaluator) {
  if (evaluator->has_timer)
    lam_announce_after(0);
}

#endif
