// The last stage, which is the system's C compiler.
#ifndef DRIVER_CC_H
#define DRIVER_CC_H

#include "driver/invocation.h"
#include "support/text.h"

// Compiles and links `c`. Leaves an open descriptor of the executable, which no longer has a name:
// however this ends, an interrupt included, no file and no process is left behind.
LamStatus cc_compile(Invocation *invocation, const Text *c, int *executable);

#endif
