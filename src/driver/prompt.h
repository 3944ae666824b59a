// The command `repl`, and the commands of the command line as the prompt offers them.
#ifndef DRIVER_PROMPT_H
#define DRIVER_PROMPT_H

#include "driver/invocation.h"

LamStatus prompt_start(Invocation *invocation);

#endif
