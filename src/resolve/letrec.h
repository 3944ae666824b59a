// Brings a `letrec` into the form that later stages rely on: every pattern is a name.
#ifndef RESOLVE_LETREC_H
#define RESOLVE_LETREC_H

#include "syntax/ast.h"

// For `normal`, before the definitions are resolved. `(a, b) = e` becomes
// `whole = let (a, b) = e in (a, b), a = whole.1, b = whole.2`, where `whole` is a new name.
void letrec_name_definitions(Arena *arena, NameTable *names, Expression *letrec);

#endif
