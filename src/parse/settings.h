// What the front end is told about a text, and its one limit.
#ifndef PARSE_SETTINGS_H
#define PARSE_SETTINGS_H

#include "support/diagnostic.h"
#include "syntax/ast.h"

// No tree that the front end returns is deeper, so a stage may recurse over one on a large stack.
// Each operator of a chain such as `1 + 1 + ...` is a level. Brackets may nest as deep.
enum { FRONTEND_DEPTH_LIMIT = 2000000 };

// What earlier inputs at a prompt left behind. It starts with just `names`, in whose arena it
// grows. Reading adds to the names and to the binders' use counts, and leaves all else as it was.
typedef struct {
  NameTable *names;
  Binders binders;     // oldest first. In `imp` they all come back in `Program.variables`.
  Binders innermost;   // by the index of the name; kept so that no input pays for those before it
  size_t binder_count; // the index of the first new binder
} FrontendScope;

// What the command line says about the text. A zeroed struct says nothing.
typedef struct {
  bool has_dialect;
  Dialect dialect;
  bool has_tuple_base;
  unsigned tuple_base;
  bool each_line; // only for a text in `pure`

  // For a prompt.
  FrontendScope *scope;
  bool allow_definition; // the whole text may be a `let` or `letrec` with no `in`
  bool *unfinished;      // told whether the text only ended too soon, which then is not reported
} FrontendOptions;

#endif
