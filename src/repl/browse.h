// `:browse`, and the names that a session has.
#ifndef REPL_BROWSE_H
#define REPL_BROWSE_H

#include "repl/state.h"

// The variables and constructors that no later definition hides, oldest first.
Binders browse_visible(Arena *arena, Session *session);

// Prints those whose names hold the text, each with its type or its definition.
void browse_names(Repl *repl, const char *text);

#endif
