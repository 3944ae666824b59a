// The names that `eager` and `normal` know without a definition.
#ifndef RESOLVE_PREDEFINED_H
#define RESOLVE_PREDEFINED_H

#include "syntax/ast.h"

// Turns an unbound variable into what its name is predefined as. False if it is nothing. In
// `normal` it also knows the effects of `eager`, so that they can be refused by name.
bool predefined_replace(Dialect dialect, Expression *variable);

bool predefined_is_effect(Predefined predefined);

// Visits every word that is an expression by itself.
void predefined_each(Dialect dialect, void (*visit)(void *context, const char *word),
                     void *context);

#endif
