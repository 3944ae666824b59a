// The normal form of a term of `pure`, as data. The search is by need, and gives up in silence.
#ifndef EVAL_FORM_H
#define EVAL_FORM_H

#include "syntax/ast.h"

enum { FORM_STEPS = 5000000 }; // a limit that takes about a second to reach

typedef struct {
  uint64_t step_limit;
  bool eta;
} FormSearch;

// The term may use the program's definitions. Gives the code of LamKnownForm; or NULL if the steps
// or the memory ran out, or the form has more than a million nodes.
const char *form_find_code(Arena *arena, const Program *program, Expression *term,
                           FormSearch search);

// The same as a resolved tree, whose bound names are made up.
Expression *form_find(Arena *arena, const Program *program, Expression *term, FormSearch search);

#endif
