// What the front end is told about a text, and its limits.
#ifndef PARSE_SETTINGS_H
#define PARSE_SETTINGS_H

#include "support/diagnostic.h"
#include "support/table.h"
#include "syntax/ast.h"

// No tree that the front end returns is deeper, so a stage may recurse over one on a large stack.
// Each operator of a chain such as `1 + 1 + ...` is a level. Brackets may nest as deep.
enum { FRONTEND_DEPTH_LIMIT = 2000000 };

// Of imports within imports; and of the fields of one constructor.
enum { FRONTEND_IMPORT_LIMIT = 200, FRONTEND_FIELD_LIMIT = 1000 };

// What earlier inputs at a prompt left behind. It starts with just `names`, in whose arena it
// grows. Reading adds to the names and to the binders' use counts, and leaves all else as it was.
typedef struct {
  NameTable *names;
  Binders binders;     // oldest first. In `imp` they all come back in `Program.variables`.
  Table innermost;     // by the index of the name; kept so that no input pays for those before it
  size_t binder_count; // the index of the first new binder
  uint32_t constructor_count;
  unsigned library_count;
  Modules modules;
} FrontendScope;

// What the command line says about the text. A zeroed struct says nothing.
typedef struct {
  bool has_dialect;
  Dialect dialect;
  bool has_tuple_base;
  unsigned tuple_base;
  bool each_line, has_letters; // only for a text in `pure`
  Io io;
  bool allows_free;  // names need no binder, nor quantifiers a range: the text will not be run
  bool reads_mod;    // `mod` after an operand is `%`; the front end itself finds whether it is
  bool keeps_unused; // imported definitions stay, though nothing names them

  // Where imports are looked for, after the importer's own folder.
  const char *const *folders;
  size_t folder_count;
  const char *library; // ending in a slash; or NULL

  // For a prompt.
  FrontendScope *scope;
  bool is_expression; // the text may not be items
  bool has_items;     // or it must be
  bool *unfinished;   // told whether the text only ended too soon, which then is not reported

  // For an editor.
  bool is_lenient; // an item that does not parse is passed over, and so is an import that fails
  Span cursor;     // a use of a name, at which to note what is in scope
} FrontendOptions;

#endif
