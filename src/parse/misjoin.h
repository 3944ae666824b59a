// Definitions of `eager` and `normal` that are parted by `and` or `;`, where a `,` belongs, or that
// follow a `where`. Such a text often parses, as a comparison, so this is asked only of a program
// that is being refused.
#ifndef PARSE_MISJOIN_H
#define PARSE_MISJOIN_H

#include "syntax/ast.h"

// `and f x =`
typedef struct {
  Span joiner, name;
  uint32_t end; // of the `=`
} Misjoin;

typedef VECTOR(Misjoin) Misjoins;

// In source order.
Misjoins misjoin_find_all(Arena *arena, const Source *source, Dialect dialect);

const char *misjoin_advice(const Misjoin *misjoin);

#endif
