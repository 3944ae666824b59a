// Files as editors name them.
#ifndef LSP_URI_H
#define LSP_URI_H

#include "support/arena.h"

// A URI that is not of a file, such as that of a buffer never saved, serves as its own path.
const char *uri_to_path(Arena *arena, const char *uri);

const char *uri_of_path(Arena *arena, const char *path);

#endif
