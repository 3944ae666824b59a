// What --help and --version print.
#ifndef DRIVER_HELP_H
#define DRIVER_HELP_H

#include "driver/invocation.h"

LamStatus help_print_summary(Invocation *invocation);
LamStatus help_print_version(Invocation *invocation);

#endif
