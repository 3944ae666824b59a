// Source names as C identifiers.
#ifndef CPS_C_NAME_H
#define CPS_C_NAME_H

#include "support/text.h"

#include <stdbool.h>

// Appends the name, in ASCII and of bounded length. Two names may give the same.
void c_name_append(Text *text, const char *name);

// Whether such an identifier may be C's or the runtime's, or one that is made from another by a
// suffix. None of those ends in `_` and a number, so adding that makes any identifier safe.
bool c_name_is_reserved(const char *identifier);

// Whether it starts as the runtime's names do.
bool c_name_is_runtimes(const char *identifier);

#endif
