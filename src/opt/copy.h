// Copying functions, for the passes that trade size for speed. Each pays from a budget.
#ifndef OPT_COPY_H
#define OPT_COPY_H

#include "opt/budget.h"

enum { LARGEST_COPY = 320 }; // of a recursive function, in terms

typedef struct {
  Ir *ir;
  Table copies;
  size_t generation; // counts the copies, so that the table need not be cleared
} Copier;

Copier copier_create(Ir *ir, Arena *scratch);

// A copy with new names, and the original's census. Where the original refers to itself, the copy
// refers to itself if `ties_knot`, and otherwise to the original.
Function *copier_copy(Copier *copier, const Function *original, bool ties_knot);

#endif
