// The cursor is left at the start of the line, so that any message is written over it. There are no
// escape codes, and so nothing to know about the terminal.
#include "system/progress.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { QUIET_SECONDS = 2 };

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

Progress progress_start(void) {
  return (Progress){.is_wanted = isatty(STDERR_FILENO), .start = now()};
}

// A job in the background leaves the terminal alone.
static bool is_in_background(void) {
  const pid_t foreground = tcgetpgrp(STDERR_FILENO);
  return foreground > 0 && foreground != getpgrp();
}

static void replace_line(Progress *progress, const char *line) {
  if (strcmp(line, progress->line) == 0)
    return;
  fprintf(stderr, "%-*s\r", (int)strlen(progress->line), line);
  snprintf(progress->line, sizeof progress->line, "%s", line);
}

void progress_show(Progress *progress, const char *format, ...) {
  if (progress == NULL || !progress->is_wanted)
    return;
  const double seconds = now() - progress->start;
  if (seconds < QUIET_SECONDS || is_in_background())
    return;
  char activity[PROGRESS_LINE_SIZE / 2];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(activity, sizeof activity, format, arguments);
  va_end(arguments);
  char line[PROGRESS_LINE_SIZE];
  snprintf(line, sizeof line, "lambdac: %s (%d s)", activity, (int)seconds);
  replace_line(progress, line);
}

void progress_wipe(Progress *progress) {
  if (progress != NULL)
    replace_line(progress, "");
}
