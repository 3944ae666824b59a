// Hindley-Milner type inference for `eager` and `normal`. docs/types.md has the rules.
#ifndef TYPES_TYPES_H
#define TYPES_TYPES_H

#include "show/sheet.h"
#include "support/diagnostic.h"
#include "syntax/ast.h"

// A zeroed struct asks for the ordinary rules.
typedef struct {
  // `--let=subst`: a defined name has the type that its definition would have in its place.
  bool let_by_substitution;

  // For a prompt: this many of the first terms are definitions from earlier input. Each is
  // typed only if the rest uses it, so that one with no type spoils nothing else.
  size_t earlier_definitions;

  Span pointer; // for `types_show_pointed`

  // The views of the way to the type, which go to `sheet` whether or not there is one.
  bool trace, derive;
  Sheet *sheet;
} TypeOptions;

// The types found in one program. It lives in the arena.
typedef struct Typing Typing;

// Returns NULL after reporting why the program has no type; none in `pure` or `imp` has one.
Typing *types_infer(Arena *arena, const Program *program, TypeOptions options,
                    Diagnostics *diagnostics);

// ---- types_show.c

// A line with the principal type of each expression and each defined name, in the program's own
// file, and no line end after the last. A type that is too large to print is cut short, with a
// warning.
const char *types_show_program(Typing *typing, Diagnostics *diagnostics);

// The type of the outermost abstraction that has just this span, cut to about a line. NULL if
// there is none, or if it stands in a definition that was never typed.
const char *types_show_function(Typing *typing, Span span);

// The type of the smallest expression, pattern or binder around the options' pointer, cut to about
// a paragraph; and its span. NULL if there is none.
const char *types_show_pointed(Typing *typing, Span *span);

#endif
