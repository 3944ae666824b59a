// Checks the reductions that a file of `pure` writes out.
#ifndef EXERCISE_CHECK_H
#define EXERCISE_CHECK_H

#include "support/diagnostic.h"
#include "syntax/ast.h"

// Reports each name that the file defines twice, and tells whether there was none.
bool check_names(Arena *arena, const Program *program, Diagnostics *diagnostics);

// Writes `NAME: ok` for a right reduction, and for a wrong one an error at its first wrong step.
void check_reduction(const Program *program, const Reduction *reduction, uint64_t step_limit,
                     Diagnostics *findings);

#endif
