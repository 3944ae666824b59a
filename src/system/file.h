// Whole reads and writes. Each returns 0, or else the `errno` that says why it failed.
#ifndef SYSTEM_FILE_H
#define SYSTEM_FILE_H

#include "support/text.h"

// Appends all that is left to read. More than `limit` bytes is EFBIG, found without reading them
// if the file's size is known.
int file_read(int descriptor, size_t limit, Text *contents);

int file_write(int descriptor, const Text *contents);

// Also closes the descriptor, since some file systems report a full disk only then. A negative
// descriptor stands for an `open` that has just failed.
int file_write_and_close(int descriptor, const Text *contents);

#endif
