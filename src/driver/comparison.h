// The command `equal`.
#ifndef DRIVER_COMPARISON_H
#define DRIVER_COMPARISON_H

#include "driver/invocation.h"

LamStatus comparison_print(Invocation *invocation);

#endif
