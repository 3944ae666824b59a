// The evaluators as one call: a resolved program in, its output and exit status out.
#ifndef EVAL_EVAL_H
#define EVAL_EVAL_H

#include "reduce/redex.h"
#include "show/sheet.h"
#include "support/diagnostic.h"
#include "syntax/ast.h"

#include <stdint.h>

typedef enum { SEMANTICS_ENV, SEMANTICS_SUBST, SEMANTICS_NAME, SEMANTICS_K } Semantics;

// Is given each line of a trace that a step follows, once it is printed. False ends the evaluation.
typedef struct {
  bool (*goes_on)(void *context, const char *line);
  void *context;
} Pause;

// A zeroed struct is the default.
typedef struct {
  Semantics semantics;
  Order order; // for `pure`
  bool has_step_limit, has_unfolding_limit;
  uint64_t step_limit, unfolding_limit;
  bool church, eta, names; // for `pure`

  bool trace, derive, rules, closures;
  bool highlight; // standard output takes colour, so a trace marks each redex
  bool announces; // on a terminal, a long evaluation says that it is still running
  Layout layout;
  Pause pause;

  // If set, the result is not printed, but left here: see `lam_encode_normal_form`.
  char **form_code;
} EvalOptions;

// Runs the program on the command-line words that follow its name, and returns the exit status,
// with all output flushed and any fault reported. Call it under `lam_run_on_stack`.
int eval_run(Arena *arena, const Program *program, const EvalOptions *options, size_t word_count,
             char *const *words, Diagnostics *diagnostics);

#endif
