// What is in scope at the cursor, in a text that may be unfinished.
#ifndef LSP_PROBE_H
#define LSP_PROBE_H

#include "parse/settings.h"

typedef struct {
  bool takes_name; // it is not within a comment or a string
  Binders visible; // outermost first, with those that are hidden
} Probe;

// `word` is what has been typed of the name, and may be empty.
Probe probe_scope(Arena *arena, Span word, Dialect dialect, FrontendOptions options);

#endif
