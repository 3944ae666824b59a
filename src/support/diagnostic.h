// The one path by which the compiler speaks to its user: `FILE:LINE:COLUMN: error: ...`, the
// source line, and a caret under the span.
#ifndef SUPPORT_DIAGNOSTIC_H
#define SUPPORT_DIAGNOSTIC_H

#include "support/source.h"

#include <stdbool.h>
#include <stdio.h>

typedef enum { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE } Severity;

typedef struct {
  FILE *stream; // NULL counts errors and prints nothing
  bool color;
  size_t error_count;
} Diagnostics;

// For a message that has no place, `(Span){0}` prints `lambdac: error: ...`.
void diagnostic_report(Diagnostics *diagnostics, Severity severity, Span span, const char *format,
                       ...) __attribute__((format(printf, 4, 5)));

#endif
