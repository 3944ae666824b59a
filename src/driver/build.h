// The commands that go through the back end.
#ifndef DRIVER_BUILD_H
#define DRIVER_BUILD_H

#include "driver/invocation.h"

// `build`: writes an executable, or the stage that was asked for.
LamStatus build_output(Invocation *invocation);

// `run`: returns only on failure. Otherwise this process becomes the program, so its signals and
// its exit status need no passing on.
LamStatus build_and_run(Invocation *invocation);

#endif
