// What Linux and macOS each do in their own way.
#include "system/executable.h"

#include "system/environment.h"
#include "system/file.h"
#include "system/process.h"

#include <errno.h>
#include <limits.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

const char *executable_find_own(Arena *arena) {
  char link[PATH_MAX] = "/proc/self/exe";
#ifdef __APPLE__
  _NSGetExecutablePath(link, &(uint32_t){sizeof link});
#endif
  char path[PATH_MAX];
  return realpath(link, path) == NULL ? NULL : arena_format(arena, "%s", path);
}

// Leaves a process that waits for this one to end, however it does, and then removes the file. It
// knows by a pipe, whose other end stays open here until then.
static int remove_at_end(const char *path) {
  int ends[2];
  const pid_t child = pipe(ends) == 0 ? fork() : -1;
  if (child != 0)
    return child < 0 ? errno : 0;
  setsid(); // out of the reach of Ctrl-C
  const int others[] = {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO, ends[1]};
  for (size_t i = 0; i < sizeof others / sizeof *others; i++)
    if (others[i] != ends[0])
      close(others[i]);
  for (char byte; read(ends[0], &byte, 1) > 0;)
    continue;
  _exit(unlink(path) == 0 ? EXIT_SUCCESS : EXIT_FAILURE);
}

// Where only a file with a name can be started.
static int start_copy(Arena *arena, int descriptor, char **words) {
  Text contents = {.arena = arena};
  int reason = file_read(descriptor, SIZE_MAX, &contents);
  if (reason != 0)
    return reason;
  char *path = environment_temporary_name(arena);
  reason = file_write_and_close(mkstemp(path), &contents);
  if (reason == 0)
    reason = remove_at_end(path);
  if (reason != 0) {
    unlink(path);
    return reason;
  }
  chmod(path, S_IRWXU);
  execv(path, words);
  return errno;
}

int executable_start(Arena *arena, int descriptor, Words words) {
  char **list = process_argument_list(arena, words);
#ifndef __APPLE__
  // This may need /proc. And an emulator that the kernel starts for the file would find it closed.
  fexecve(descriptor, list, environ);
  if (errno != ENOSYS && errno != ENOENT)
    return errno;
#endif
  return start_copy(arena, descriptor, list);
}
