// Where the command `build` puts what it makes.
#ifndef DRIVER_DESTINATION_H
#define DRIVER_DESTINATION_H

#include "driver/invocation.h"
#include "syntax/ast.h"

// OUT or its default, which is "-" for standard output. Refuses one that would do harm.
LamStatus destination_choose(Invocation *invocation, const Program *program, const char **path);

#endif
