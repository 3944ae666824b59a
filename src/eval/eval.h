// The evaluators as one call: a resolved program in, its output and exit status out.
#ifndef EVAL_EVAL_H
#define EVAL_EVAL_H

#include "support/diagnostic.h"
#include "syntax/ast.h"

#include <stdint.h>

typedef enum { SEMANTICS_ENV, SEMANTICS_SUBST } Semantics;
typedef enum { ORDER_FULL, ORDER_NORMAL, ORDER_EAGER } Order;

// A zeroed struct is the default.
typedef struct {
  Semantics semantics;
  Order order; // for `pure`
  bool trace, derive;
  bool has_step_limit;
  uint64_t step_limit;
  bool church, eta, names; // for `pure`
  char *
      *form_code; // if set, the result is not printed, but left here: see `lam_encode_normal_form`
  bool highlight; // standard output takes colour, so a trace marks each redex
} EvalOptions;

// Runs the program on the command-line words that follow its name, and returns the exit status,
// with all output flushed and any fault reported. Call it under `lam_run_on_stack`.
int eval_run(Arena *arena, const Program *program, const EvalOptions *options, size_t word_count,
             char *const *words, Diagnostics *diagnostics);

#endif
