// The one path by which the compiler speaks to its user: `FILE:LINE:COLUMN: error: ...`, the
// source line, and a caret under the span.
#ifndef SUPPORT_DIAGNOSTIC_H
#define SUPPORT_DIAGNOSTIC_H

#include "support/source.h"
#include "support/vector.h"

#include <stdbool.h>
#include <stdio.h>

typedef enum { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE } Severity;

// The edit that a hint proposes: `text` in place of the span. With `text` NULL there is none.
typedef struct {
  Span span;
  const char *text;
} Fix;

typedef struct {
  Severity severity;
  Span span;
  const char *text;
  Fix fix;
} Message;

// Start from `(Messages){arena}`. A note belongs to the message before it.
typedef struct {
  Arena *arena;
  VECTOR(Message) all;
} Messages;

// A zeroed one only counts.
typedef struct {
  FILE *stream; // or NULL
  bool color;
  size_t error_count, warning_count;
  Messages *kept;      // if set, messages go here in place of the stream
  bool hides_warnings; // with their notes; they are not counted either
  bool is_hiding;      // the last message was hidden
} Diagnostics;

// For a message that has no place, `(Span){0}` prints `lambdac: error: ...`.
void diagnostic_report(Diagnostics *diagnostics, Severity severity, Span span, const char *format,
                       ...) __attribute__((format(printf, 4, 5)));
void diagnostic_report_list(Diagnostics *diagnostics, Severity severity, Span span,
                            const char *format, va_list arguments)
    __attribute__((format(printf, 4, 0)));

// Gives the message just reported a fix, if that was kept.
void diagnostic_offer_fix(const Diagnostics *diagnostics, Fix fix);

// Whether its messages reach anyone, and so are worth a search for advice.
bool diagnostic_is_heard(const Diagnostics *diagnostics);

// Diagnostics that keep messages back, if `like` would hear them, until they are passed on.
Diagnostics diagnostic_keep(Messages *kept, const Diagnostics *like);
void diagnostic_pass_on(Diagnostics *diagnostics, const Diagnostics *keeper);

// Messages that are laid out in memory. It must not move until it is released.
typedef struct {
  Diagnostics diagnostics;
  char *bytes;
  size_t length;
} HeldMessages;

void diagnostic_hold(HeldMessages *held, bool color);
const char *diagnostic_release(Arena *arena, HeldMessages *held);

// ---- diagnostic_source.c

// The line that a message shows under it.
typedef struct {
  const char *text;
  size_t cell;       // at which the span starts, from 0
  const char *marks; // for the line below: `^~~` under the span
} Excerpt;

Excerpt diagnostic_excerpt(Arena *arena, Span span);

// The span's text as a message may hold it: on one line, and with the middle cut if it is long.
const char *diagnostic_text(Arena *arena, Span span);

// The text within quotation marks: 'x' as in all messages, but "x'" if it holds an apostrophe.
const char *diagnostic_quote(Arena *arena, const char *text);

// Whether messages show the character by its code point, since it has no shape of its own.
bool diagnostic_is_invisible(uint32_t character);

#endif
