// Where the names that an expression binds are in scope.
#ifndef EVAL_SCOPE_H
#define EVAL_SCOPE_H

#include "syntax/ast.h"

// Appends the binders whose scope starts at a child, left to right. It lasts to the end of the
// expression, or to the next child for which `scope_closes_before` holds.
void scope_opens_at(Arena *arena, const Expression *expression, size_t child, Binders *binders);
bool scope_closes_before(const Expression *expression, size_t child);

// A copy of a definition that was typed with no `in`, now with a body. `*forms`, unless it is
// NULL, grows by the number of `let` and `letrec` forms that the definition is made of.
Expression *scope_with_body(Arena *arena, const Expression *definition, Expression *body,
                            size_t *forms);

#endif
