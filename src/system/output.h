// Writing results. A file appears whole or not at all; until then, the old one stays.
#ifndef SYSTEM_OUTPUT_H
#define SYSTEM_OUTPUT_H

#include "support/text.h"
#include "system/status.h"

#include <sys/stat.h>

typedef enum { OUTPUT_TEXT, OUTPUT_EXECUTABLE } OutputKind;

// "-" is standard output. A device or a pipe is written to as it is, and a link is followed.
LamStatus output_write(Arena *arena, Diagnostics *diagnostics, const char *path, OutputKind kind,
                       const Text *contents);

// Writes to standard output.
LamStatus output_print(Arena *arena, Diagnostics *diagnostics, const char *text);

// `stat`, or for "-" `fstat` of the descriptor. False if there is no such file.
bool output_examine(const char *path, int descriptor, struct stat *file);

bool output_is_same_file(const struct stat *first, const struct stat *second);

#endif
