// The command `subst`.
#ifndef DRIVER_SUBSTITUTION_H
#define DRIVER_SUBSTITUTION_H

#include "driver/invocation.h"

LamStatus substitution_print(Invocation *invocation);

#endif
