// Executables: the one that is running, and starting another in its place.
#ifndef SYSTEM_EXECUTABLE_H
#define SYSTEM_EXECUTABLE_H

#include "system/words.h"

// The path of this one, with no links in it; or NULL.
const char *executable_find_own(Arena *arena);

// Becomes the program in this open file, which need have no name. If it returns, that is the
// `errno` of why it could not.
int executable_start(Arena *arena, int descriptor, Words words);

#endif
