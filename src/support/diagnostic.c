// Takes each message where it goes: it is counted, and then hidden, kept, or laid out and written.
#include "support/diagnostic.h"

#include "support/text.h"

#include <stdlib.h>
#include <string.h>

#define BOLD "\033[1m"
#define GREEN "\033[1;32m"
#define PLAIN "\033[0m"

static const struct {
  const char *label, *color;
} severities[] = {
    [SEVERITY_ERROR] = {"error", "\033[1;31m"},
    [SEVERITY_WARNING] = {"warning", "\033[1;35m"},
    [SEVERITY_NOTE] = {"note", "\033[1;36m"},
};

static const char *paint(const Diagnostics *diagnostics, const char *color) {
  return diagnostics->color ? color : "";
}

static void write_excerpt(const Diagnostics *diagnostics, Text *text, Span span) {
  const Excerpt excerpt = diagnostic_excerpt(text->arena, span);
  const char *number = arena_format(text->arena, "%5u", source_position(span).line);
  text_format(text, "%s | %s\n", number, excerpt.text);
  text_format(text, "%*s | %s%s%s\n", (int)strlen(number), "", paint(diagnostics, GREEN),
              excerpt.marks, paint(diagnostics, PLAIN));
}

static void write_heading(const Diagnostics *diagnostics, Text *text, Severity severity,
                          Span span) {
  text_append(text, paint(diagnostics, BOLD));
  if (span.source == NULL) {
    text_append(text, "lambdac: ");
  } else {
    const Position position = source_position(span);
    text_format(text, "%s:%u:%u: ", span.source->path, position.line, position.column);
  }
  text_format(text, "%s%s:%s ", paint(diagnostics, severities[severity].color),
              severities[severity].label, paint(diagnostics, PLAIN BOLD));
}

static void write_message(const Diagnostics *diagnostics, Arena *arena, Message message) {
  Text text = {.arena = arena};
  write_heading(diagnostics, &text, message.severity, message.span);
  text_format(&text, "%s%s\n", message.text, paint(diagnostics, PLAIN));
  if (message.span.source != NULL)
    write_excerpt(diagnostics, &text, message.span);
  // One write, so that the messages of parallel builds do not mix.
  fwrite(text.bytes, 1, text.length, diagnostics->stream);
}

// Counts a message, and returns whether it goes anywhere.
static bool admit(Diagnostics *diagnostics, Severity severity) {
  if (severity != SEVERITY_NOTE)
    diagnostics->is_hiding = severity == SEVERITY_WARNING && diagnostics->hides_warnings;
  if (diagnostics->is_hiding)
    return false;
  diagnostics->error_count += severity == SEVERITY_ERROR;
  diagnostics->warning_count += severity == SEVERITY_WARNING;
  return diagnostic_is_heard(diagnostics);
}

void diagnostic_offer_fix(const Diagnostics *diagnostics, Fix fix) {
  Messages *kept = diagnostics->kept;
  if (kept != NULL && !diagnostics->is_hiding && fix.text != NULL)
    VECTOR_LAST(&kept->all).fix = (Fix){fix.span, arena_format(kept->arena, "%s", fix.text)};
}

static void deliver(const Diagnostics *diagnostics, Message message) {
  Messages *kept = diagnostics->kept;
  if (kept != NULL) {
    message.text = arena_format(kept->arena, "%s", message.text);
    VECTOR_PUSH(kept->arena, &kept->all, message);
    diagnostic_offer_fix(diagnostics, message.fix);
    return;
  }
  Arena *scratch = arena_create();
  write_message(diagnostics, scratch, message);
  arena_destroy(scratch);
}

void diagnostic_report_list(Diagnostics *diagnostics, Severity severity, Span span,
                            const char *format, va_list arguments) {
  if (!admit(diagnostics, severity))
    return;
  Text text = {.arena = arena_create()};
  text_format_list(&text, format, arguments);
  deliver(diagnostics, (Message){severity, span, .text = text_string(&text)});
  arena_destroy(text.arena);
}

void diagnostic_report(Diagnostics *diagnostics, Severity severity, Span span, const char *format,
                       ...) {
  va_list arguments;
  va_start(arguments, format);
  diagnostic_report_list(diagnostics, severity, span, format, arguments);
  va_end(arguments);
}

bool diagnostic_is_heard(const Diagnostics *diagnostics) {
  return diagnostics->stream != NULL || diagnostics->kept != NULL;
}

Diagnostics diagnostic_keep(Messages *kept, const Diagnostics *like) {
  return (Diagnostics){.kept = diagnostic_is_heard(like) ? kept : NULL};
}

void diagnostic_pass_on(Diagnostics *diagnostics, const Diagnostics *keeper) {
  if (keeper->kept == NULL) {
    diagnostics->error_count += keeper->error_count;
    return;
  }
  VECTOR_EACH (i, &keeper->kept->all)
    if (admit(diagnostics, keeper->kept->all.items[i].severity))
      deliver(diagnostics, keeper->kept->all.items[i]);
}

void diagnostic_hold(HeldMessages *held, bool color) {
  *held = (HeldMessages){.diagnostics.color = color};
  held->diagnostics.stream = arena_require(open_memstream(&held->bytes, &held->length));
}

const char *diagnostic_release(Arena *arena, HeldMessages *held) {
  fclose(held->diagnostics.stream);
  const char *messages = arena_copy_text(arena, arena_require(held->bytes), held->length);
  free(held->bytes);
  return messages;
}
