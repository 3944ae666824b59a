// Source text and places in it. Whatever a file's encoding, the rest of the compiler sees UTF-8
// with LF line ends.
#ifndef SUPPORT_SOURCE_H
#define SUPPORT_SOURCE_H

#include "support/arena.h"

#include <stdbool.h>
#include <stdint.h>

enum { SOURCE_SIZE_LIMIT = 256 * 1024 * 1024 }; // in bytes as saved

typedef struct SourceIndex SourceIndex;
typedef struct Source Source;

// The bytes [start, end) of a source. With `source` NULL, no place at all.
typedef struct {
  const Source *source;
  uint32_t start, end;
} Span;

struct Source {
  const char *path; // as the user gave it
  const char *text; // NUL-terminated, though it may also hold NULs
  size_t length;
  const SourceIndex *index;
  bool is_library; // it came with the compiler
  Span import;     // the `import` that loaded it, if any
};

// Both count from 1; a column counts characters.
typedef struct {
  uint32_t line, column;
} Position;

// A binary term is kept as digits. If its file is packed, each byte is a line of eight.
typedef enum { SOURCE_TEXT, SOURCE_DIGITS, SOURCE_PACKED } SourceFormat;

// What the ending of a file's name says.
SourceFormat source_format(const char *path);

// Decodes `length` bytes, at most SOURCE_SIZE_LIMIT. Any bytes decode to something.
const Source *source_create(Arena *arena, const char *path, const char *bytes, size_t length);

// A copy that remembers how it was imported.
const Source *source_as_imported(Arena *arena, const Source *source, Span import, bool is_library);

// A span that starts a line, as a source of its own whose lines keep their numbers.
const Source *source_excerpt(Arena *arena, Span span);

// Where the span starts. The cost does not grow with the length of the line.
Position source_position(Span span);

// The whole of a line, without its line end.
Span source_line(const Source *source, uint32_t line);

// From the start of one span to the end of another.
Span source_join(Span first, Span last);

// Whether all of `inner` lies within `outer`.
bool source_encloses(Span outer, Span inner);

// Whether the span starts a line after the first, but for any of the characters in `skipped`.
bool source_starts_line(Span span, const char *skipped);

// Whether the span's text is just this word.
bool source_spells(Span span, const char *word);

// Reads the character at `*offset`, which is before the end, and steps past it.
uint32_t source_character(const Source *source, uint32_t *offset);

// Where the character starts that has the byte at `offset`.
uint32_t source_character_start(const Source *source, uint32_t offset);

// False for the second and later bytes of a character.
bool source_starts_character(char byte);

#endif
