// The state of the prompt, and the commands that act on it.
#ifndef REPL_COMMAND_H
#define REPL_COMMAND_H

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

void repl_list_commands(Repl *repl);

// What an input that names no command is taken by.
extern const ReplCommand repl_plain_input;

// `name` may be cut short. NULL if there is none, which the second reports.
const ReplCommand *repl_match_command(const Repl *repl, const char *name);
const ReplCommand *repl_find_command(Repl *repl, const char *name);

const char *repl_dialect_name(const Repl *repl);

// Writes to standard output. If that fails, the prompt ends.
void repl_print(Repl *repl, const char *text);

// A name may have blanks as it stands, or be quoted as in the shell.
const char *repl_read_path(Arena *arena, const char *text);

// Makes the present input the last.
void repl_end(Repl *repl, LamStatus status);

#endif
