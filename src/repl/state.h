// The state of the prompt, and how its commands answer the user.
#ifndef REPL_STATE_H
#define REPL_STATE_H

#include "repl/session.h"
#include "syntax/spelling.h"

typedef struct Repl Repl;

// A command takes a program, which may go on for several lines; or the rest of its line; or is a
// view, which the host performs.
typedef struct {
  ReplView view; // a command of the prompt's own has no words there
  void (*take_program)(Repl *repl, const Program *program);
  void (*take_text)(Repl *repl, const char *text);
} ReplCommand;

struct Repl {
  const ReplSettings *settings;
  Console *console;
  VECTOR(ReplCommand) commands;
  Session sessions[DIALECT_COUNT];
  Session *session; // the present one
  size_t input_count;
  const char *pending; // a line that has been read, and starts the next input; or NULL
  const char *loaded;  // the last file that `:load` was given, or NULL
  bool is_over;
  LamStatus status;
};

const char *repl_dialect_name(const Repl *repl);

// Writes to standard output. If that fails, the prompt ends.
void repl_print(Repl *repl, const char *text);

// Reports an error that has no place in a program. The prompt goes on.
void repl_refuse(const Repl *repl, const char *format, ...) __attribute__((format(printf, 2, 3)));

// Makes the present input the last.
void repl_end(Repl *repl, LamStatus status);

#endif
