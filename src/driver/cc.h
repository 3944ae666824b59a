// The last stage, which is the system's C compiler.
#ifndef DRIVER_CC_H
#define DRIVER_CC_H

#include "driver/invocation.h"
#include "support/text.h"
#include "system/progress.h"

// Compiles and links the files. Leaves an open descriptor of the executable, which no longer has a
// name: however this ends, an interrupt included, no file and no process is left behind.
LamStatus cc_compile(Invocation *invocation, Texts files, Progress *progress, int *executable);

#endif
