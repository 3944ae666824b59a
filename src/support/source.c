// Places in a source. The index holds the position of every STRIDE-th byte, so its size does not
// depend on the number of lines, nor the cost of a look-up on their length.
#include "support/source.h"

#include "support/encoding.h"

#include <string.h>
#include <strings.h>
#include <unistr.h>

enum { STRIDE = 128 };

struct SourceIndex {
  const Position *positions;
  size_t count;
};

bool source_starts_character(char byte) {
  return ((unsigned char)byte & 0xC0) != 0x80;
}

static Position advance(Position position, const char *bytes, size_t length) {
  for (size_t i = 0; i < length; i++)
    if (bytes[i] == '\n')
      position = (Position){position.line + 1, 1};
    else
      position.column += source_starts_character(bytes[i]);
  return position;
}

static const SourceIndex *create_index(Arena *arena, const char *text, size_t length,
                                       Position start) {
  const size_t count = length / STRIDE + 1;
  Position *positions = ARENA_ARRAY(arena, Position, count);
  positions[0] = start;
  for (size_t i = 1; i < count; i++)
    positions[i] = advance(positions[i - 1], text + (i - 1) * STRIDE, STRIDE);
  SourceIndex *index = ARENA_NEW(arena, SourceIndex);
  *index = (SourceIndex){positions, count};
  return index;
}

const Source *source_create(Arena *arena, const char *path, const char *bytes, size_t length) {
  Text decoded = encoding_decode(arena, bytes, length);
  const char *text = text_string(&decoded);
  Source *source = ARENA_NEW(arena, Source);
  *source = (Source){arena_copy_text(arena, path, strlen(path)), text, decoded.length,
                     .index = create_index(arena, text, decoded.length, (Position){1, 1})};
  return source;
}

SourceFormat source_format(const char *path) {
  const char *ending = strrchr(path, '.');
  if (ending != NULL && (strcmp(ending, ".blc8") == 0 || strcmp(ending, ".Blc") == 0))
    return SOURCE_PACKED;
  return ending != NULL && strcasecmp(ending, ".blc") == 0 ? SOURCE_DIGITS : SOURCE_TEXT;
}

const Source *source_as_imported(Arena *arena, const Source *source, Span import, bool is_library) {
  Source *copy = ARENA_NEW(arena, Source);
  *copy = *source;
  copy->is_library = is_library;
  copy->import = import;
  return copy;
}

const Source *source_excerpt(Arena *arena, Span span) {
  const size_t length = span.end - span.start;
  const char *text = arena_copy_text(arena, span.source->text + span.start, length);
  Source *excerpt = ARENA_NEW(arena, Source);
  *excerpt = (Source){span.source->path, text, length,
                      create_index(arena, text, length, source_position(span)),
                      .is_library = span.source->is_library};
  return excerpt;
}

Position source_position(Span span) {
  const size_t entry = span.start / STRIDE;
  return advance(span.source->index->positions[entry], span.source->text + entry * STRIDE,
                 span.start % STRIDE);
}

// The offset of the line's LF, or the length of the source if it has none.
static uint32_t line_end(const Source *source, uint32_t line) {
  const Position *positions = source->index->positions;
  size_t low = 0;
  for (size_t high = source->index->count; high - low > 1;) {
    const size_t middle = low + (high - low) / 2;
    if (positions[middle].line <= line)
      low = middle;
    else
      high = middle;
  }
  size_t offset = low * STRIDE;
  for (uint32_t current = positions[low].line; offset < source->length; offset++)
    if (source->text[offset] == '\n' && current++ == line)
      break;
  return (uint32_t)offset;
}

Span source_line(const Source *source, uint32_t line) {
  const bool is_first = line <= source->index->positions[0].line;
  const uint32_t start = is_first ? 0 : line_end(source, line - 1) + 1;
  const uint32_t end = line_end(source, line);
  return (Span){source, start < end ? start : end, end};
}

Span source_join(Span first, Span last) {
  return (Span){first.source, first.start, last.end};
}

bool source_encloses(Span outer, Span inner) {
  return outer.source == inner.source && outer.start <= inner.start && inner.end <= outer.end;
}

bool source_starts_line(Span span, const char *skipped) {
  const char *text = span.source->text;
  while (span.start > 0 && strchr(skipped, text[span.start - 1]) != NULL)
    span.start--;
  return span.start > 0 && text[span.start - 1] == '\n';
}

bool source_spells(Span span, const char *word) {
  const size_t length = span.end - span.start;
  return strlen(word) == length && memcmp(span.source->text + span.start, word, length) == 0;
}

uint32_t source_character(const Source *source, uint32_t *offset) {
  ucs4_t character;
  const uint8_t *bytes = (const uint8_t *)source->text + *offset;
  *offset += (uint32_t)u8_mbtouc(&character, bytes, source->length - *offset);
  return character;
}

uint32_t source_character_start(const Source *source, uint32_t offset) {
  while (!source_starts_character(source->text[offset]))
    offset--;
  return offset;
}
