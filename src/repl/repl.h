// The prompt, and all that it is told.
#ifndef REPL_REPL_H
#define REPL_REPL_H

#include "eval/eval.h"
#include "parse/settings.h"
#include "system/status.h"
#include "system/words.h"
#include "types/types.h"

typedef struct Session Session;

// A command of the prompt that stands for the start of a command line. Its operands are `FILE`, or
// parts that `;;` separates: each `e` is a program, and the parts after those are arguments.
typedef struct {
  const char *name, *operands, *help;
  const char *words;
} ReplView;

typedef VECTOR(ReplView) ReplViews;

// One use of such a command.
typedef struct {
  Words words; // the command line
  VECTOR(const Source *) programs;
  Words arguments;
  Session *session; // NULL if the command takes a file
} ReplRequest;

// Whoever started the prompt, and has those commands.
typedef struct {
  ReplViews views;
  bool (*perform)(void *context, const ReplRequest *request); // false if the output has failed
  void *context;
} ReplHost;

typedef struct {
  Arena *arena;
  Diagnostics *diagnostics;
  FrontendOptions reading;
  TypeOptions typing;
  EvalOptions evaluation;
  ReplHost host;
  bool is_typed; // an input that has no type is refused
} ReplSettings;

// Converses until the input ends, and exits.
_Noreturn void repl_run(ReplSettings *settings);

#endif
