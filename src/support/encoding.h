// From the bytes of a file, however an editor saved them, to UTF-8 with LF line ends.
#ifndef SUPPORT_ENCODING_H
#define SUPPORT_ENCODING_H

#include "support/text.h"

// The result is always valid UTF-8, with no byte-order mark.
Text encoding_decode(Arena *arena, const char *bytes, size_t length);

#endif
