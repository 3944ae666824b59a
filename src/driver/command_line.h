// From the words of the command line to an invocation.
#ifndef DRIVER_COMMAND_LINE_H
#define DRIVER_COMMAND_LINE_H

#include "driver/invocation.h"

// `words` follow the name of lambdac itself, and end in NULL. Unless they ask for --help or
// --version, success means that the command has all that it needs and nothing that it cannot use.
LamStatus command_line_read(Invocation *invocation, char **words);

#endif
