// What --help and --version print.
#ifndef DRIVER_HELP_H
#define DRIVER_HELP_H

#include "driver/invocation.h"

// The options of the command that was named; with none, a summary.
LamStatus help_print(Invocation *invocation);
LamStatus help_print_version(Invocation *invocation);

#endif
