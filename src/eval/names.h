// For `--names`: the normal forms of definitions. They are found by the evaluator, also for a
// program that is to be compiled, since only it can give up after so many steps.
#ifndef EVAL_NAMES_H
#define EVAL_NAMES_H

#include "syntax/ast.h"

// Adds a name that one of the program's terms defines, in the place of any that it hides.
void names_add(Arena *arena, KnownForms *forms, const Program *program, Binder *binder, bool eta);

// A copy of the program with the forms of all its items' names, or of its outermost `let`s.
const Program *names_find_all(Arena *arena, const Program *program, bool eta);

#endif
