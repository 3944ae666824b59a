// Avoiding capture in print.
#ifndef SYNTAX_RENAME_H
#define SYNTAX_RENAME_H

#include "syntax/node.h"

// Needs a tree in which no node or binder is shared, and each variable points to its binder, or to
// none if it is free. Renames just those binders that would capture a name that is not theirs,
// and tells whether there were any.
bool rename_apart(Arena *arena, Node tree, Dialect dialect);

#endif
