// The commands that turn emitted C into an executable.
#ifndef DRIVER_CC_COMMAND_H
#define DRIVER_CC_COMMAND_H

#include "driver/invocation.h"
#include "system/process.h"

typedef struct {
  Commands compiling; // these may run side by side; there are none for a lone file
  Words linking;
} CcCommands;

// Puts them together from --cc or CC, CFLAGS, LDFLAGS, the options, and the place of the runtime.
LamStatus cc_command_make(Invocation *invocation, Words c_files, const char *executable,
                          CcCommands *commands);

#endif
