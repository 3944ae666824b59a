// One line on standard error that says how a long job is going, and is then wiped. It shows only on
// a terminal, and only once the job has taken two seconds.
#ifndef SYSTEM_PROGRESS_H
#define SYSTEM_PROGRESS_H

#include <stdbool.h>

enum { PROGRESS_LINE_SIZE = 120 };

typedef struct {
  bool is_wanted;
  double start;                  // in seconds
  char line[PROGRESS_LINE_SIZE]; // what is showing
} Progress;

Progress progress_start(void);

// Each takes NULL for no progress. The line also has the time so far.
void progress_show(Progress *progress, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
void progress_wipe(Progress *progress);

#endif
