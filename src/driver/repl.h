// The command `repl`.
#ifndef DRIVER_REPL_H
#define DRIVER_REPL_H

#include "driver/invocation.h"

LamStatus repl_run(Invocation *invocation);

#endif
