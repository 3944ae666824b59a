// Needs the name of a file; leaves its text, decoded.
#include "system/source_file.h"

#include "system/file.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

enum { MEBIBYTE = 1024 * 1024 };

static int read_named_file(const char *path, Text *bytes) {
  const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
  if (descriptor < 0)
    return errno;
  const int reason = file_read(descriptor, SOURCE_SIZE_LIMIT, bytes);
  close(descriptor);
  return reason;
}

LamStatus source_file_read(Arena *arena, Diagnostics *diagnostics, const char *file,
                           const Source **source) {
  const bool is_input = strcmp(file, "-") == 0;
  const char *path = is_input ? "<stdin>" : file;
  Text bytes = {.arena = arena};
  const int reason =
      is_input ? file_read(STDIN_FILENO, SOURCE_SIZE_LIMIT, &bytes) : read_named_file(file, &bytes);
  if (reason == EFBIG)
    return status_fail(diagnostics, LAM_STATUS_REFUSED,
                       "'%s' is too large: the limit for a source is %d MiB", path,
                       SOURCE_SIZE_LIMIT / MEBIBYTE);
  if (reason != 0)
    return status_fail(diagnostics, LAM_STATUS_USAGE, "cannot read '%s': %s", path,
                       strerror(reason));
  *source = source_create(arena, path, text_string(&bytes), bytes.length);
  return STATUS_OK;
}
