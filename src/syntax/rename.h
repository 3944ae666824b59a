// Avoiding capture in print.
#ifndef SYNTAX_RENAME_H
#define SYNTAX_RENAME_H

#include "syntax/node.h"

// Needs a tree in which no node or binder is shared, and each variable points to its binder, or to
// none if it is free. Renames just those binders that would capture a name that is not theirs,
// and tells whether there were any.
bool rename_apart(Arena *arena, Node tree, Dialect dialect);

// The same for all of a program's own text, as it is printed.
void rename_program(Arena *arena, const Program *program);

// Lets `move` give each binder its name anew, in other memory, and the variables follow.
void rename_move(Arena *arena, Expression *term, void (*move)(void *context, Binder *binder),
                 void *context);

#endif
