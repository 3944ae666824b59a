// Programs' files.
#ifndef SYSTEM_SOURCE_FILE_H
#define SYSTEM_SOURCE_FILE_H

#include "system/status.h"

// Reads and decodes a file, or standard input for "-".
LamStatus source_file_read(Arena *arena, Diagnostics *diagnostics, const char *file,
                           const Source **source);

// The source that a file of this name and these bytes holds.
const Source *source_file_decode(Arena *arena, const char *path, const char *bytes, size_t length);

#endif
