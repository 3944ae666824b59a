// Brings a `letrec` into the form that later stages rely on: every pattern is a name.
#ifndef RESOLVE_LETREC_H
#define RESOLVE_LETREC_H

#include "syntax/ast.h"

// For `normal`, before the definitions are resolved. One with another pattern becomes a definition
// of a new name for the whole, and one for each name of the pattern.
void letrec_name_definitions(Arena *arena, NameTable *names, Expression *letrec);

#endif
