// File names as text. Nothing here looks at the disk.
#ifndef SYSTEM_PATH_H
#define SYSTEM_PATH_H

#include "support/arena.h"

// The last part of a path from its last dot on, or "" if it has none. A dot that starts a name does
// not count.
const char *path_ending(const char *path);

// That part without its ending.
const char *path_stem(Arena *arena, const char *path);

// Where `other` leads from the folder that holds `path`.
const char *path_beside(Arena *arena, const char *path, const char *other);

// The way from one absolute folder to another: from /usr/bin to /usr/lib, "../lib/".
// It is empty or ends in a slash.
const char *path_between(Arena *arena, const char *from, const char *to);

#endif
