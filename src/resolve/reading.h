// One attempt at a text, in one form. Its messages are held back until it is known to be the one.
#ifndef RESOLVE_READING_H
#define RESOLVE_READING_H

#include "parse/parse.h"

typedef struct {
  Program *program;
  ParseResult parse;
  Diagnostics held;
  bool is_unfinished, too_deep;
  bool has_slip, is_misjoined, has_free; // as in Scope, and so are the next two
  bool met_cursor;
  Binders at_cursor;
} Reading;

// Parses and resolves. The messages are kept if `diagnostics` would hear them.
Reading reading_make(Arena *arena, const Source *source, TextForm form,
                     const FrontendOptions *options, const Diagnostics *diagnostics);

#endif
