// Leaves out the definitions that a program does not need.
#ifndef SYNTAX_PRUNE_H
#define SYNTAX_PRUNE_H

#include "syntax/ast.h"

// The resolved program's terms, but for each that is optional and defines nothing that a remaining
// one names. `is_optional` has an entry for each term, and is left true just for those that went.
Expressions prune_terms(Arena *arena, const Program *program, bool *is_optional);

// The term, after just those definitions among `earlier` that it needs.
Expressions prune_before(Arena *arena, Expressions earlier, Expression *term);

#endif
