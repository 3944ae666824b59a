// A guess at how often each function's code runs, from the loops and recursions that lead to it.
// Copying and inline code cost the C compiler time, so they go to the hottest functions first.
#ifndef OPT_HEAT_H
#define OPT_HEAT_H

#include "cps/ir.h"

typedef struct {
  Function *function;
  size_t size;        // in terms, without inner functions
  size_t cycle_size;  // the same, with the functions that both call it and are called by it
  double turns;       // of its innermost loop, for one run of the program
  bool is_hot;        // those are many
  bool leads_to_heat; // it is hot, or calls something that leads to heat
} Heat;

typedef VECTOR(Heat) Heats;

// Needs a census. Every function, the hottest first; and of equals, the later in the source.
Heats heat_rank(Ir *ir, Arena *scratch);

#endif
