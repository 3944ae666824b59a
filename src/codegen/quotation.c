// Quotes the lines of the source as comments, which no text of a user's may break out of.
#include "codegen/emitter.h"
#include "system/path.h"

#include <inttypes.h>
#include <string.h>
#include <unictype.h>
#include <unistr.h>

enum { LONGEST_QUOTATION = 84 };

// Parts the pairs that would end the comment, nest it or start a trigraph, and drops what is
// invisible.
static void emit_comment_text(Emitter *emitter, Span span) {
  const uint8_t *next = (const uint8_t *)span.source->text + span.start;
  const uint8_t *end = (const uint8_t *)span.source->text + span.end;
  ucs4_t previous = ' ';
  for (size_t count = 0; next < end && count < LONGEST_QUOTATION; count++) {
    ucs4_t character;
    const size_t length = (size_t)u8_mbtouc(&character, next, (size_t)(end - next));
    if (!uc_is_graph(character) || uc_is_general_category(character, UC_CATEGORY_C))
      character = ' ';
    if ((previous == '*' && character == '/') || (previous == '/' && character == '*') ||
        (previous == '?' && character == '?'))
      emit_text(emitter, " ");
    if (character != ' ')
      text_append_bytes(&emitter->listing->text, (const char *)next, length);
    else if (previous != ' ')
      emit_text(emitter, " ");
    previous = character;
    next += length;
  }
  emit_text(emitter, "%s%s", previous == ' ' ? "" : " ", next < end ? "... " : "");
}

static void emit_file_name(Emitter *emitter, const Source *source) {
  const char *stem = path_stem(emitter->arena, source->path);
  const Source *name = source_create(emitter->arena, "", stem, strlen(stem));
  emit_comment_text(emitter, (Span){name, 0, (uint32_t)name->length});
}

bool emit_has_quoted(const Emitter *emitter, Span span) {
  return span.source == NULL || emit_line_number(emitter, span) == emitter->quoted_line;
}

void emit_quotation(Emitter *emitter, Span span) {
  if (emit_has_quoted(emitter, span))
    return;
  const Position position = source_position(span);
  emitter->quoted_line = emit_line_number(emitter, span);
  Span line = source_line(span.source, position.line);
  if (position.column > LONGEST_QUOTATION)
    line.start = span.start;
  emit_text_line(emitter, emitter->depth, "/* ");
  if (emitter->quoted_line != position.line)
    emit_file_name(emitter, span.source);
  emit_text(emitter, "%" PRIu32 ": ", position.line);
  emit_comment_text(emitter, line);
  emit_text(emitter, "*/");
}
