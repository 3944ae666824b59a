// Needs the name of a file; leaves its text, decoded.
#include "system/source_file.h"

#include "system/file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <string.h>
#include <unistd.h>

enum { MEBIBYTE = 1024 * 1024, PACKED_SIZE_LIMIT = SOURCE_SIZE_LIMIT / 16 };

static int read_named_file(const char *path, size_t limit, Text *bytes) {
  const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
  if (descriptor < 0)
    return errno;
  const int reason = file_read(descriptor, limit, bytes);
  close(descriptor);
  return reason;
}

const Source *source_file_decode(Arena *arena, const char *path, const char *bytes, size_t length) {
  if (source_format(path) != SOURCE_PACKED)
    return source_create(arena, path, bytes, length);
  Text digits = {.arena = arena};
  for (size_t i = 0; i < length; i++) {
    for (int bit = CHAR_BIT - 1; bit >= 0; bit--)
      text_append(&digits, ((unsigned char)bytes[i] >> bit & 1) != 0 ? "1" : "0");
    text_append(&digits, "\n");
  }
  return source_create(arena, path, text_string(&digits), digits.length);
}

// ELF or Mach-O: what lambdac has built has the name of its source, but for the ending.
static bool is_executable(const Text *bytes) {
  enum { MAGIC_LENGTH = 4 };
  return bytes->length > MAGIC_LENGTH &&
         (memcmp(bytes->bytes, "\177ELF", MAGIC_LENGTH) == 0 ||
          memcmp(bytes->bytes, "\xcf\xfa\xed\xfe", MAGIC_LENGTH) == 0);
}

LamStatus source_file_read(Arena *arena, Diagnostics *diagnostics, const char *file,
                           const Source **source) {
  const bool is_input = strcmp(file, "-") == 0;
  const char *path = is_input ? "<stdin>" : file;
  const bool is_packed = source_format(path) == SOURCE_PACKED;
  const size_t limit = is_packed ? PACKED_SIZE_LIMIT : SOURCE_SIZE_LIMIT;
  Text bytes = {.arena = arena};
  const int reason =
      is_input ? file_read(STDIN_FILENO, limit, &bytes) : read_named_file(file, limit, &bytes);
  if (reason == EFBIG)
    return status_fail(diagnostics, LAM_STATUS_REFUSED,
                       "'%s' is too large: the limit for a %s is %zu MiB", path,
                       is_packed ? "packed term" : "source", limit / MEBIBYTE);
  if (reason != 0)
    return status_fail(diagnostics, LAM_STATUS_USAGE, "cannot read '%s': %s", path,
                       strerror(reason));
  if (source_format(path) == SOURCE_TEXT && is_executable(&bytes))
    return status_fail(diagnostics, LAM_STATUS_REFUSED, "'%s' is an executable, and not a source",
                       path);
  *source = source_file_decode(arena, path, text_string(&bytes), bytes.length);
  return STATUS_OK;
}
