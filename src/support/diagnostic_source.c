// Source text as a message shows it: quoted, or as a line with marks under a span. Any text is made
// safe for a terminal, and the cost does not grow with the length of the line.
#include "support/diagnostic.h"

#include "support/text.h"

#include <string.h>
#include <unictype.h>
#include <uniwidth.h>

// In bytes: how much of a line is shown before and after a place, and of each end of a quotation.
enum { SHOWN_BEFORE = 100, SHOWN_AFTER = 100, QUOTED_END = 20 };
enum { TAB_WIDTH = 8 };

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

static void mark_cells(MarkedLine *marked, Span span, uint32_t offset, size_t cells) {
  for (size_t cell = 0; cell < cells; cell++) {
    const char *mark = offset >= span.start && offset < span.end ? "~" : " ";
    text_append(&marked->marks, offset == span.start && cell == 0 ? "^" : mark);
  }
}

static void add_character(MarkedLine *marked, Span span, uint32_t *offset) {
  const uint32_t start = *offset;
  size_t cells = show_character(&marked->line, span.source, offset);
  if (span.source->text[start] == '\t') {
    cells = TAB_WIDTH - marked->marks.length % TAB_WIDTH;
    text_format(&marked->line, "%*s", (int)cells - 1, "");
  }
  mark_cells(marked, span, start, cells == 0 && start == span.start ? 1 : cells);
}

static MarkedLine mark_line(Arena *arena, Span span, Span line) {
  MarkedLine marked = {{.arena = arena}, {.arena = arena}};
  uint32_t offset = line.start;
  if (span.start - line.start > SHOWN_BEFORE) {
    offset = source_character_start(span.source, span.start - SHOWN_BEFORE / 2);
    text_append(&marked.line, "...");
    text_append(&marked.marks, "   ");
  }
  while (offset < line.end && offset < span.start + SHOWN_AFTER)
    add_character(&marked, span, &offset);
  if (offset < line.end)
    text_append(&marked.line, "...");
  if (span.start == line.end)
    text_append(&marked.marks, "^");
  while (marked.marks.length > 0 && marked.marks.bytes[marked.marks.length - 1] == ' ')
    marked.marks.length--;
  return marked;
}

Excerpt diagnostic_excerpt(Arena *arena, Span span) {
  MarkedLine marked = mark_line(arena, span, source_line(span.source, source_position(span).line));
  const char *marks = text_string(&marked.marks);
  return (Excerpt){text_string(&marked.line), strcspn(marks, "^"), marks};
}
