// Lays out a message: its heading, the part of the line around its place, and the marks under
// that. The cost of a message does not grow with the length of the line.
#include "support/diagnostic.h"

#include "support/text.h"

#include <stdlib.h>
#include <string.h>
#include <unictype.h>
#include <uniwidth.h>

// In bytes: how much of a line is shown before and after a place, and of each end of a quotation.
enum { SHOWN_BEFORE = 100, SHOWN_AFTER = 100, QUOTED_END = 20 };
enum { TAB_WIDTH = 8 };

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

bool diagnostic_is_invisible(uint32_t character) {
  return uc_is_general_category(character, UC_CATEGORY_C) ||
         uc_is_property_default_ignorable_code_point(character);
}

// Shows the character at `*offset` so that it cannot upset a terminal, steps past it, and returns
// how many cells it takes.
static size_t show_character(Text *text, const Source *source, uint32_t *offset) {
  const uint32_t start = *offset;
  const size_t before = text->length;
  const uint32_t character = source_character(source, offset);
  if (uc_is_property_white_space(character)) {
    text_append(text, " ");
  } else if (diagnostic_is_invisible(character)) {
    text_format(text, "<U+%04X>", character);
  } else {
    text_append_bytes(text, source->text + start, *offset - start);
    return (size_t)uc_width(character, "UTF-8");
  }
  return text->length - before;
}

static void show_on_one_line(Text *text, const Source *source, uint32_t offset, uint32_t end) {
  while (offset < end) {
    show_character(text, source, &offset);
    if (text->length > 1 && text->bytes[text->length - 1] == ' ' &&
        text->bytes[text->length - 2] == ' ')
      text->length--;
  }
}

const char *diagnostic_text(Arena *arena, Span span) {
  Text text = {.arena = arena};
  if (span.end - span.start > 3 * QUOTED_END) {
    show_on_one_line(&text, span.source, span.start, span.start + QUOTED_END);
    text_append(&text, "...");
    span.start = source_character_start(span.source, span.end - QUOTED_END);
  }
  show_on_one_line(&text, span.source, span.start, span.end);
  return text_string(&text);
}

const char *diagnostic_quote(Arena *arena, const char *text) {
  const char mark = strchr(text, '\'') == NULL ? '\'' : '"';
  return arena_format(arena, "%c%s%c", mark, text, mark);
}

// A source line and the line of marks under it, which has a byte for each cell.
typedef struct {
  Text line, marks;
} MarkedLine;

static void mark_cells(MarkedLine *excerpt, Span span, uint32_t offset, size_t cells) {
  for (size_t cell = 0; cell < cells; cell++) {
    const char *mark = offset >= span.start && offset < span.end ? "~" : " ";
    text_append(&excerpt->marks, offset == span.start && cell == 0 ? "^" : mark);
  }
}

static void add_character(MarkedLine *excerpt, Span span, uint32_t *offset) {
  const uint32_t start = *offset;
  size_t cells = show_character(&excerpt->line, span.source, offset);
  if (span.source->text[start] == '\t') {
    cells = TAB_WIDTH - excerpt->marks.length % TAB_WIDTH;
    text_format(&excerpt->line, "%*s", (int)cells - 1, "");
  }
  mark_cells(excerpt, span, start, cells == 0 && start == span.start ? 1 : cells);
}

static MarkedLine make_excerpt(Arena *arena, Span span, Span line) {
  MarkedLine excerpt = {{.arena = arena}, {.arena = arena}};
  uint32_t offset = line.start;
  if (span.start - line.start > SHOWN_BEFORE) {
    offset = source_character_start(span.source, span.start - SHOWN_BEFORE / 2);
    text_append(&excerpt.line, "...");
    text_append(&excerpt.marks, "   ");
  }
  while (offset < line.end && offset < span.start + SHOWN_AFTER)
    add_character(&excerpt, span, &offset);
  if (offset < line.end)
    text_append(&excerpt.line, "...");
  if (span.start == line.end)
    text_append(&excerpt.marks, "^");
  while (excerpt.marks.length > 0 && excerpt.marks.bytes[excerpt.marks.length - 1] == ' ')
    excerpt.marks.length--;
  return excerpt;
}

Excerpt diagnostic_excerpt(Arena *arena, Span span) {
  MarkedLine marked =
      make_excerpt(arena, span, source_line(span.source, source_position(span).line));
  return (Excerpt){text_string(&marked.line), strcspn(text_string(&marked.marks), "^")};
}

static void write_excerpt(const Diagnostics *diagnostics, Text *text, Span span) {
  const uint32_t line = source_position(span).line;
  MarkedLine excerpt = make_excerpt(text->arena, span, source_line(span.source, line));
  const char *number = arena_format(text->arena, "%5u", line);
  text_format(text, "%s | %s\n", number, text_string(&excerpt.line));
  text_format(text, "%*s | %s%s%s\n", (int)strlen(number), "", paint(diagnostics, GREEN),
              text_string(&excerpt.marks), paint(diagnostics, PLAIN));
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
