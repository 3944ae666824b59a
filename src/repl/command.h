// The state of the prompt, and the commands that act on it.
#ifndef REPL_COMMAND_H
#define REPL_COMMAND_H

#include "repl/session.h"
#include "syntax/spelling.h"

typedef struct {
  const ReplSettings *settings;
  Console *console;
  Session sessions[DIALECT_COUNT];
  Session *session; // the present one
  size_t input_count;
  const char *pending; // a line that has been read, and starts the next input; or NULL
  bool is_over;
  LamStatus status;
} Repl;

// A command takes a program, which may go on for several lines, or else the rest of its line.
typedef struct {
  const char *name, *operand, *help;
  void (*take_program)(Repl *repl, const Program *program);
  void (*take_text)(Repl *repl, const char *text);
} ReplCommand;

// What an input that names no command is taken by.
extern const ReplCommand repl_plain_input;

// `name` may be cut short. NULL if there is none, which the second reports.
const ReplCommand *repl_match_command(const char *name);
const ReplCommand *repl_find_command(Repl *repl, const char *name);

const char *repl_dialect_name(const Repl *repl);

// Makes the present input the last.
void repl_end(Repl *repl, LamStatus status);

#endif
