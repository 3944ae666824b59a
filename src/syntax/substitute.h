// Substitution in resolved trees. A variable points to its binder, so none can be captured here;
// `rename_apart` then makes the spellings say the same.
#ifndef SYNTAX_SUBSTITUTE_H
#define SYNTAX_SUBSTITUTE_H

#include "syntax/ast.h"

// A copy that shares no node or binder with the original, and has the same free variables.
Expression *substitute_copy(Arena *arena, const Expression *expression);

// Turns one node into such a copy of `term`.
void substitute_at(Arena *arena, Expression *node, const Expression *term);

// Does that to each use of `binder` within `body`.
void substitute_uses(Arena *arena, Expression *body, const Binder *binder, const Expression *term);

#endif
