// As much of a text as can be understood, whatever errors it has.
#ifndef LSP_SURVEY_H
#define LSP_SURVEY_H

#include "lsp/request.h"
#include "resolve/reading.h"

typedef struct {
  // NULL if nothing parses. It may lack items, and any of its names may have no binder.
  const Program *program;
  bool is_valid;    // the compiler takes the text as it is
  bool is_resolved; // the program has all its terms, so it can be typed
} Survey;

// Reads the request's document.
Survey survey_make(const Request *request);

// The reading that passes over all that it can.
Reading survey_read_leniently(Arena *arena, const Source *source, FrontendOptions options);

#endif
