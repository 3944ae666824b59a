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
void diagnostic_report_list(Diagnostics *diagnostics, Severity severity, Span span,
                            const char *format, va_list arguments)
    __attribute__((format(printf, 4, 0)));

// Messages that are kept back as text. It must not move until it is released.
typedef struct {
  Diagnostics diagnostics;
  char *bytes;
  size_t length;
} HeldMessages;

// They are made as they would be for `like`.
void diagnostic_hold(HeldMessages *held, const Diagnostics *like);
const char *diagnostic_release(Arena *arena, HeldMessages *held);

// Passes on what was held, with the count of its errors.
void diagnostic_pass_on(Diagnostics *diagnostics, const char *messages, size_t error_count);

// The span's text as a message may hold it: on one line, and with the middle cut if it is long.
const char *diagnostic_text(Arena *arena, Span span);

// The text within quotation marks: 'x' as in all messages, but "x'" if it holds an apostrophe.
const char *diagnostic_quote(Arena *arena, const char *text);

// Whether messages show the character by its code point, since it has no shape of its own.
bool diagnostic_is_invisible(uint32_t character);

#endif
