// The command that turns emitted C into an executable.
#ifndef DRIVER_CC_COMMAND_H
#define DRIVER_CC_COMMAND_H

#include "driver/invocation.h"

// Puts it together from --cc or CC, CFLAGS, LDFLAGS, the options, and the place of the runtime.
LamStatus cc_command_make(Invocation *invocation, const char *c_file, const char *executable,
                          Words *command);

#endif
