// The prompt, and all that it is told.
#ifndef REPL_REPL_H
#define REPL_REPL_H

#include "codegen/backend.h"
#include "eval/eval.h"
#include "parse/settings.h"
#include "system/status.h"
#include "types/types.h"

typedef struct {
  Arena *arena;
  Diagnostics *diagnostics;
  FrontendOptions reading;
  TypeOptions typing;
  EvalOptions evaluation;
  BackendOptions backend;
  bool is_typed; // an input that has no type is refused
} ReplSettings;

// Converses until the input ends, and exits.
_Noreturn void repl_run(ReplSettings *settings);

#endif
