// The command `type`.
#ifndef DRIVER_TYPING_H
#define DRIVER_TYPING_H

#include "driver/invocation.h"

LamStatus typing_print(Invocation *invocation);

#endif
