// The front end as one call: source text in, a resolved syntax tree out.
#ifndef SYNTAX_FRONTEND_H
#define SYNTAX_FRONTEND_H

#include "support/diagnostic.h"
#include "syntax/ast.h"

// What the command line says about the text. A zeroed struct says nothing.
typedef struct {
  bool has_dialect;
  Dialect dialect;
  bool has_tuple_base;
  unsigned tuple_base;
  bool each_line;
} FrontendOptions;

// Parses and resolves. Returns NULL after reporting why the program is refused.
Program *frontend_read(Arena *arena, const Source *source, const FrontendOptions *options,
                       Diagnostics *diagnostics);

#endif
