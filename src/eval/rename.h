// Avoiding capture in print.
#ifndef EVAL_RENAME_H
#define EVAL_RENAME_H

#include "syntax/ast.h"

// Needs a tree in which no node or binder is shared, and each variable points to its binder, or to
// none if it is free. Renames just those binders that would capture a name that is not theirs.
void rename_apart(Arena *arena, Expression *expression, Dialect dialect);

#endif
