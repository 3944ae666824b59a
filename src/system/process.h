// Running another program to its end, with no shell.
#ifndef SYSTEM_PROCESS_H
#define SYSTEM_PROCESS_H

#include "system/interrupts.h"
#include "system/words.h"

typedef struct {
  enum { PROCESS_EXITED, PROCESS_KILLED, PROCESS_NOT_STARTED, PROCESS_INTERRUPTED } how;
  int code; // in that order: the exit status, the signal, the `errno`, nothing
} ProcessEnd;

// The program is looked up in PATH. It gets no input, its output joins our standard error, and its
// TMPDIR is `folder`. On an interrupt it is killed, along with all that it started.
ProcessEnd process_run(Arena *arena, Words command, const char *folder,
                       const Interrupts *interrupts);

// The words as `exec` takes them: a copy that ends in NULL.
char **process_argument_list(Arena *arena, Words words);

#endif
