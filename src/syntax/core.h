// The derived forms, replaced by their definitions. docs/course.md lists them.
#ifndef SYNTAX_CORE_H
#define SYNTAX_CORE_H

#include "syntax/ast.h"

// Changes a resolved expression in place. Its names may then need `rename_apart`.
void core_expand(Arena *arena, Expression *expression, Dialect dialect);

// The same for all the program's own text, with the renaming. `imp` has no derived form.
void core_expand_program(Arena *arena, const Program *program);

#endif
