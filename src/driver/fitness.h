// Whether the parts of a command line fit together. An option that could do nothing is refused
// rather than ignored, since whoever gave it expected something.
#ifndef DRIVER_FITNESS_H
#define DRIVER_FITNESS_H

#include "driver/invocation.h"
#include "resolve/frontend.h"

// Checks the options, and the presence of a program, against the command.
LamStatus fitness_check_command(Invocation *invocation);

// Checks the options against the dialect in which `source` would be read. Call it before parsing:
// --church with no --lang says more about the mistake than the syntax errors would.
LamStatus fitness_check_dialect(Invocation *invocation, const Source *source,
                                FrontendOptions reading);

// Says that `what` is only for some dialects, which have a bit each.
LamStatus fitness_refuse_dialect(Invocation *invocation, const char *what, unsigned dialects,
                                 Dialect dialect);

#endif
