// Needs a source of digits; leaves a tree as the grammar of `pure` would. A binder is named after
// its depth, so none hides another.
//
//   00 00 01 110 10   =>   \a b. a b
#include "parse/binary.h"

#include "parse/depth.h"
#include "support/text.h"
#include "syntax/tree.h"

#include <limits.h>
#include <string.h>

enum { LETTER_COUNT = 'z' - 'a' + 1, NO_BIT = -1 };

static const char blanks[] = " \t\n\f\v";

typedef struct {
  Arena *arena;
  Program *program;
  Diagnostics *diagnostics;
  uint32_t next, last;        // `last` is where the last digit ends
  VECTOR(const Name *) names; // by depth
  bool is_too_deep;
} Reader;

static Span span_from(const Reader *reader, uint32_t start) {
  return (Span){reader->program->source, start, reader->next};
}

static void skip_blanks(Reader *reader) {
  reader->next += (uint32_t)strspn(reader->program->source->text + reader->next, blanks);
}

// NO_BIT after reporting why there is none.
static int read_bit(Reader *reader) {
  const Source *source = reader->program->source;
  const uint32_t last = reader->last;
  skip_blanks(reader);
  const uint32_t start = reader->next;
  if (start == source->length) {
    diagnostic_report(reader->diagnostics, SEVERITY_ERROR, (Span){source, last, last},
                      last == 0 ? "the program is empty"
                                : "the term is cut short: the file ends here");
    return NO_BIT;
  }
  const uint32_t character = source_character(source, &reader->next);
  reader->last = reader->next;
  if (character == '0' || character == '1')
    return character == '1';
  diagnostic_report(reader->diagnostics, SEVERITY_ERROR, span_from(reader, start),
                    "a binary term has only 0, 1 and blanks, but this is U+%04X; the name of a "
                    "packed file ends in .blc8",
                    character);
  return NO_BIT;
}

static const Name *name_at(Reader *reader, size_t depth) {
  if (depth == reader->names.count) {
    const char *text = arena_format(reader->arena, "%c%.0zu", 'a' + (int)(depth % LETTER_COUNT),
                                    depth / LETTER_COUNT);
    VECTOR_PUSH(reader->arena, &reader->names,
                name_intern(reader->program->names, text, strlen(text)));
  }
  return reader->names.items[depth];
}

// Its first 1 has been read.
static Expression *read_variable(Reader *reader, uint32_t start, size_t binders) {
  size_t distance = 1;
  int bit;
  while ((bit = read_bit(reader)) == 1)
    distance++;
  if (bit == NO_BIT)
    return NULL;
  if (distance <= binders)
    return tree_variable(reader->arena, span_from(reader, start),
                         name_at(reader, binders - distance), NULL);
  diagnostic_report(reader->diagnostics, SEVERITY_ERROR, span_from(reader, start),
                    "this variable has no binder: it counts %zu out, but is within %zu", distance,
                    binders);
  return NULL;
}

// NULL after reporting a fault.
static Expression *read_term(Reader *reader, size_t binders, size_t depth) {
  skip_blanks(reader);
  const uint32_t start = reader->next;
  const int first = read_bit(reader);
  if (first == 1)
    return read_variable(reader, start, binders);
  const int second = first == NO_BIT ? NO_BIT : read_bit(reader);
  if (second == NO_BIT)
    return NULL;
  const Span head = span_from(reader, start);
  reader->is_too_deep = depth >= FRONTEND_DEPTH_LIMIT;
  if (reader->is_too_deep) {
    depth_refuse(reader->diagnostics, head);
    return NULL;
  }
  const Name *name = name_at(reader, binders);
  Expression *part = read_term(reader, binders + (second == 0), depth + 1);
  if (part != NULL && second == 0)
    return tree_lambda(reader->arena, span_from(reader, start),
                       tree_name_pattern(reader->arena, tree_binder(reader->arena, head, name)),
                       part);
  Expression *argument = part == NULL ? NULL : read_term(reader, binders, depth + 1);
  return argument == NULL ? NULL
                          : tree_apply(reader->arena, span_from(reader, start), part, argument);
}

static Text packed_rest(Reader *reader) {
  const Source *source = reader->program->source;
  Text bytes = {.arena = reader->arena};
  reader->next += (uint32_t)strcspn(source->text + reader->next, "\n") + 1;
  for (size_t line = reader->next; line < source->length; line += CHAR_BIT + 1) {
    unsigned byte = 0;
    for (size_t bit = 0; bit < CHAR_BIT; bit++)
      byte = 2 * byte + (source->text[line + bit] == '1');
    text_append_bytes(&bytes, &(char){(char)byte}, 1);
  }
  return bytes;
}

static bool is_blank(char byte) {
  return byte != '\0' && strchr(blanks, byte) != NULL;
}

// The blanks that part the term from its input are none of it, nor are those among bits.
static Text plain_rest(Reader *reader) {
  const Source *source = reader->program->source;
  Text bytes = {.arena = reader->arena};
  skip_blanks(reader);
  for (size_t i = reader->next; i < source->length; i++)
    if (reader->program->io != IO_BITS || !is_blank(source->text[i]))
      text_append_bytes(&bytes, source->text + i, 1);
  return bytes;
}

static bool read_rest(Reader *reader) {
  Program *program = reader->program;
  const bool is_packed = source_format(program->source->path) == SOURCE_PACKED;
  const Text rest = is_packed ? packed_rest(reader) : plain_rest(reader);
  program->first_input = (String){rest.bytes, rest.length};
  if (rest.length == 0 || program->io != IO_NONE)
    return true;
  diagnostic_report(reader->diagnostics, SEVERITY_ERROR,
                    (Span){program->source, reader->next, reader->next},
                    "the term ends before this; what follows is its input, which needs --io=bytes "
                    "or --io=bits");
  return false;
}

ParseStatus binary_parse(Arena *arena, Program *program, Diagnostics *diagnostics) {
  if (program->dialect != DIALECT_PURE || program->each_line) {
    diagnostic_report(diagnostics, SEVERITY_ERROR, (Span){0}, "'%s' holds just one term, of 'pure'",
                      program->source->path);
    return PARSE_BAD_DIRECTIVE;
  }
  program->has_letters = false;
  Reader reader = {arena, program, .diagnostics = diagnostics};
  Expression *term = read_term(&reader, 0, 0);
  if (term == NULL || !read_rest(&reader))
    return reader.is_too_deep ? PARSE_TOO_DEEP : PARSE_FAILED;
  VECTOR_PUSH(arena, &program->terms, term);
  return PARSE_DONE;
}
