// The command `check`, and what `equal` shares with it.
#ifndef DRIVER_MARKING_H
#define DRIVER_MARKING_H

#include "driver/invocation.h"

LamStatus marking_check(Invocation *invocation);

// What these commands find is their answer, so its messages are held for standard output.
void marking_begin(const Invocation *invocation, HeldMessages *findings);

// --steps; or a default, since whoever marks a folder of answers must not wait for ever.
uint64_t marking_step_limit(const Invocation *invocation);

#endif
