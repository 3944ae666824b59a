// Running other programs to their end, with no shell.
#ifndef SYSTEM_PROCESS_H
#define SYSTEM_PROCESS_H

#include "system/interrupts.h"
#include "system/progress.h"
#include "system/words.h"

typedef struct {
  enum { PROCESS_EXITED, PROCESS_KILLED, PROCESS_NOT_STARTED, PROCESS_INTERRUPTED } how;
  int code; // in that order: the exit status, the signal, the `errno`, nothing
} ProcessEnd;

typedef VECTOR(Words) Commands;

typedef struct {
  const char *folder; // each program's TMPDIR
  const Interrupts *interrupts;
  Progress *progress;
} Workplace;

// Runs the commands, one at a time on each processor, and returns how the first that fails ends.
// A program is looked up in PATH. It gets no input, and its output joins our standard error. After
// a failure or an interrupt the others are killed, along with all that they started.
ProcessEnd process_run(Arena *arena, Commands commands, const Workplace *workplace,
                       const char *activity);

bool process_succeeded(ProcessEnd end);

// The words as `exec` takes them: a copy that ends in NULL.
char **process_argument_list(Arena *arena, Words words);

#endif
