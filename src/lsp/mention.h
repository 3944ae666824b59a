// The names that are written in a program's own file, each with the place that defines it.
#ifndef LSP_MENTION_H
#define LSP_MENTION_H

#include "syntax/ast.h"

// Of a variable, a constructor or a type. A predefined name is none.
typedef struct {
  Span span;
  const Name *name;
  Span definition;                // no place, if it is free. In `imp`, a variable's first use.
  const Constructor *constructor; // that it names, or NULL
  bool is_type;
} Mention;

typedef VECTOR(Mention) Mentions;

// In source order. There are none if the program is NULL.
Mentions mention_collect(Arena *arena, const Program *program);

// The one that holds the cursor, or else ends at it; or NULL.
const Mention *mention_at(Mentions mentions, Span cursor);

// False for a name that the compiler has made up.
bool mention_is_spelt(Arena *arena, Span span, const Name *name);

bool mention_defines(const Mention *mention);

// Whether the two name the same thing.
bool mention_same(const Mention *first, const Mention *second);

#endif
