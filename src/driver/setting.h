// The value of one option, read and checked against its kind.
#ifndef DRIVER_SETTING_H
#define DRIVER_SETTING_H

#include "driver/invocation.h"

// Records that the option was given with `value`, which is NULL if there was none.
LamStatus setting_read(Invocation *invocation, OptionId id, const char *value);

// The option's choices, with `separator` between them.
const char *setting_list_choices(Arena *arena, const Option *option, const char *separator);

#endif
