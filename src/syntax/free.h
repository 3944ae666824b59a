// Free names.
#ifndef SYNTAX_FREE_H
#define SYNTAX_FREE_H

#include "syntax/node.h"

// Occurrences, in source order, of the variables that nothing within a tree binds.
typedef struct {
  Expressions all;
  Expressions assigned; // those among them that a command sets
} FreeVariables;

// Needs a resolved tree. A name that an item defines is not free, wherever that item is.
FreeVariables free_variables(Arena *arena, Node tree);

// The spellings of some variables, sorted, each once and after a blank.
const char *free_list_names(Arena *arena, Expressions variables);

// How often the binder's variable occurs in an expression.
size_t free_count_uses(const Expression *expression, const Binder *binder);

#endif
