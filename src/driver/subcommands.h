// The commands of lambdac: `build`, `run` and the rest. A new one is a row of the table.
#ifndef DRIVER_SUBCOMMANDS_H
#define DRIVER_SUBCOMMANDS_H

#include "driver/invocation.h"

struct Subcommand {
  const char *name;
  const char *operands, *summary; // for --help
  unsigned groups;                // the OptionGroups that it takes, besides the general one
  LamStatus (*perform)(Invocation *invocation);
  const char *prompt_operands; // what `:NAME` takes at the prompt; NULL if there is no such command
};

// Does what a command line that has been read asks for.
LamStatus subcommand_perform(Invocation *invocation);

// Row `index`, or NULL past the last.
const Subcommand *subcommand_at(size_t index);

// The command of that name, or NULL.
const Subcommand *subcommand_find(const char *name);

// What is meant when none is named.
const Subcommand *subcommand_default(void);

#endif
