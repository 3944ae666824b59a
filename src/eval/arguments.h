// The command line of a program, as part of its terms.
#ifndef EVAL_ARGUMENTS_H
#define EVAL_ARGUMENTS_H

#include "syntax/ast.h"

// The program's terms, with the last expression applied to the words; under `--each-line`, each is.
// A word that is no argument is a fault.
Expressions arguments_apply(Arena *arena, const Program *program, size_t word_count,
                            char *const *words);

#endif
