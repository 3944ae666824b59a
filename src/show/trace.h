// Traces: a line for each state, and the watch for one that comes again.
#ifndef SHOW_TRACE_H
#define SHOW_TRACE_H

#include "support/map.h"
#include "support/text.h"

#include <stdbool.h>
#include <stdint.h>

// A zeroed one has no lines yet.
typedef struct {
  bool names_rules, has_no_arrows;
  uint64_t line_count;
  const char *rule; // of the step since the last line
  Arena *arena;
  Map seen; // from the digest of a state to the number of its line
} Trace;

// Appends the line for a state. `label` says what the step to it did, and may be empty.
void trace_format(Trace *trace, Text *line, const char *label, const char *state);

// How many steps ago the trace was last in this state, or 0. `next` tells apart states that are
// written alike: it is anything that the step to come depends on.
uint64_t trace_find_repeat(Trace *trace, const char *state, uintptr_t next);

// For input and output, after which no earlier state counts as the same.
void trace_forget(Trace *trace);

#endif
