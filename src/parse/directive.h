// Settles a program's dialect and tuple base from its `#lang` line, the options and its file name.
#ifndef PARSE_DIRECTIVE_H
#define PARSE_DIRECTIVE_H

#include "parse/settings.h"
#include "parse/token.h"

// `words` are those of the `#lang` line. Reports what is unknown or at odds with the options.
void directive_apply(Arena *arena, Program *program, Tokens words, const FrontendOptions *options,
                     Diagnostics *diagnostics);

// How a source would be read.
typedef struct {
  bool has_line; // it starts with `#lang`
  bool is_valid; // `directive_apply` would report nothing
  Dialect dialect;
  unsigned tuple_base;
  bool has_letters;
} Heading;

// Reads no further than the `#lang` line, and reports nothing.
Heading directive_peek(const Source *source, const FrontendOptions *options);

// Says that no dialect is called `name`, and which may have been meant.
void directive_refuse_dialect(Arena *arena, Diagnostics *diagnostics, Span word, const char *name);

#endif
