// A variable of `imp` needs no declaration, so a mistyped one is no error: it is just 0.
#ifndef RESOLVE_UNSET_H
#define RESOLVE_UNSET_H

#include "resolve/scope.h"

// For a resolved program: warns of each of its `variables` that is never set, if its name is one
// slip away from that of one that is.
void unset_warn(const Scope *scope);

#endif
