// Keeps a very large pure program within what a C compiler can build, by storing its data.
#ifndef NAMELESS_CUT_H
#define NAMELESS_CUT_H

#include "nameless/store.h"

typedef struct {
  // The program's, but a stored part is `s (x, y, ...)`. The index of the binder of `s`, less the
  // program's `binder_count`, is the number of its constant.
  Expressions terms;
  StoredTable table;
} Cut;

// A program that is small enough stays as it is.
Cut cut_program(Arena *arena, const Program *program);

#endif
