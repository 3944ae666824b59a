// A file is written under a temporary name in its own folder, and then renamed into place.
#include "system/output.h"

#include "system/file.h"
#include "system/interrupts.h"
#include "system/path.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { TEXT_MODE = 0666, EXECUTABLE_MODE = 0777 }; // the most that each may have

bool output_examine(const char *path, int descriptor, struct stat *file) {
  return (strcmp(path, "-") == 0 ? fstat(descriptor, file) : stat(path, file)) == 0;
}

bool output_is_same_file(const struct stat *first, const struct stat *second) {
  return first->st_dev == second->st_dev && first->st_ino == second->st_ino;
}

// Unlike `realpath`, this also follows a link to a file that is yet to be made. There is no cycle.
static const char *follow_links(Arena *arena, const char *path) {
  char target[PATH_MAX];
  for (ssize_t length; (length = readlink(path, target, sizeof target)) > 0;)
    path = path_beside(arena, path, arena_copy_text(arena, target, (size_t)length));
  return path;
}

static mode_t mode_of_new_file(OutputKind kind) {
  const mode_t mask = umask(0);
  umask(mask);
  return (kind == OUTPUT_EXECUTABLE ? EXECUTABLE_MODE : TEXT_MODE) & ~mask;
}

static int write_and_rename(char *temporary, const char *path, mode_t mode, const Text *contents) {
  const int descriptor = mkstemp(temporary);
  if (descriptor < 0)
    return errno;
  fchmod(descriptor, mode); // some file systems have no modes, and that is no failure
  int reason = file_write_and_close(descriptor, contents);
  if (reason == 0 && rename(temporary, path) != 0)
    reason = errno;
  if (reason != 0)
    unlink(temporary);
  return reason;
}

static int replace(Arena *arena, const char *path, mode_t mode, const Text *contents) {
  path = follow_links(arena, path);
  char *temporary = arena_format(arena, "%s", path_beside(arena, path, ".lambdac-XXXXXX"));
  const Interrupts interrupts = interrupts_hold();
  const int reason = write_and_rename(temporary, path, mode, contents);
  interrupts_release(&interrupts);
  return reason;
}

// As with /dev/stdout: where that leads to a file, the shell may be appending to it.
static bool is_standard_output(const struct stat *file) {
  struct stat output;
  return fstat(STDOUT_FILENO, &output) == 0 && output_is_same_file(file, &output);
}

static int write_named(Arena *arena, const char *path, OutputKind kind, const Text *contents) {
  struct stat old;
  if (stat(path, &old) != 0)
    return errno == ENOENT ? replace(arena, path, mode_of_new_file(kind), contents) : errno;
  if (is_standard_output(&old))
    return file_write(STDOUT_FILENO, contents);
  if (!S_ISREG(old.st_mode))
    return file_write_and_close(open(path, O_WRONLY | O_CLOEXEC), contents);
  const mode_t mode = kind == OUTPUT_TEXT ? old.st_mode & TEXT_MODE : mode_of_new_file(kind);
  return replace(arena, path, mode, contents);
}

LamStatus output_write(Arena *arena, Diagnostics *diagnostics, const char *path, OutputKind kind,
                       const Text *contents) {
  const bool is_named = strcmp(path, "-") != 0;
  const int reason =
      is_named ? write_named(arena, path, kind, contents) : file_write(STDOUT_FILENO, contents);
  if (reason == 0)
    return STATUS_OK;
  if (reason == EPIPE) // the reader has all that it wanted
    return LAM_STATUS_EXHAUSTED;
  const char *name = is_named ? arena_format(arena, "'%s'", path) : "the output";
  return status_fail(diagnostics, LAM_STATUS_EXHAUSTED, "cannot write %s: %s", name,
                     strerror(reason));
}

LamStatus output_print(Arena *arena, Diagnostics *diagnostics, const char *text) {
  Text contents = {.arena = arena};
  text_append(&contents, text);
  return output_write(arena, diagnostics, "-", OUTPUT_TEXT, &contents);
}
