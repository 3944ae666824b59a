// The commands of the prompt, and finding one by its name.
#ifndef REPL_COMMAND_H
#define REPL_COMMAND_H

#include "repl/state.h"

// Fills in `commands`: the prompt's own, and then the views of its host.
void repl_list_commands(Repl *repl);

// What an input that names no command is taken by.
extern const ReplCommand repl_plain_input;

// `name` may be cut short. NULL if there is none, which the second reports.
const ReplCommand *repl_match_command(const Repl *repl, const char *name);
const ReplCommand *repl_find_command(Repl *repl, const char *name);

#endif
