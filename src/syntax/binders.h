// Where the names that an expression binds are in scope.
#ifndef SYNTAX_BINDERS_H
#define SYNTAX_BINDERS_H

#include "syntax/ast.h"

// Appends the binders whose scope starts at a child, left to right. It lasts to the end of the
// expression, or to the next child for which `binders_close_before` holds.
void binders_opened_at(Arena *arena, const Expression *expression, size_t child, Binders *binders);
bool binders_close_before(const Expression *expression, size_t child);

// As `tree_copy_node`, with new binders of the same names. The children still use the old ones.
Expression *binders_renew(Arena *arena, const Expression *expression);

#endif
