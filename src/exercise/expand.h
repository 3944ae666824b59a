// Writes out the defined names and the numerals of a term of `pure`.
#ifndef EXERCISE_EXPAND_H
#define EXERCISE_EXPAND_H

#include "syntax/ast.h"

typedef struct {
  Expression *term; // a copy; NULL if it would be too large
  bool has_renamed; // a binder had to change its name, so as to capture nothing
} Expansion;

Expansion expand_term(Arena *arena, const Expression *term);

#endif
